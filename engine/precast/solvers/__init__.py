"""Numerics alone: no clause, no message and no working. A fault is a typed error that holds numbers."""
