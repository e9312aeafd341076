"""Results as tables and paragraphs in a terminal."""
