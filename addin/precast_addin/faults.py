"""Whatever goes wrong, as a message for the user."""

from precast import PrecastError


def in_plain_words(error: Exception, advice: str = "") -> str:
    """`advice` follows a fault that Precast did not foresee."""
    if isinstance(error, PrecastError):
        return str(error)
    if isinstance(error, MemoryError):
        return "Precast ran out of memory."
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}." if error.filename else f"{error.strerror}."
    return f"Precast failed unexpectedly ({type(error).__name__}: {error}). {advice}".rstrip()
