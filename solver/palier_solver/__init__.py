"""The rule language, the catalogue, and the evaluation and search over both."""
