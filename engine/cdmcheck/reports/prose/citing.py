"""Citing the evidence for an answer, and using the author's own justification of it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from cdmcheck.common import formatting
from cdmcheck.fields.entries import Entry
from cdmcheck.reports.parameters import evidence_title
from cdmcheck.rules.justifications import answers_in, cited_for
from cdmcheck.rules.proofs import describe, prove
from cdmcheck.rules.rulings import Ruling
from cdmcheck.rules.scope import Scope


def citation(answers: object, root: Entry, mentioned: set[str]) -> str:
    """The documents cited for these very answers. One that is among `mentioned` needs only its number."""
    given = list(answers_in(answers))
    keys = cited_for(given)
    titles = [evidence_title(key, root) for key in keys]
    short = [
        f"[{title.rpartition('[')[2]}" if key in mentioned else title for key, title in zip(keys, titles, strict=True)
    ]
    is_repeat = mentioned.issuperset(keys)
    mentioned.update(keys)
    if not keys:
        return ""
    if not all(entry.evidence for entry in given):
        return f"(in part, {'; '.join(short)})"
    return ", ".join(short) if is_repeat else f"({'; '.join(short)})"


def sources(answers: object, root: Entry) -> str:
    """The same for a table's cell, which needs no brackets."""
    return citation(answers, root, set())[1:-1]


def proof_given(ruling: Ruling, answers: list[Entry], scope: Scope) -> dict[str, str]:
    """Which of a rule's prescribed proofs the case gives: its first `kind`, its `words` and its `documents`."""
    prescribed, root = ruling.rule.proof, scope.run.root
    is_proven = all(part.holds is True and part.proven is True for part in ruling.parts if part.applies is not False)
    claimed = [entry for entry in answers if entry.evidence]
    for option in (prescribed.any_of or (prescribed,)) if prescribed and is_proven else ():
        if prove(option, claimed, scope) is True:
            needed = option.all_of or (option,)
            keys = [
                key for key in cited_for(claimed) if root["evidence"][key]["kind"].value in {n.kind for n in needed}
            ]
            documents = "; ".join(evidence_title(key, root) for key in keys)
            words = formatting.join(_with_article(describe(one)) for one in needed)
            return {"kind": needed[0].kind or "other", "words": words, "documents": f"({documents})"}
    return dict.fromkeys(("kind", "words", "documents"), "")


def _with_article(words: str) -> str:
    return words if "measurement" in words else f"{'an' if words[0] in 'aeiou' else 'a'} {words}"


@dataclass
class Justifications:
    """Each is printed once, in the first place that asks for it."""

    root: Entry
    _unused: dict[str, Entry] = field(init=False)

    def __post_init__(self) -> None:
        self._unused = {entry.path: entry for entry in self.root.walk() if entry.justification}

    def of(self, subject: object) -> str:
        """Those of these entries themselves, whether or not they have been printed."""
        entries = list(_entries(subject))
        for entry in entries:
            self._unused.pop(entry.path, None)
        return _sentences(entries)

    def around(self, answers: Iterable[Entry]) -> str:
        """Those not yet printed of these answers, and of the rows and groups that hold them."""
        paths = [entry.path for entry in answers]
        return self.of([own for outer, own in self._unused.items() if any(_lies_in(path, outer) for path in paths)])

    def within(self, entry: Entry) -> str:
        return self.of([own for path, own in self._unused.items() if _lies_in(path, entry.path)])

    @property
    def unused(self) -> list[Entry]:
        return list(self._unused.values())


def _entries(subject: object) -> Iterator[Entry]:
    if isinstance(subject, Entry):
        yield subject
    elif isinstance(subject, list | tuple):
        yield from (entry for item in subject for entry in _entries(item))


def _lies_in(path: str, outer: str) -> bool:
    return path == outer or path.startswith((f"{outer}.", f"{outer}["))


def _sentences(entries: list[Entry]) -> str:
    texts = dict.fromkeys(entry.justification for entry in entries if entry.justification)
    return " ".join(text if text.rstrip("\"”’')").endswith(tuple(".!?。")) else f"{text}." for text in texts)
