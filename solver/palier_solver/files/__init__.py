"""Reading files as people save them: bytes, text, YAML, CSV, and the numbers in them."""
