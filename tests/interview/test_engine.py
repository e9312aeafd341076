import statistics

import pytest

import interviews
import palier
from palier.interview.engine import Interview, State
from palier.operations.loading import knowledge_of
from palier_explain.style import Style
from realistic import FAMILIES, realistic_duties

SWINGING = {"family": "rod_end", "motion": {"swing": "20 deg", "frequency": "1 Hz"}, "load": {"radial": "2 kN"}}


@pytest.fixture
def interview():
    return Interview(knowledge_of(), Style())


def checklist(interview, case):
    prompt = interview.next_prompt(State(case=case, passed=["require.bore", "require.life"]))
    assert prompt.id == "checklist"
    return {answer.value.partition("=")[0] for answer in prompt.answers}


def test_a_simulated_user_reaches_the_recommended_part_in_few_questions():
    """The benchmark goes on to 200 duties."""
    wrong, counts = interviews.measure(20)
    assert len({duty["family"] for duty in realistic_duties(20)}) >= len(FAMILIES) - 3
    assert wrong == []
    assert statistics.median(counts) <= 9


def test_a_ticked_shock_is_asked_before_what_only_a_heavy_one_would_need():
    duty = {"family": "rod_end", "motion.type": "swing", "motion.swing": "17 deg", "motion.frequency": "65 /min"}
    duty |= {"load.radial": "260 N", "load.shock": "moderate", "lubrication.relubricate": False}
    case, asked = interviews.interviewed(duty | {"require.life": "4200 h", "require.bore": "10 mm"})
    assert asked[asked.index("checklist") + 1] == "load.shock"
    assert palier.select(case).verdict == "pass"


def test_it_starts_from_what_the_joint_does_and_goes_on_in_a_persons_order():
    duty = {"family": "rod_end", "motion.type": "swing", "load.radial": "2 kN", "temperature": "90 °C"}
    _, asked = interviews.interviewed(duty | {"motion.swing": "20 deg", "motion.frequency": "60 /min"})
    assert asked == [
        *("family", "motion.type", "load.radial", "motion.swing", "motion.frequency"),
        *("require.bore", "require.life", "checklist", "temperature"),
    ]
    first = Interview(knowledge_of(), Style()).next_prompt(State())
    assert not any(family.replace("_", " ") in answer.label for answer in first.answers for family in FAMILIES)


def test_it_never_asks_what_cannot_change_the_outcome(interview):
    _, asked = interviews.interviewed({"family": "rod_end", "motion.type": "static", "load.radial": "2 kN"})
    assert asked == ["family", "motion.type", "load.radial", "require.bore", "checklist"]
    assert "motion.duty" in checklist(interview, SWINGING | {"require": {"life": "1000 h"}})
    assert checklist(interview, SWINGING).isdisjoint({"track.material", "track.radius", "require.stud"})
    assert "motion.duty" not in checklist(interview, SWINGING | {"motion": {"type": "static"}})
    assert "lubrication.relubricate" in checklist(interview, SWINGING)
    assert "lubrication.relubricate" not in checklist(interview, SWINGING | {"require": {"series": "GKIW"}})


def test_not_knowing_anything_still_ends_and_passes_nothing():
    case, asked = interviews.interviewed({})
    assert (case, len(asked)) == ({"load": {"radial": "unknown"}}, len(set(asked)))
    assert palier.select(case).verdict == "open"


def test_select_lists_the_question_that_the_interview_asks(interview):
    case = {"family": "bush", "motion": {"type": "rotation"}}
    first, prompt = palier.select(case).questions[0], interview.next_prompt(State(case=case))
    assert (first.field, first.question, first.why) == (prompt.id, prompt.question, prompt.why)


@pytest.mark.parametrize(
    ("units", "key", "typed", "stored"),
    [
        ("metric", "motion.swing", "20", "20 deg"),
        ("metric", "motion.swing", "±10", "±10 deg"),
        ("metric", "motion.frequency", "2 Hz", "2 Hz"),
        ("metric", "motion.frequency", "2 min-1", "2 min-1"),
        ("metric", "require.bore", "10 to 20", "10 to 20 mm"),
        ("inch", "require.bore", "5/8", "5/8 in"),
    ],
)
def test_a_bare_number_takes_the_unit_shown(units, key, typed, stored):
    section, name = key.split(".")
    assert Interview(knowledge_of(), Style(units=units)).answer(State(), key, typed).case == {section: {name: stored}}


@pytest.mark.parametrize(
    ("key", "typed"), [("load.radial", "2"), ("temperature", "60"), ("checklist", ["x"]), ("x", "1")]
)
def test_a_bad_answer_is_refused(interview, key, typed):
    with pytest.raises(palier.InputError):
        interview.answer(State(), key, typed)


def test_the_harsher_of_two_ticks_counts(interview):
    state = interview.answer(State(), "checklist", ["environment.dirt=heavy", "environment.dirt=dusty", "load.peak"])
    assert state.case == {"load": {"peak": "unknown"}, "environment": {"dirt": "heavy"}}
    assert state.pending == ["load.peak"]


def test_every_question_has_its_reason_and_example_in_both_languages():
    knowledge = knowledge_of()
    asked = {topic.field for topic in knowledge.guidance.topics}
    asked |= {f for f in knowledge.form.fields.values() if f.spec.role == "fact" and f.spec.question}
    assert len(asked) > 40
    for field in asked:
        en, fr = (Interview(knowledge, Style(language)).prompt_for(field.key) for language in ("en", "fr"))
        assert en.question.endswith("?"), field.key
        assert (en.question != fr.question, en.why != fr.why) == (True, True), field.key
        assert en.answers or all(field.accepts(prompt.example) for prompt in (en, fr)), field.key


def test_heavy_shocks_bring_the_question_of_their_size(interview):
    case = SWINGING | {"load": {"radial": "2 kN", "shock": "heavy"}}
    assert interview.next_prompt(State(case=case)).id == "load.peak"


def test_an_assembly_is_asked_its_life_and_surroundings_but_no_load_that_the_statics_give(interview):
    case = {"assembly": {"type": "carriage", "weight": "500 kg"}, "motion": {"velocity": "1 m/s"}}
    assert interview.next_prompt(State(case=case)).id == "require.life"
    offered = checklist(interview, case)
    assert {"temperature", "environment.medium"} <= offered
    assert offered.isdisjoint({"load.axial", "load.peak"})


def test_examples_and_cures_are_in_the_readers_units():
    inch = Interview(knowledge_of(), Style("fr", "inch"))
    # 2 kN is 449.6 lbf; -20 and 60 °C are -4 and 140 °F.
    examples = {"load.radial": "450 lbf", "temperature": "-4 à 140 °F", "motion.speed": "25 tr/min"}
    assert {key: inch.prompt_for(key).example for key in examples} == examples
    with pytest.raises(palier.InputError, match='Write "4500 lbf"'):
        inch.answer(State(), "load.radial", "4500")
    assert inch.answer(State(), "require.outer", {"max": "2"}).case == {"require": {"outer": {"max": "2 in"}}}


def test_nothing_passes_on_the_default_of_a_ticked_fact_until_it_has_a_figure(interview):
    ticked = interview.answer(State(case=SWINGING), "checklist", ["load.axial", "require.outer"])
    assert interview.next_prompt(ticked).id == "load.axial"
    for state in (ticked, interview.answer(ticked, "load.axial", None)):
        assert palier.select(state.case).verdict == "open"
    assert palier.select(interview.answer(ticked, "load.axial", "100 N").case).verdict == "pass"
