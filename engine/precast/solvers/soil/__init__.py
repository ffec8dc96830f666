"""Layered soil under block loads, and a structure on pile springs made to agree with it."""
