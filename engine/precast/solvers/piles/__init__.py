"""Walls on groups of piles: one wall made to sag evenly, and a row of them tied by floors."""
