"""A table of load cases, or a time history, made into a case."""
