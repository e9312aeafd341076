"""From the rows of a list, or from a saved report, to findings."""
