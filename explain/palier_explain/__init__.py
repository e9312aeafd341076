"""The reason graph, and what is written or drawn from it."""
