"""Justification reports: one document model, built from the reason graph, and a renderer for each format."""
