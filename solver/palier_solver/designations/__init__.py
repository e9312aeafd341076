"""Finding a part from its name as people write it, and the parts that can take its place."""
