"""Several parts chosen together: statics give each its duty, and one search finds those that fit each other."""
