"""What every layer uses: errors, logic with unknowns, formatting and the shipped data."""
