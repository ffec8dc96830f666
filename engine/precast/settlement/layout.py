"""SHIM"""

from precast.settlement.supports import SupportLayout

Layout = SupportLayout
