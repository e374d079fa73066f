"""A list that is made only if it is read."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import Any, TypeVar

_Item = TypeVar("_Item")


class Deferred(Sequence[_Item]):
    """The items that `make` gives, which is called when they are first read."""

    def __init__(self, make: Callable[[], Iterable[_Item]]) -> None:
        self._make = make

    @cached_property
    def _items(self) -> list[_Item]:
        return list(self._make())

    def __getitem__(self, index: Any) -> Any:
        return self._items[index]

    def __iter__(self) -> Iterator[_Item]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def __eq__(self, other: object) -> bool:
        return self._items == other

    def __reduce__(self) -> tuple[Any, ...]:
        return list, (self._items,)

    def __repr__(self) -> str:
        return repr(self._items)
