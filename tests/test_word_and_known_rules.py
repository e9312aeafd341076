"""Rules that test what is known, or that put a fixed word in place of a listed one."""

import palier
from palier_solver.expert.dead_rules import dead_rules
from palier_solver.knowledge import Folders
from palier_solver.loading import load_knowledge

CASE = {"load.radial": "1 kN", "motion.type": "static"}


def test_only_a_figure_that_no_part_has_makes_known_a_dead_end(tmp_path):
    (tmp_path / "house.yaml").write_text(
        """format: 1
applies_to: series == "GIS"
warnings:
  alive: {when: known(load.radial), says: Loaded., source: House rule}
  dead: {when: known(crown_radius), says: Crowned., source: House rule}
"""
    )
    found = dead_rules(load_knowledge(Folders(rules=(tmp_path,))))
    assert [problem.en for place, problem in found if "house.yaml" in place.file] == [
        "no part can reach dead. Check its when."
    ]


def test_a_fixed_word_keeps_the_wording_of_the_words_that_it_replaces(tmp_path):
    (tmp_path / "house.yaml").write_text(
        """format: 1
values:
  worst_medium:
    title: worst medium
    source: House rule
    cases:
      - {when: load.radial > 0, is: '"sea_water"'}
      - {is: environment.medium}
warnings:
  planned: {says: "Planned for {worst_medium}.", source: House rule}
"""
    )
    warnings = palier.check(CASE, "GIS16", lang="fr", rules=[tmp_path]).warnings
    assert any("Planned for eau de mer" in warning for warning in warnings)
