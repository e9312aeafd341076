"""Checking a whole parts list: file → sheets → layout → entries → rows of findings → writers."""
