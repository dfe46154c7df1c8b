"""Conditions compiled to durable-rules, and decided in its Rete network."""
