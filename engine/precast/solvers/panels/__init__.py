"""Walls of panels in plane stress, condensed piece by piece and storey by storey, and a shear key."""
