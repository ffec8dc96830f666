"""A range's values, in the one form that every host's come to."""

import hashlib
from collections.abc import Iterable
from functools import cached_property
from typing import Any


class Grid(list[list[Any]]):
    """Rows that are not changed afterwards, with one spelling of a blank.

    It prints as a fingerprint of its cells, taken once, so that it is cheap in the keys of calls.
    """

    def __init__(self, rows: Iterable[list[Any]]) -> None:
        super().__init__([None if cell == "" else cell for cell in row] if "" in row else row for row in rows)

    @cached_property
    def _fingerprint(self) -> str:
        return hashlib.blake2b(list.__repr__(self).encode(errors="surrogatepass"), digest_size=20).hexdigest()

    def __repr__(self) -> str:
        return f"<range {self._fingerprint}>"
