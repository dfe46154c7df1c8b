"""An audit as a file to send."""
