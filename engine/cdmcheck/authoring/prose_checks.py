"""Checking the names in a ruleset's prose."""

from cdmcheck.authoring.inference import Site
from cdmcheck.authoring.shapes import ANYTHING
from cdmcheck.authoring.templates import check_template
from cdmcheck.common.errors import suggest
from cdmcheck.rules import prose
from cdmcheck.rules.schema import Ruleset


def check_passage(site: Site, name: str) -> None:
    """`site` has the names of the rule itself."""
    ruleset = site.survey.ruleset
    if passage := ruleset.prose.rules.get(name):
        names = {**site.names, **dict.fromkeys(prose.NAMES, ANYTHING)}
        whole = Site(site.survey, ("prose", "rules", name), names)
        for key, formula in passage.let.items():
            whole = whole.bind({key: whole.at("let", key).check(formula)})
        for claim, formula in passage.rests_on.items():
            Site(site.survey, whole.path).at("rests_on", claim).check(formula)
        if passage.pending:
            whole.at("pending").check(passage.pending)
        loops = ruleset.rules[name].for_each
        once = Site(whole.survey, whole.path, {key: shape for key, shape in whole.names.items() if key not in loops})
        for key in prose.TEMPLATES:
            check_template((whole if key == "each" else once).at(key), getattr(passage, key), prose.FILTERS)


def check_subjects(top: Site, ruleset: Ruleset) -> None:
    for name in ruleset.prose.rules.keys() - ruleset.rules.keys():
        fix = suggest(name, ruleset.rules)
        top.at("prose", "rules", name).report("unknown-name", f"'{name}' is not a condition or a step.", fix)
