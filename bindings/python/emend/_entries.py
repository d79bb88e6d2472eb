import ctypes
import os
from collections.abc import Iterable
from ctypes import POINTER, Structure, c_double, c_size_t, c_uint32, c_uint64, c_void_p
from dataclasses import dataclass

from ._library import call, count_of, indexer, make, name_of, own, require, sized, using


class _Hit(Structure):
    _fields_ = [("id", c_uint64), ("weight", c_double), ("score", c_double), ("text", c_void_p),
                ("text_size", c_size_t), ("bounds", POINTER(c_uint32)), ("span_count", c_size_t)]


@dataclass(frozen=True)
class Match:
    """`ranges` are the slices of `text` to highlight. Compare scores within one query only."""

    id: int
    text: str
    weight: float
    score: float
    ranges: tuple[tuple[int, int], ...]


def _id_of(id: int) -> int:
    if not 0 <= id < 2**64:
        raise ValueError("an id must be from 0 to 2**64 - 1")
    return id


class Entries:
    """What a search box chooses from. Threads may search and change it at once."""

    def __init__(self, texts: Iterable[str] = ()) -> None:
        """Each text's id is its index."""
        self._handle = own(self, make("index_new"), "index_free")
        for index, text in enumerate(texts):
            self.set(index, text)
        require("index_prepare", self._handle)

    @classmethod
    def open(cls, path: "str | os.PathLike[str]") -> "Entries":
        """Opens an .emx file, or a list whose ids are its line numbers."""
        made = cls.__new__(cls)
        made._handle = own(made, make("index_open", name_of(path), None), "index_free")
        return made

    def __len__(self) -> int:
        return int(call("index_count", self._handle))

    def set(self, id: int, text: str, weight: float = 0) -> None:
        """Adds or replaces an entry. Of those that match equally well, the heavier comes first."""
        require("index_add", self._handle, _id_of(id), *sized(text), weight)

    def remove(self, id: int) -> None:
        require("index_remove", self._handle, _id_of(id))

    def save(self, path: "str | os.PathLike[str]") -> None:
        """Writes an .emx file, atomically."""
        require("index_save", self._handle, name_of(path))

    def match(self, query: str, *, limit: int = 10) -> list[Match]:
        """The best entries for words in any order, with typos, the last perhaps unfinished."""
        made = make("index_match", self._handle, *sized(query), count_of(limit, "limit"))
        matches = []
        with using(made, "hits_free") as hits:
            for position in range(call("hits_count", hits)):
                hit = _Hit.from_address(call("hits_get", hits, position))
                text = ctypes.string_at(hit.text, hit.text_size)
                bounds = list(map(indexer(text), hit.bounds[:2 * hit.span_count]))
                matches.append(Match(hit.id, text.decode(errors="replace"), hit.weight, hit.score,
                                     tuple(zip(bounds[::2], bounds[1::2]))))
        return matches
