"""What an expert adds to a verdict: the reserve of a part, and what to change when nothing fits."""
