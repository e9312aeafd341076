"""Short ways to state a duty and to read a result."""

import palier

SWING = {"motion.swing": "20 deg", "motion.frequency": "30 /min"}
STATIC = {"motion.type": "static"}


def duty(*groups, **keys):
    """duty(SWING, load_radial="2 kN") is {"motion.swing": ..., "load.radial": "2 kN"}; a case may use dotted keys."""
    flat = {key: value for group in groups for key, value in group.items()}
    return flat | {key.replace("_", ".", 1): value for key, value in keys.items()}


def line(result, check_id):
    return next(check for check in result.checks if check.id == check_id)


def with_verdict(result, verdict):
    return {check.id for check in result.checks if check.verdict == verdict}


def passing(case, **options):
    return [c.designation for c in palier.select(case, **options).candidates if c.verdict == "pass"]
