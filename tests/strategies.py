"""Random duties for property tests. Numbers are kept apart from their units, so that a test can scale them."""

from hypothesis import strategies as st

FAMILIES = ["rod_end", "spherical", "bush", "thrust_washer", "track_roller", "profile_roller", "v_roller"]


def spread(low, high):
    """Evenly on a log scale, to three figures."""
    return st.integers(0, 200).map(lambda step: float(f"{low * (high / low) ** (step / 200):.3g}"))


def quantity(low, high, unit):
    return spread(low, high).map(lambda number: (number, unit))


def _step(share):
    return st.fixed_dictionaries({"radial": quantity(100, 50_000, "N"), "share": st.just((share, "%"))})


_LOAD_OPTIONS = {
    "axial": quantity(10, 5000, "N"),
    "peak": quantity(1000, 200_000, "N"),
    "direction": st.sampled_from(["constant", "pulsating", "alternating"]),
    "frequency": quantity(0.05, 2, "Hz"),
}
loads = st.one_of(
    st.fixed_dictionaries({"radial": quantity(100, 200_000, "N")}),
    st.fixed_dictionaries({"radial": quantity(100, 200_000, "N")}, optional=_LOAD_OPTIONS),
    st.fixed_dictionaries({"steps": st.tuples(_step(70.0), _step(30.0)).map(list)}, optional=_LOAD_OPTIONS),
)
motions = st.one_of(
    st.fixed_dictionaries(
        {"swing": quantity(3, 120, "deg"), "frequency": quantity(1, 200, "/min")},
        optional={"tilt": quantity(0.2, 12, "deg")},
    ),
    st.fixed_dictionaries({"speed": quantity(1, 2000, "rpm")}),
    st.fixed_dictionaries({"stroke": quantity(5, 1000, "mm"), "frequency": quantity(1, 60, "/min")}),
    st.fixed_dictionaries({"velocity": quantity(0.05, 3, "m/s")}),
    st.just({"type": "static"}),
)
duties = st.fixed_dictionaries(
    {"load": loads, "motion": motions},
    optional={
        "temperature": quantity(20, 260, "°C"),
        "require.life": quantity(100, 50_000, "h"),
        "lubrication.relubricate": st.booleans(),
        "environment.medium": st.sampled_from(["dry", "weather", "water", "oil"]),
    },
)


def written(data, change=lambda number, unit: (number, unit)):
    """The duty as a case, with each quantity passed through `change`."""
    if isinstance(data, tuple):
        return "{!r} {}".format(*change(*data))
    if isinstance(data, dict):
        return {key: written(value, change) for key, value in data.items()}
    return [written(item, change) for item in data] if isinstance(data, list) else data
