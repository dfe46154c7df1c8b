import io
import json
import socket

import docx
import jsonschema
import pytest
from fastapi.testclient import TestClient

from cdmcheck.common.resources import SCENARIOS
from cdmcheck.readers.limits import MAX_CASE_BYTES
from cdmcheck.web.app import create_app
from helpers.web import LOG, as_json


@pytest.mark.parametrize("name", ["am0115", "am0081-undetermined", "am0038-programme", "tool02"])
def test_evaluate_returns_what_the_command_prints(client, cli, name):
    response = client.post("/api/evaluate", content=as_json(name))
    assert response.text == cli("evaluate", SCENARIOS / f"{name}.yaml", "--json").out


def test_screening_asks_for_no_proof(client, cli):
    response = client.post("/api/evaluate?screening=true", content=as_json("am0115-undetermined"))
    assert response.json() == cli("evaluate", SCENARIOS / "am0115-undetermined.yaml", "--json", "--screening").json


def test_data_files_are_sent_beside_the_case(client, cli):
    case = SCENARIOS / "am0088.yaml"
    files = [("case", (case.name, case.read_bytes())), ("files", (LOG.name, LOG.read_bytes()))]
    assert client.post("/api/evaluate", files=files).json() == cli("evaluate", case, "--json").json


@pytest.mark.parametrize("route", ["/api/evaluate", "/api/audit", "/api/report", "/app/review"])
def test_a_case_cannot_read_a_file_of_the_server(client, tmp_path, monkeypatch, route):
    (tmp_path / LOG.name).write_bytes(LOG.read_bytes())
    monkeypatch.chdir(tmp_path)
    for name in (LOG.name, (tmp_path / LOG.name).as_posix()):
        response = client.post(route, content=as_json("am0088").replace(LOG.name, name))
        assert "was not sent with the case" in response.text


def test_audit_returns_what_the_command_prints(client, cli):
    response = client.post("/api/audit", content=as_json("am0115-flawed-pdd"))
    assert response.json() == cli("audit", SCENARIOS / "am0115-flawed-pdd.yaml", "--json").json


def test_the_report_is_a_word_file_named_after_the_project(client):
    case = {"methodology": "TOOL01", "project": {"name": '云溪 "A"/\r\nB'}}
    response = client.post("/api/report?format=docx", json=case)
    assert response.headers["content-disposition"].endswith("''%E4%BA%91%E6%BA%AA-A-B-report.docx")
    assert any("云溪" in paragraph.text for paragraph in docx.Document(io.BytesIO(response.content)).paragraphs)


@pytest.mark.parametrize("route", ["/api/evaluate", "/api/audit", "/api/report"])
@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"[1, 2]",
        b'{"methodology": ',
        b'{"methodology": "AM9999"}',
        b'{"methodology": "TOOL01", "project": {"name": "\\ud800", "nmae": 1}}',
        b'{"methodology": "AM0115",\n"facts": {"carbon_feeding": "maybe"},\n"gwp_ch4": NaN}',
    ],
)
def test_bad_input_is_a_422_with_the_commands_messages(client, cli, tmp_path, monkeypatch, route, body):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "case.json").write_bytes(body)
    response = client.post(route, content=body)
    assert response.status_code == 422
    assert cli("evaluate", "case.json").err.startswith(response.json()["detail"])
    assert all(problem["message"] for problem in response.json()["problems"])


def test_a_bad_parameter_is_a_422_that_names_it(client):
    response = client.post("/api/report?format=pdf", json={"methodology": "TOOL01"})
    assert (response.status_code, response.json()["problems"][0]["field"]) == (422, "format")


def test_openapi_describes_the_public_routes_and_their_results(client):
    spec = client.get("/openapi.json").json()
    assert list(spec["paths"]) == ["/api/evaluate", "/api/audit", "/api/report"]
    for route, operations in spec["paths"].items():
        for body, status in ((as_json("am0115-flawed-pdd"), "200"), ("{}", "422")):
            if described := operations["post"]["responses"][status]["content"].get("application/json"):
                jsonschema.validate(client.post(route, content=body).json(), described["schema"] | spec)


@pytest.mark.parametrize("page", ["/", "/docs"])
def test_pages_have_a_strict_policy_and_name_no_other_site(client, page):
    response = client.get(page)
    policy = response.headers["content-security-policy"]
    assert "default-src 'none'" in policy and "unsafe" not in policy
    assert "//" not in response.text.replace("http://localhost", "")


@pytest.mark.parametrize(
    ("listening", "host", "status"),
    [
        ("127.0.0.1", "localhost:8000", 200),
        ("127.0.0.1", "127.0.0.1:8000", 200),
        ("127.0.0.1", "[::1]:8000", 200),
        ("127.0.0.1", "localhost.example", 400),
        ("127.0.0.1", "192.0.2.7:8000", 400),
        ("office.example", "Office.example:8000", 200),
        ("0.0.0.0", "192.0.2.7:8000", 200),
        ("0.0.0.0", "other.example", 400),
    ],
)
def test_only_its_own_names_are_answered(listening, host, status):
    assert TestClient(create_app(listening)).get("/static/icon.svg", headers={"host": host}).status_code == status


@pytest.mark.parametrize(
    ("origin", "status"),
    [("http://localhost", 200), ("http://localhost:9", 403), ("https://other.example", 403), ("null", 403)],
)
def test_other_sites_are_refused(client, origin, status):
    assert (
        client.post("/api/evaluate", json={"methodology": "TOOL01"}, headers={"origin": origin}).status_code == status
    )


def test_a_body_over_the_limit_is_refused_whether_or_not_it_states_its_length(client):
    body = json.dumps({"methodology": "TOOL01"}).encode() + b" " * MAX_CASE_BYTES
    assert [client.post("/api/evaluate", content=each).status_code for each in (body, iter([body]))] == [413, 413]


def test_a_port_in_use_is_bad_input(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        outcome = cli("serve", "--port", taken.getsockname()[1])
    assert outcome.status == 2
    assert "Choose another with --port" in outcome.err


def test_one_section_of_the_report_is_what_the_command_writes(client, cli, tmp_path):
    cli("report", SCENARIOS / "am0115.yaml", "--section", "summary", "-o", tmp_path / "summary.md")
    files = {"case": ("am0115.yaml", (SCENARIOS / "am0115.yaml").read_bytes())}
    response = client.post("/api/report?format=md&section=summary", files=files)
    assert response.content == (tmp_path / "summary.md").read_bytes()
    assert response.headers["content-disposition"].endswith("-summary.md")
    assert "no section 'B.9'" in client.post("/api/report?section=B.9", files=files).json()["detail"]
