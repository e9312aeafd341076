"""Rule files: their format, and the methods that they are compiled into."""
