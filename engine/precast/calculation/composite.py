"""Objects that stand for several arguments at once, as a building does for its walls and its storeys."""

from collections.abc import Collection, Mapping
from typing import Any

from precast.calculation.errors import InputError
from precast.calculation.typed_values import is_blank


class Composite:
    """It is given in the place of one of the arguments that it stands for."""

    def as_arguments(self, function: str, names: Collection[str]) -> dict[str, Any]:
        """Its values for those of `names` that it settles.

        Raises InputError if it holds something that `function` cannot take, and must not ignore.
        """
        raise NotImplementedError


def spread(given: Mapping[str, Any], function: str, names: Collection[str]) -> Mapping[str, Any]:
    """The arguments with every composite replaced by its values."""
    composites = {name: value for name, value in given.items() if isinstance(value, Composite)}
    if not composites:
        return given
    arguments = {name: value for name, value in given.items() if name not in composites}
    for place, composite in composites.items():
        kind, values = type(composite).__name__, composite.as_arguments(function, names)
        if place not in values:
            raise InputError(place, f"got a {kind}, which does not stand for it.")
        for name, value in values.items():
            if not is_blank(arguments.get(name)):
                raise InputError(name, f"is given twice: the {kind} has it too.")
            arguments[name] = value
    return arguments
