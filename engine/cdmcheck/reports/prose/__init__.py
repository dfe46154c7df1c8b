"""Wording a case as its participants would, from the `prose` of its ruleset."""
