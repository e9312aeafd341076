"""Cases: the fields that rule files declare, and the reading of a duty into fixed units."""
