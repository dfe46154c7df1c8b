import shutil

import pytest

from cdmcheck.common.resources import RULESETS


class Copy:
    """The shipped rulesets in a folder of the user's."""

    def __init__(self, folder):
        self.folder = folder

    def change(self, file, old, new):
        """Returns the line on which the change starts."""
        path = self.folder / file
        text = path.read_text(encoding="utf-8")
        path.write_text(text.replace(old, new, 1), encoding="utf-8")
        return text[: text.index(old)].count("\n") + 1


@pytest.fixture
def copy(tmp_path):
    return Copy(shutil.copytree(RULESETS, tmp_path / "copy", ignore=shutil.ignore_patterns("tests")))
