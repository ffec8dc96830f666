"""What every solver's faults derive from."""


class SolverError(Exception):
    """A subclass holds indices and numbers. The area that called the solver puts them into words."""
