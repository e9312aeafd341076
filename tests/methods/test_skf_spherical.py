"""SKF's spherical plain bearings and rod ends. GE 25 ES has C = 48 kN, C0 = 240 kN and a sphere of 35.5 mm."""

import pytest
from pytest import approx

import palier
from duties import STATIC, duty, line, passing, with_verdict

SWING = {"motion.swing": "30 deg", "motion.frequency": "10 /min"}
SUPPORT = duty(SWING, load_radial="12 kN", load_direction="alternating", lubrication_interval="40 h")
LIGHT = duty(SWING, load_radial="2 kN")


def check(part, *groups, **keys):
    return palier.check(duty(*groups, part=part, require_maker="skf", **keys))


def speed(sphere, half_swing=15, frequency=10):
    return 5.82e-7 * sphere * half_swing * frequency


@pytest.mark.parametrize(
    "part",
    [
        *("GE 25 ES", "GEH 60 ES-2LS", "GEG 40 ES", "GEZ 200 ES-2RS", "GE 25 C", "GE 25 TXE-2LS", "GEZ 200 TXE-2LS"),
        *("GEP 100 FS", "GEC 320 FBAS", "GAC 50 F", "SI 25 ES", "SILQG 40 ES", "SCF 120 ES", "SIKAC 30 M", "SA 25 C"),
        *("SAL 40 TXE-2LS", "SIKB 20 F"),
    ],
)
def test_each_kind_passes_a_light_duty(part):
    assert check(part, LIGHT).verdict == "pass"


def test_speed_takes_half_the_swing_and_90_degrees_for_a_turn():
    assert check("GE 25 C", LIGHT).values["sliding_speed_m_s"] == approx(speed(35.5))
    turning = check("GE 25 C", load_radial="2 kN", motion_speed="10 rpm")
    assert turning.values["sliding_speed_m_s"] == approx(3.1416 * 0.0355 * 10 / 60, rel=1e-3)


@pytest.mark.parametrize(("part", "once", "regreased"), [("GE 20 ES", 160, 1500), ("GE 25 ES", 480, 7490)])
def test_stand_in_gives_the_printed_lives(part, once, regreased):
    values = check(part, SUPPORT).values
    assert values["life_greased_once_h"] == approx(once, rel=0.05)
    assert values["life_h"] == approx(regreased, rel=0.03)


@pytest.mark.parametrize(("wanted", "verdict"), [(5900, "pass"), (7000, "open"), (9000, "open"), (9600, "fail")])
def test_thin_margin_on_the_stand_in_is_open_either_way(wanted, verdict):
    assert check("GE 25 ES", SUPPORT, require_life=f"{wanted} h").verdict == verdict


def test_band_holds_for_a_life_in_cycles():
    assert check("GE 25 ES", SUPPORT, require_life=f"{7000 * 600} cycles").verdict == "open"


def test_band_is_wider_far_from_the_printed_readings():
    wide = duty(SUPPORT, motion_swing="70 deg")
    life = check("GE 25 ES", wide).values["life_h"]
    assert check("GE 25 ES", wide, require_life=f"{life / 1.9:.0f} h").verdict == "open"
    assert check("GE 25 ES", wide, require_life=f"{life / 2.9:.0f} h").verdict == "pass"


def test_heat_and_direction_scale_the_life_of_steel():
    def once(**keys):
        return check("GE 25 ES", SUPPORT, **keys).values["life_greased_once_h"]

    assert once(load_direction="constant") == approx(once() / 2)
    assert once(temperature="170 °C") == approx(once() * 0.8)
    assert check("GE 25 ES", SUPPORT, temperature="190 °C").verdict == "open"


def test_bronze_needs_its_own_speed_factor():
    case = duty(
        SWING, load_radial="10 kN", load_direction="constant", lubrication_interval="40 h", require_life="100 h"
    )
    result = check("SIKAC 20 M", case)
    assert result.verdict == "open"
    assert "factors.b4" in str(result.to_dict())
    read = check("SIKAC 20 M", case, factors={"b3": 1.5, "b4": 2, "b5": 3.7})
    assert read.values["life_greased_once_h"] == approx(1.5 * 2 * 3.7 * 330 / ((50 * 10 / 31.5) ** 2.5 * speed(34.9)))


@pytest.mark.parametrize(
    ("part", "loads", "life"),
    [
        ("GE 25 C", {"load.radial": "20 kN"}, 1400 / ((100 * 20 / 51) ** 1.3 * speed(35.5))),
        (
            "GE 25 C",
            {"load.radial": "20 kN", "load.direction": "pulsating", "load.frequency": "0.5 Hz"},
            0.4 * 1400 / ((100 * 20 / 51) ** 1.3 * speed(35.5)),
        ),
        ("SIKB 20 F", {"load.radial": "10 kN"}, 530 / (50 * 10 / 31 * speed(34.9))),
        (
            "SIKB 20 F",
            {"load.radial": "10 kN", "load.direction": "alternating", "load.frequency": "1 Hz"},
            0.1 * 530 / (50 * 10 / 31 * speed(34.9)),
        ),
        ("GEP 100 FS", {"load.radial": "300 kN"}, 1055 / (40 * speed(135))),
        ("GEP 100 FS", {"load.radial": "300 kN", "lubrication.interval": "500 h"}, 2 * 1055 / (40 * speed(135))),
        ("GAC 120 F", {"load.radial": "120 kN"}, 480 / (25 * speed(0.9 * 168))),
        ("GX 120 F", {"load.radial": "0 kN", "load.axial": "440 kN"}, 1.5 * 670 / (25 * speed(0.7 * 250))),
        ("GEZ 100 TXE-2LS", {"load.radial": "8.3 kN", "factors.b4": 0.9}, 0.9 * 770 / (15**0.2 * speed(36.5))),
    ],
)
def test_life_of_the_liners(part, loads, life):
    assert check(part, SWING, loads).values["life_h"] == approx(life)


@pytest.mark.parametrize(
    ("part", "keys", "reading"),
    [
        ("GE 25 TXE-2LS", {}, "factors.b4"),
        ("GE 25 C", {"temperature": "100 °C"}, "factors.b2"),
        ("GE 25 ES", {"load.axial": "200 N"}, "factors.y"),
        ("GE 25 C", {"motion.frequency": "250 /min", "motion.swing": "90 deg"}, "factors.pv_region"),
    ],
)
def test_missing_diagram_leaves_it_open_and_names_the_reading(part, keys, reading):
    result = check(part, LIGHT, keys, require_life="10 h")
    assert result.verdict == "open"
    assert reading in str(result.to_dict())


@pytest.mark.parametrize(("region", "verdict"), [("I", "pass"), ("III", "open"), ("IV", "open"), ("outside", "fail")])
def test_reading_of_the_pv_diagram_settles_it(region, verdict):
    assert (
        check("GE 25 ES", SWING, load_radial="27 kN", factors_pv_region=region, lubrication_interval="8 h").verdict
        == verdict
    )


@pytest.mark.parametrize(
    ("part", "case", "failed"),
    [
        ("GE 25 ES", duty(STATIC, load_radial="241 kN"), "static_load"),
        ("GE 25 ES", duty(STATIC, load_radial="241 kN", load_axial="1 kN"), "unread_at_rest"),
        ("GE 25 ES", duty(SWING, load_radial="49 kN", load_axial="1 kN"), "unread_in_motion"),
        ("GE 25 ES", duty(LIGHT, load_shock="heavy", load_peak="100 kN"), "pressure"),
        ("GE 25 ES", duty(LIGHT, motion_tilt="8 deg"), "tilt"),
        ("GE 25 ES", duty(LIGHT, lubrication_relubricate=False), "regreasing"),
        ("GE 25 ES", duty(LIGHT, environment_corrosive=True), "corrosion"),
        ("GE 25 ES", duty(load_radial="1 kN", motion_speed="200 rpm"), "sliding_speed"),
        ("GE 25 ES", duty(load_radial="1 kN", motion_stroke="10 mm", motion_frequency="1 /min"), "kind_of_motion"),
        ("GE 25 ES", duty(STATIC, load_radial="0 kN", load_axial="5 kN"), "axial_load"),
        ("GE 25 ES-2LS", duty(LIGHT, temperature="115 °C"), "hottest"),
        ("GEZ 100 ES-2RS", duty(LIGHT, temperature="85 °C"), "hottest"),
        ("GEZ 100 ES-2RS", duty(LIGHT, temperature="-25 °C"), "coldest"),
        ("GE 25 C", duty(LIGHT, environment_medium="oil"), "runs_dry"),
        ("GE 25 C", duty(SWING, load_radial="21 kN", load_direction="alternating", load_frequency="1 Hz"), "pressure"),
        ("SIKAC 20 M", duty(LIGHT, lubrication_grease="lithium_mos2"), "grease_additives"),
        ("GEP 100 FS", duty(LIGHT, lubrication_grease="lithium_mos2"), "grease_additives"),
        ("GX 40 F", duty(STATIC, load_radial="10 kN", load_axial="1 kN"), "axial_load"),
        (
            "GX 40 F",
            duty(STATIC, load_radial="0 kN", load_axial="1 kN", load_direction="alternating"),
            "one_way_thrust",
        ),
        ("SI 25 ES", duty(STATIC, load_radial="40 kN", load_axial="9.1 kN"), "across_the_shank"),
        ("SA 40 TXE-2LS", duty(SWING, load_radial="141 kN"), "housing_strength"),
    ],
)
def test_what_skf_excludes_fails(part, case, failed):
    assert failed in with_verdict(check(part, case), "fail")


@pytest.mark.parametrize(
    ("part", "case", "unsettled"),
    [
        ("SI 12 E", LIGHT, "grease_nipple"),
        ("SI 25 ES", duty(STATIC, load_radial="50 kN", temperature="-10 °C"), "housing_temperature"),
        ("SI 25 ES", duty(STATIC, load_radial="40 kN", load_axial="2 kN", factors_y=1.2), "oblique_load"),
        ("SI 25 C", duty(LIGHT, environment_dirt="dusty"), "sealing"),
        ("GE 25 C", duty(LIGHT, load_shock="heavy", load_peak="4 kN"), "pounding"),
        ("GE 25 C", duty(LIGHT, load_direction="alternating", load_frequency="6 Hz"), "load_frequency"),
        ("GE 25 C", duty(LIGHT, motion_frequency="400 /min", motion_swing="2 deg"), "short_fast_swings"),
        ("GE 25 TXG3E-2LS", duty(LIGHT, environment_medium="sea_water"), "medium"),
        ("GE 25 ES", duty(LIGHT, lubrication_grease="lithium"), "grease_for_steel"),
        ("GE 25 ES", duty(SUPPORT, lubrication_interval="1000 h"), "greasing_interval"),
        ("GE 25 ES-2LS", duty(SUPPORT, environment_dirt="heavy", require_life="5000 h"), "life_reserve"),
        ("GE 25 TXE-2LS", duty(LIGHT, factors_b4=1.2), "speed_reading"),
    ],
)
def test_where_the_method_ends_it_is_open(part, case, unsettled):
    result = check(part, case)
    assert result.verdict == "open"
    assert unsettled in with_verdict(result, "open")


@pytest.mark.parametrize(
    ("part", "direction", "permissible"),
    [
        ("SI 25 ES", "constant", 90_000),
        ("SI 25 ES", "pulsating", 0.35 * 90_000),
        ("SI 25 C", "alternating", 0.5 * 90_000),
    ],
)
def test_housing_of_a_rod_end(part, direction, permissible):
    assert check(part, LIGHT, load_direction=direction).values["permissible_load_n"] == approx(permissible)


def test_slow_motion_never_earns_a_longer_life_and_never_fails_on_the_least_speed():
    slow = duty(load_radial="20 kN", motion_swing="30 deg", motion_frequency="0.1 /min")
    life = 1400 / ((100 * 20 / 51) ** 1.3 * 0.001)
    assert check("GE 25 C", slow).values["life_h"] == approx(life)
    assert check("GE 25 C", slow, require_life=f"{5 * life:.0f} h").verdict != "fail"


def test_cold_alloy_housing_takes_the_clearance():
    fits = duty(LIGHT, housing_material="light_alloy", fit_shaft="m6", fit_housing="M7", fit_clearance="CN")
    warm, cold = check("GE 50 ES", fits), check("GE 50 ES", fits, temperature="-40 °C")
    lost = warm.values["mounted_clearance_min_mm"] - cold.values["mounted_clearance_min_mm"]
    assert lost == approx(11.5e-6 * 75 * 60 * 0.85, rel=0.01)
    assert (warm.verdict, line(cold, "clearance").verdict) == ("pass", "fail")


def test_hot_alloy_housing_loses_its_grip():
    hot = check("GE 50 ES", LIGHT, housing_material="light_alloy", temperature="100 °C")
    assert any("loses its grip" in caution for caution in hot.cautions)
    assert not any("loses its grip" in caution for caution in check("GE 50 ES", LIGHT, temperature="100 °C").cautions)


def test_only_stainless_bearings_pass_in_corrosive_surroundings():
    found = passing(duty(LIGHT, environment_corrosive=True, require_maker="skf", family="spherical"))
    assert found
    assert all("TXG" in designation for designation in found)


def test_side_and_axial_load_add_up_across_the_shank():
    def verdict(side):
        return line(
            check("SI 25 ES", STATIC, load_radial="40 kN", load_axial="6 kN", load_side=side), "across_the_shank"
        ).verdict

    assert (verdict("6.6 kN"), verdict("6.8 kN")) == ("pass", "fail")


def test_shock_during_motion_counts_in_pv():
    fast = duty(load_radial="5 kN", motion_speed="10 rpm", load_peak="35 kN")
    assert line(check("GE 25 C", fast), "pv").verdict == "pass"
    assert line(check("GE 25 C", fast, load_shock="moderate"), "pv").verdict == "open"


def test_greasing_by_the_clock_counts_the_share_of_time_in_motion():
    by_clock = duty(
        SWING, load_radial="12 kN", load_direction="alternating", lubrication_every="400 h", motion_duty="10 %"
    )
    assert check("GE 25 ES", by_clock).values["life_h"] == approx(10 * check("GE 25 ES", SUPPORT).values["life_h"])


def test_only_a_running_tilt_adds_sliding():
    assert check("GE 25 C", LIGHT, motion_tilt="5 deg").values["sliding_speed_m_s"] == approx(speed(35.5, 250**0.5))
    assert check("GE 25 C", LIGHT, motion_mounting_tilt="5 deg").values["sliding_speed_m_s"] == approx(speed(35.5))


def test_food_grade_grease_suits_bronze_and_is_open_on_steel():
    assert check("SIKAC 30 M", LIGHT, lubrication_grease="food_grade").verdict == "pass"
    assert with_verdict(check("GE 25 ES", LIGHT, lubrication_grease="food_grade"), "open") == {"grease_for_steel"}
