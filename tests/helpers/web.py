"""What the tests of the web app share."""

import json

from cdmcheck.cases.loading import read_source
from cdmcheck.cases.text_writers import to_json
from cdmcheck.common.resources import SCENARIOS

EXAMPLES = sorted(path.stem for path in SCENARIOS.glob("*.yaml"))
LOG = SCENARIOS / "am0088-hourly-2013.csv"


def as_json(name):
    return to_json(read_source((SCENARIOS / f"{name}.yaml").read_bytes(), "case.yaml", []))


def opened(client, content, name="case.yaml"):
    """A case as the page holds it."""
    response = client.post("/app/open", files=[("files", (name, content))])
    assert response.status_code == 200, response.text
    return response.json()["case"]


def example(client, name):
    return opened(client, (SCENARIOS / f"{name}.yaml").read_bytes())


def send(client, route, case, parts=(), **parameters):
    files = [("case", ("case.json", json.dumps(case))), ("files", (LOG.name, LOG.read_bytes())), *parts]
    return client.post(route, files=files, params=parameters)
