"""The things that calculations are about, each described once."""

from precast.model.annex import Annex
from precast.model.bars import Bars
from precast.model.concrete import Concrete
from precast.model.factors import Factors
from precast.model.steel import Steel

__all__ = ["Annex", "Bars", "Concrete", "Factors", "Steel"]
