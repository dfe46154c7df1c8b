"""What a ruleset lets a case say, and binding input to that."""
