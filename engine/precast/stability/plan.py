"""SHIM"""

from precast.solvers.arrays import Floats as Floats
from precast.solvers.arrays import Mask as Mask
