import pytest

from cdmcheck.common.errors import InputError, Place
from cdmcheck.readers.attachments import Attachments

PLACE = Place("case.yaml", 7)


@pytest.fixture
def beside(tmp_path):
    (tmp_path / "case" / "data").mkdir(parents=True)
    (tmp_path / "case" / "data" / "log.csv").write_bytes(b"inside")
    (tmp_path / "other.csv").write_bytes(b"outside")
    return Attachments.beside(tmp_path / "case")


@pytest.mark.parametrize("name", ["data/log.csv", "data\\log.csv", "./data/LOG.CSV"])
def test_a_file_is_found_as_windows_would_find_it(beside, name):
    assert beside.read(name, PLACE, "years") == b"inside"


def test_a_case_reaches_nothing_outside_its_folder(beside, tmp_path):
    for name in ("../other.csv", "..\\other.csv", str(tmp_path / "other.csv"), "C:\\other.csv"):
        with pytest.raises(InputError, match=r"case\.yaml:7: years: .* outside the case's folder"):
            beside.read(name, PLACE, "years")


def test_a_link_does_not_lead_outside(beside, tmp_path):
    try:
        (tmp_path / "case" / "link.csv").symlink_to(tmp_path / "other.csv")
    except OSError:
        pytest.skip("links cannot be made here")
    with pytest.raises(InputError, match="outside"):
        beside.read("link.csv", PLACE, "years")


@pytest.mark.parametrize(
    ("name", "advice"), [("data/lg.csv", "Did you mean 'log.csv'"), ("data", "Put"), ("a\0", "Put")]
)
def test_a_missing_file(beside, name, advice):
    with pytest.raises(InputError, match=f"not found beside the case. {advice}"):
        beside.read(name, PLACE, "years")


def test_an_uploaded_case_reads_only_its_uploads(beside, tmp_path):
    uploads = Attachments.uploaded({"log.csv": b"sent"})
    assert uploads.read("data\\Log.csv", PLACE, "years") == b"sent"
    for files in (uploads, Attachments.none()):
        with pytest.raises(InputError, match=r"not sent|no folder"):
            files.read(str(tmp_path / "other.csv"), PLACE, "years")
