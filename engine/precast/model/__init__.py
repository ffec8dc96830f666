"""The things that calculations are about, each described once."""
