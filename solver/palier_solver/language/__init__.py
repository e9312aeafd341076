"""Expressions: their syntax, their types and units, and their compilation to numpy."""
