"""What is taken for every concrete wall."""

POISSON = 0.2
CONCRETE_KN_M3 = 25
GRAVITY = 9.80665
