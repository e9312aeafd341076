"""What the commands return. `to_json()` is what `--json` prints. Figures are metric, with the unit in the key."""
