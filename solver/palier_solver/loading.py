"""Getting `Knowledge`: from the cache if possible, and otherwise by compiling it."""

import numpy as np
import pydantic

from palier_solver.cache import cached
from palier_solver.case.model import Folders
from palier_solver.knowledge import Knowledge
from palier_solver.locations import BUILT_IN, PACKAGE
from palier_solver.memory import gc_paused


@gc_paused()
def load_knowledge(folders: Folders) -> Knowledge:
    def compiled() -> Knowledge:
        from palier_solver.compiling import compile_knowledge, ready_for_cache

        return compile_knowledge(folders) if any(folders) else ready_for_cache(compile_knowledge(folders))

    if any(folders):
        return compiled()
    return cached(
        [BUILT_IN / "rules", BUILT_IN / "catalogue", PACKAGE], compiled, f"{np.__version__} {pydantic.VERSION}"
    )
