import pytest

from cdmcheck import InputError
from helpers.scenarios import scenario


@pytest.mark.parametrize("given", [{}, {"value": None}, " "])
def test_a_required_value_cannot_be_left_empty_in_any_form(given):
    with pytest.raises(InputError, match="`kind` is required"):
        scenario("am0115", {"investment.options[0].lines[0].kind": given})


def test_a_required_value_that_is_wrong_is_reported_once():
    with pytest.raises(InputError) as raised:
        scenario("am0115", {"investment.options[0].lines[0].kind": "gift"})
    assert len(raised.value.problems) == 1
