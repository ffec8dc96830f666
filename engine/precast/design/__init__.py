"""Whole buildings: chains of calculations, from the loads to the checks."""

from precast.calculation.catalogue import lazy_exports

__getattr__, __dir__ = lazy_exports(__name__)
