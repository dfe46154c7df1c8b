"""Which of a PDD's several returns is the one tested: before or after tax, of the project or of its equity."""

import re
from collections.abc import Callable, Mapping
from dataclasses import replace

from cdmcheck.intake.pdd.document import Document
from cdmcheck.intake.pdd.votes import Ballot, Vote
from cdmcheck.intake.pdd.wording import mentions, pattern

_PLAINLY_SAID = 3
_REACH = 200


def keep_tested(document: Document, ballots: Mapping[str, Ballot]) -> None:
    """The IRRs of the chosen indicator stay, and then the IRRs and the benchmark that agree on tax."""
    irrs = ballots["irr"], ballots["irr_with_credits"]
    chosen = {
        kind
        for found in document.find("indicator_chosen", document.part("argument"))
        for kind, _ in mentions("indicators", found[0])
    }
    for ballot in irrs:
        _keep(ballot, chosen, lambda vote: _sole("indicators", _label(document, vote)))

    def basis(vote: Vote) -> str | None:
        follows = pattern("tax_basis_follows").match(document.text, vote.span.end)
        return _sole("tax_bases", follows[0] if follows else _label(document, vote))

    def bases(ballot: Ballot) -> set[str]:
        return {kind for vote in ballot.votes if (kind := basis(vote))}

    for ballot in irrs:
        _keep(ballot, bases(ballots["benchmark"]), basis)
    _keep(ballots["benchmark"], bases(ballots["irr"]), basis)


def _label(document: Document, vote: Vote) -> str:
    """Its sentence's words since the figure before it, or those of its row."""
    words = pattern("closing_figures").sub("", document[vote.span][-_REACH:])
    return re.split(r"%|\.\s", words)[-1]


def _sole(name: str, text: str) -> str | None:
    kinds = {kind for kind, _ in mentions(name, text)}
    return kinds.pop() if len(kinds) == 1 else None


def _keep(ballot: Ballot, wanted: set[str], kind_of: Callable[[Vote], str | None]) -> None:
    """Where one kind is wanted and the ballot holds it beside another, the other's figures go."""
    kinds = [(vote, kind_of(vote)) for vote in ballot.votes] if len(wanted) == 1 else []
    own = {vote.figure for vote, kind in kinds if kind in wanted}
    others = {vote.figure for vote, kind in kinds if kind and kind not in wanted} - own
    if own and others:
        ballot.votes = [
            replace(vote, weight=max(vote.weight, _PLAINLY_SAID)) if kind in wanted else vote
            for vote, kind in kinds
            if vote.figure not in others
        ]
