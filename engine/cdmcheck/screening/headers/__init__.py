"""What each column of a table of sites means."""
