"""Everything that the page says exists in English and in French."""

import re

from palier.library import knowledge_of
from palier.web.rendering import TEMPLATES
from palier.web.wording import LABELS
from palier_solver.vocabulary import Text

SOURCES = {path.name: path.read_text("utf-8") for path in TEMPLATES.rglob("*.html")}
SAME_IN_BOTH = {"Audit", "Catalogue", "Conditions", "Source", "Verdict"}


def test_the_templates_use_every_label_and_no_other():
    used = {name for source in SOURCES.values() for name in re.findall(r"""\bt\(["'](\w+)["']""", source)}
    assert used | {"sketch"} == LABELS.keys()


def test_every_label_has_both_languages_with_the_same_blanks():
    assert {label.en for label in LABELS.values() if label.en == label.fr} == SAME_IN_BOTH
    for label in LABELS.values():
        english, french = ({*re.findall(r"{(\w+)}", text)} - {"s"} for text in label)
        assert all(label)
        assert english == french, label


def test_no_template_has_words_of_its_own():
    words = set()
    for source in SOURCES.values():
        bare = re.sub(r"{{.*?}}|{%.*?%}|{#.*?#}", "", source, flags=re.DOTALL)
        spoken = re.findall(r'\b(?:title|alt|placeholder|aria-label)="([^"]*)"', bare)
        words.update(re.findall(r"[^\W\d_]{2,}", " ".join([re.sub(r"<[^>]*>", " ", bare), *spoken])))
    assert words == {"Palier", "html", "md"}


def test_every_question_check_and_remedy_is_translated():
    knowledge = knowledge_of()
    fields = [field.spec for field in knowledge.form.fields.values()]
    checks = [check for method in knowledge.methods for check in method.checks]
    texts = [text for spec in fields for text in (spec.question, spec.why, spec.hint) if text]
    texts += [check.title for check in checks] + [check.remedy.text for check in checks if check.remedy]
    for topic in knowledge.playbook.topics:
        texts += [*topic.spec.answers.values(), *topic.spec.ticks.values(), *filter(None, [topic.spec.tick])]
    assert len(texts) > 300
    assert [text for text in texts if not isinstance(text, Text) or not all(text) or text.en == text.fr] == []
