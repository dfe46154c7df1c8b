"""Evaluating a case: the workings, the result and its explanations."""
