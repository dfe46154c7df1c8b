"""Choosing among the figures that a text offers for one quantity."""

from dataclasses import dataclass, field, replace

from cdmcheck.intake.pdd.document import Document, Span, Stated
from cdmcheck.intake.pdd.figures import Figure


@dataclass(frozen=True, slots=True)
class Vote:
    figure: Figure
    span: Span
    # How plainly the words say that this is the quantity.
    weight: float


@dataclass
class Ballot:
    votes: list[Vote] = field(default_factory=list)

    def add(self, figure: Figure, span: Span, weight: float) -> None:
        self.votes.append(Vote(figure, span, weight))

    def support(self, value: float) -> float:
        return sum(vote.weight for vote in self.votes if vote.figure.value == value)

    def ranked(self) -> list[tuple[Vote, float]]:
        """Each value's plainest statement with its whole support, the best first."""
        by_value: dict[float, list[Vote]] = {}
        for vote in self.votes:
            by_value.setdefault(vote.figure.value, []).append(vote)
        tallies = [(max(own, key=lambda v: v.weight), sum(v.weight for v in own)) for own in by_value.values()]
        return sorted(tallies, key=lambda tally: -tally[1])

    def winner(self, least: float = 1, lead: float = 1.2) -> Vote | None:
        """None unless one value has `least` support, and `lead` times that of any that really differs from it."""
        ranked = self.ranked()
        if not ranked or ranked[0][1] < least:
            return None
        best, support = ranked[0]
        rival = next((tally for vote, tally in ranked[1:] if not vote.figure.agrees(best.figure)), 0)
        return best if support >= lead * rival else None


def near_misses(ballot: Ballot, chosen: Vote | None, least: float, within: float) -> list[Vote]:
    """Plain statements of a value so near the chosen one that it can hardly be another quantity."""
    return [
        vote
        for vote, _ in ballot.ranked()
        if chosen
        and vote.weight >= least
        and not vote.figure.agrees(chosen.figure)
        and abs(vote.figure.value - chosen.figure.value) <= within * abs(chosen.figure.value)
    ]


def stated(document: Document, vote: Vote | None, *others: Vote) -> Stated | None:
    if vote is None:
        return None
    also = tuple(document.state(other.figure.value, other.span, other.figure.step) for other in others)
    return replace(document.state(vote.figure.value, vote.span, vote.figure.step), also=also)
