"""SHIM"""

from precast.actions.wind_pressure import HIGHEST_M as HIGHEST_M
