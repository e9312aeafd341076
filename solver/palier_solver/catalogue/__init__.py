"""The makers' tables: their format, their loading, and the columns that rules run on."""

from palier_solver.catalogue.loading import load_catalogue
from palier_solver.catalogue.model import Catalogue, Cell, Column, Erratum, Figure, Material

__all__ = ["Catalogue", "Cell", "Column", "Erratum", "Figure", "Material", "load_catalogue"]
