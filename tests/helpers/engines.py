"""What the tests of the second engine share."""

import os
import sys

import pytest

from cdmcheck.rules.engines import durable_fault


def require_durable():
    """Skips where durable-rules cannot be used, except in CI on a Python that it supports."""
    if fault := durable_fault():
        is_expected = os.environ.get("CI") and sys.version_info < (3, 13)
        (pytest.fail if is_expected else pytest.skip)(fault[0])


@pytest.fixture(autouse=True)
def needs_durable():
    require_durable()
