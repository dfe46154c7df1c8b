"""Which alternatives each investment option stands for."""

from cdmcheck.fields.entries import Entry
from cdmcheck.readers.source import fold
from cdmcheck.steps.alternatives import Alternative, Screening


def combinations(options: Entry, screening: Screening) -> list[tuple[Alternative, ...]]:
    """For each option, the alternatives that it names, completed where it is silent on a part of the project.

    The project is one undertaking, so its option takes in its other parts. Another option leaves such a part as it is
    in the option that does nothing.
    """
    by_id = {fold(alternative.id): alternative for alternative in screening.alternatives}
    named = [[by_id[fold(name)] for name in entry["scenarios"].value if fold(name) in by_id] for entry in options]
    listed = {alternative.id for members in named for alternative in members}
    parts = {alternative.component for alternative in screening.project}
    unlisted = [alternative for alternative in screening.project if alternative.id not in listed]
    idle = [
        alternative
        for entry, members in zip(options, named, strict=True)
        if entry["lines"].given and not len(entry["lines"])
        for alternative in members
        if alternative.component in parts and not alternative.is_project and not alternative.is_out
    ]
    completed = []
    for members in named:
        own = [alternative for alternative in members if alternative.component in parts]
        rest = unlisted if all(alternative.is_project for alternative in own) else idle
        for alternative in rest if own else ():
            if all(member.component != alternative.component for member in members):
                members.append(alternative)
        completed.append(tuple(members))
    return completed
