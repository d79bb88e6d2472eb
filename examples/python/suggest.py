#!/usr/bin/env python3
"""Prints the suggestions for each misspelt word among its arguments: suggest.py WORD...

EMEND_LIBRARY may name the library, if it is not installed where the system looks.
"""

import os
import sys
from ctypes import CDLL, POINTER, byref, c_char_p, c_int, c_size_t, c_void_p
from typing import Any

HANDLE = c_void_p
RESULT = POINTER(HANDLE)

# From emend.h. Without these, ctypes would cut pointers and sizes down to an int.
PROTOTYPES: dict[str, tuple[Any, list[Any]]] = {
    "emend_last_error": (c_char_p, []),
    "emend_dictionary_open": (c_int, [c_char_p, HANDLE, RESULT]),
    "emend_dictionary_free": (None, [HANDLE]),
    "emend_checker_new": (c_int, [HANDLE, RESULT]),
    "emend_checker_free": (None, [HANDLE]),
    "emend_checker_check_word": (c_int, [HANDLE, c_char_p, c_size_t, POINTER(c_int)]),
    "emend_checker_suggest": (c_int, [HANDLE, c_char_p, c_size_t, c_size_t, RESULT]),
    "emend_words_count": (c_size_t, [HANDLE]),
    "emend_words_text": (c_char_p, [HANDLE, c_size_t, POINTER(c_size_t)]),
    "emend_words_free": (None, [HANDLE]),
}

library = CDLL(os.environ.get("EMEND_LIBRARY") or "libemend.so.1")
for name, (result_type, argument_types) in PROTOTYPES.items():
    function = getattr(library, name)
    function.restype, function.argtypes = result_type, argument_types


def require(status: int) -> None:
    if status != 0:
        raise RuntimeError(library.emend_last_error().decode(errors="replace"))


class Checker:
    """Serves one thread at a time. Use it in a `with` statement."""

    def __init__(self, language: str) -> None:
        dictionary, self._handle = HANDLE(), HANDLE()
        require(library.emend_dictionary_open(language.encode(), None, byref(dictionary)))
        status = library.emend_checker_new(dictionary, byref(self._handle))
        library.emend_dictionary_free(dictionary)  # The checker keeps it alive.
        require(status)

    def __enter__(self) -> "Checker":
        return self

    def __exit__(self, *_: object) -> None:
        library.emend_checker_free(self._handle)
        self._handle = HANDLE()

    def accepts(self, word: str) -> bool:
        text, is_correct = word.encode(), c_int()
        require(library.emend_checker_check_word(self._handle, text, len(text), byref(is_correct)))
        return bool(is_correct)

    def suggest(self, word: str, limit: int = 5) -> list[str]:
        text, words = word.encode(), HANDLE()
        require(library.emend_checker_suggest(self._handle, text, len(text), limit, byref(words)))
        try:
            return [library.emend_words_text(words, index, None).decode()
                    for index in range(library.emend_words_count(words))]
        finally:
            library.emend_words_free(words)


if __name__ == "__main__":
    with Checker("en_US") as checker:
        for typed in sys.argv[1:]:
            if not checker.accepts(typed):
                print(f"{typed}: {', '.join(checker.suggest(typed))}")
