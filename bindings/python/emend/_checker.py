import os
import threading
from collections.abc import Collection, Iterable, Mapping
from ctypes import Structure, byref, c_int, c_size_t, c_uint, c_void_p
from dataclasses import dataclass
from typing import Literal

from ._entries import Entries
from ._library import (call, count_of, decode, encode, indexer, make, make_words, name_of, own,
                       require, sized, using, words_of)

Kind = Literal["typo", "unknown", "term", "usage"]
_KINDS: dict[int, Kind] = {0: "typo", 1: "unknown", 2: "term", 3: "usage"}
_REPORTED = {"typos": 1, "usage": 4}
_REPORT_ALL = 7
_EDITS_BY_LENGTH = -1


class _Finding(Structure):
    _fields_ = [("offset", c_size_t), ("length", c_size_t), ("word", c_void_p),
                ("word_size", c_size_t), ("kind", c_uint), ("is_fixable", c_int),
                ("suggestions", c_void_p)]


@dataclass(frozen=True)
class Finding:
    """`text[start:end]` is what to underline or replace.

    `fixable` says that the first suggestion is safe to put there without asking.
    """

    start: int
    end: int
    word: str
    kind: Kind
    rule: str
    message: str
    suggestions: tuple[str, ...]
    fixable: bool


class Dictionary:
    """The words of a language. It never changes, so checkers and threads can share it."""

    def __init__(self, name: "str | os.PathLike[str]" = "en_US") -> None:
        """`name` is a language tag, or the path of an .emd file, a Hunspell .dic or a word list."""
        self._handle = own(self, make("dictionary_open", name_of(name), None), "dictionary_free")

    @classmethod
    def from_words(cls, words: Iterable[str] | Mapping[str, float],
                   language: str | None = None) -> "Dictionary":
        """Compiles words. A mapping gives each a count of its uses, which ranks it."""
        with using(make("compiler_new", name_of(language)), "compiler_free") as compiler:
            for word in words:
                count = words[word] if isinstance(words, Mapping) else 0
                require("compiler_add_word", compiler, *sized(word), count)
            made = cls.__new__(cls)
            made._handle = own(made, make("compiler_build", compiler, None), "dictionary_free")
            return made

    @property
    def language(self) -> str:
        return bytes(call("dictionary_language", self._handle)).decode(errors="replace")


class Checker:
    """Checks and corrects text. Threads that share one take turns, so give each its own."""

    def __init__(self, *dictionaries: "Dictionary | str | os.PathLike[str]") -> None:
        """A word is correct if any of the dictionaries has it. The default is en_US."""
        first, *others = (each if isinstance(each, Dictionary) else Dictionary(each)
                          for each in dictionaries or ["en_US"])
        self._handle = own(self, make("checker_new", first._handle), "checker_free")
        self._lock = threading.Lock()
        for other in others:
            require("checker_add_dictionary", self._handle, other._handle)

    def check(self, text: str, *, format: str | None = None, suggestions: int = 5,
              only: Collection[Literal["typos", "usage"]] | None = None) -> list[Finding]:
        """The findings in order. `format` is a file extension, such as "md" or "py"."""
        if only is not None and not set(only) <= set(_REPORTED):
            raise ValueError('only takes a list of "typos" and "usage"')
        reported = _REPORT_ALL if only is None else sum(_REPORTED[kind] for kind in set(only))
        encoded = encode(text)
        with self._lock:
            require("checker_set_reported", self._handle, reported)
            made = make("checker_check_text", self._handle, encoded, len(encoded), name_of(format),
                        count_of(suggestions, "suggestions"))
        index_of = indexer(encoded)
        results = []
        with using(made, "findings_free") as findings:
            for index in range(call("findings_count", findings)):
                found = _Finding.from_address(call("findings_get", findings, index))
                results.append(Finding(
                    index_of(found.offset), index_of(found.offset + found.length),
                    decode(found.word, found.word_size), _KINDS.get(found.kind, "unknown"),
                    call("findings_rule", findings, index).decode(),
                    call("findings_message", findings, index).decode(errors="replace"),
                    tuple(words_of(found.suggestions)), bool(found.is_fixable)))
        return results

    def is_correct(self, word: str) -> bool:
        """Judges `word` as one word, without cutting it up."""
        verdict = c_int()
        with self._lock:
            require("checker_check_word", self._handle, *sized(word), byref(verdict))
        return bool(verdict)

    def suggest(self, word: str, *, limit: int = 5, before: str = "", after: str = "") -> list[str]:
        """Corrections, best first. The text on either side improves their order."""
        count = count_of(limit, "limit")
        with self._lock:
            if not before and not after:
                return make_words("checker_suggest", self._handle, *sized(word), count)
            return make_words("checker_suggest_in_text", self._handle,
                              *sized(before + word + after), len(encode(before)),
                              len(encode(before + word)), count)

    def complete(self, prefix: str, *, limit: int = 10, before: str = "",
                 typos: int | None = None) -> list[str]:
        """Words that start with the prefix, but for `typos`: by default more in a longer one."""
        text, size = sized(before + prefix)
        tolerance = _EDITS_BY_LENGTH if typos is None else count_of(typos, "typos")
        with self._lock:
            return make_words("checker_complete_in_text", self._handle, text, size,
                              len(encode(before)), size, tolerance, count_of(limit, "limit"))

    def correct(self, text: str, *, entries: Entries | None = None) -> str:
        """The most probable meaning of a short text. The words of `entries` are preferred."""
        with self._lock:
            return make_words("checker_correct", self._handle, *sized(text),
                              None if entries is None else entries._handle)[0]

    def add_word(self, word: str) -> None:
        """From now on this checker accepts and suggests the word. Nothing is saved."""
        with self._lock:
            require("checker_add_word", self._handle, *sized(word))

    def ignore_word(self, word: str) -> None:
        """From now on this checker accepts the word, but does not suggest it."""
        with self._lock:
            require("checker_ignore_word", self._handle, *sized(word))
