"""The one engine for many cases: the rules and equations of `evaluate`, run on figures that differ by site."""
