"""SHIM"""

from precast.calculation.function_help import function_help, signature

__all__ = ["function_help", "signature"]
