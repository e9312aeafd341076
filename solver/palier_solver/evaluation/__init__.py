"""Running the rules: verdicts, design choices, what is unknown and why, and the selection."""
