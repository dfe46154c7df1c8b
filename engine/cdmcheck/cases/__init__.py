"""The Case: loading it, and its YAML, JSON and Excel files.

Writing needs only the ruleset, not a valid case: whatever the source says is kept, mistakes included.
"""
