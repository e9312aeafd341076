"""One file for each thing that a user can ask for, above the files that they share."""
