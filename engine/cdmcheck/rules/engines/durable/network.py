"""A durable-rules ruleset, and sessions in it.

The library's Python layer starts timer threads, swallows errors and writes numbers that its own core refuses, so this
talks to the core.
"""

import json
import math
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import count
from threading import Lock
from typing import Any, TypeAlias

import durable_rules_engine as core

Message: TypeAlias = Mapping[str, Any]
# What one fact must be like, in the library's JSON notation.
Pattern: TypeAlias = dict[str, Any]

_TAKEN, _MATCHES_NOTHING = 0, 1
_NUMBERS = count(1)
# The core keeps global tables and does not guard them.
_LOCK = Lock()


class Network:
    """Each rule is a list of patterns, and fires when a session holds a fact for every one of them."""

    def __init__(self, rules: Mapping[str, list[Pattern]]) -> None:
        self.definition = {
            name: {"all": [{f"m{index}": pattern} for index, pattern in enumerate(patterns)]}
            for name, patterns in rules.items()
        }
        with _LOCK:
            self.handle = core.create_ruleset(f"n{next(_NUMBERS)}", to_json(self.definition))

    @contextmanager
    def session(self) -> Iterator["Session"]:
        session = Session(self.handle)
        try:
            yield session
        finally:
            session.close()


class Session:
    """A working memory of its own."""

    def __init__(self, handle: int) -> None:
        self.handle, self.name, self.facts = handle, f"s{next(_NUMBERS)}", 0

    def tell(self, fact: Message) -> list[str]:
        """Assert a fact, and give the names of the rules that fire."""
        self.facts += 1
        # Without an id, the core would tell facts apart by a 32-bit hash of their text.
        text = to_json({"sid": self.name, "id": f"f{self.facts}", **fact})
        fired: list[str] = []
        with _LOCK:
            status, state = core.assert_fact(self.handle, text)
            if status not in (_TAKEN, _MATCHES_NOTHING):
                raise ValueError(f"durable-rules gave status {status} for the fact {text}")
            first = core.start_action_for_state(self.handle, state) if status == _TAKEN else None
            action = first[1] if first else None
            while action:
                fired += json.loads(action)
                action = core.complete_and_start_action(self.handle, state)
        return fired

    def close(self) -> None:
        if self.facts:
            with _LOCK:
                core.delete_state(self.handle, self.name)


def to_json(data: object) -> str:
    if isinstance(data, Mapping):
        return "{" + ",".join(f"{json.dumps(key)}:{to_json(value)}" for key, value in data.items()) + "}"
    if isinstance(data, list):
        return "[" + ",".join(map(to_json, data)) + "]"
    return _number(data) if isinstance(data, float) else json.dumps(data)


def _number(value: float) -> str:
    """The core reads an exponent only after a decimal point, so it refuses 1e-07. Eighteen digits lose nothing."""
    if math.isnan(value):
        raise ValueError("a figure is not a number")
    return f"{max(-sys.float_info.max, min(value, sys.float_info.max)):.17e}"
