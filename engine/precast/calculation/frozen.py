"""What keeps a result as it was calculated."""

from dataclasses import FrozenInstanceError
from typing import Any, NoReturn, TypeVar

V = TypeVar("V")


def refuse_change(*_: object, **__: object) -> NoReturn:
    raise FrozenInstanceError("A result cannot be changed; calculate it again with other inputs.")


class FrozenDict(dict[str, V]):
    """Unlike a mapping proxy, it can be pickled, copied and written as JSON."""

    __slots__ = ()
    __setitem__ = __delitem__ = __ior__ = refuse_change
    clear = pop = popitem = setdefault = update = refuse_change

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (dict(self),)


class Frozen:
    """Each attribute is set once."""

    def __setattr__(self, name: str, value: object) -> None:
        if hasattr(self, name):
            refuse_change()
        object.__setattr__(self, name, value)

    def __delattr__(self, name: str) -> None:
        refuse_change()
