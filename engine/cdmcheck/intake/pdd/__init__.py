"""What a project design document states, read from its PDF."""
