"""Finds libemend, and calls it."""

import ctypes
import functools
import os
import shutil
import sys
import weakref
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from ctypes import POINTER, byref, c_char_p, c_double, c_int, c_size_t, c_uint64, c_void_p
from pathlib import Path
from typing import Any

# The result and the arguments of each function in emend.h. Without them, ctypes would cut pointers
# and sizes down to an int.
_TYPES = {"-": None, "i": c_int, "z": c_size_t, "q": c_uint64, "d": c_double, "p": c_void_p,
          "s": c_char_p, "Z": POINTER(c_size_t)}
_PROTOTYPES = {
    "last_error": "s",
    "words_count": "zp", "words_text": "ppzZ", "words_free": "-p",
    "dictionary_open": "ispp", "dictionary_language": "sp", "dictionary_free": "-p",
    "compiler_new": "isp", "compiler_add_word": "ipszd", "compiler_build": "ippp",
    "compiler_free": "-p",
    "checker_new": "ipp", "checker_add_dictionary": "ipp", "checker_free": "-p",
    "checker_add_word": "ipsz", "checker_ignore_word": "ipsz", "checker_check_word": "ipszp",
    "checker_suggest": "ipszzp", "checker_suggest_in_text": "ipszzzzp",
    "checker_complete_in_text": "ipszzzizp", "checker_correct": "ipszpp",
    "checker_set_reported": "ipi", "checker_check_text": "ipszszp",
    "findings_count": "zp", "findings_get": "ppz", "findings_rule": "spz",
    "findings_message": "spz", "findings_free": "-p",
    "index_new": "ip", "index_open": "ispp", "index_add": "ipqszd", "index_remove": "ipq",
    "index_prepare": "ip", "index_count": "zp", "index_save": "ips", "index_match": "ipszzp",
    "index_free": "-p",
    "hits_count": "zp", "hits_get": "ppz", "hits_free": "-p",
}
# The statuses, in order from 1.
_CODES = ("invalid-argument", "not-found", "input-output", "bad-input", "newer-format",
          "limit-exceeded", "unsupported", "cancelled", "out-of-memory", "internal")
_FILE = {"win32": "bin/emend.dll", "darwin": "lib/libemend.1.dylib"}.get(
    sys.platform, "lib/libemend.so.1")


class Error(Exception):
    """What Emend raises. `code` is a name such as "not-found" or "bad-input"."""

    def __init__(self, message: str, code: str = "internal") -> None:
        super().__init__(message)
        self.code = code


def _location() -> str:
    if chosen := os.environ.get("EMEND_LIBRARY"):
        return chosen
    command = shutil.which("emend")
    if command and (beside := Path(command).resolve().parent.parent / _FILE).exists():
        return str(beside)
    return Path(_FILE).name


@functools.cache
def _functions() -> dict[str, Any]:
    location = _location()
    try:
        library = ctypes.CDLL(location)
        functions = {name: getattr(library, f"emend_{name}") for name in _PROTOTYPES}
    except OSError as cause:
        raise Error(f"{cause}; install Emend, or name its library in EMEND_LIBRARY",
                    "not-found") from cause
    except AttributeError as cause:
        raise Error(f"{location} is older than this package", "unsupported") from cause
    for name, letters in _PROTOTYPES.items():
        functions[name].restype, *arguments = (_TYPES[letter] for letter in letters)
        functions[name].argtypes = arguments
    return functions


def call(name: str, *arguments: object) -> Any:
    return _functions()[name](*arguments)


def require(name: str, *arguments: object) -> None:
    """Calls a function that returns a status, and raises its error."""
    if status := call(name, *arguments):
        raise Error(call("last_error").decode(errors="replace"),
                    _CODES[min(status, len(_CODES)) - 1])


def make(name: str, *arguments: object) -> c_void_p:
    """Calls a function that stores a handle through its last argument."""
    handle = c_void_p()
    require(name, *arguments, byref(handle))
    return handle


def own(owner: object, handle: c_void_p, free: str) -> c_void_p:
    """Frees the handle with its owner, but not at exit, when a thread may still be using it."""
    weakref.finalize(owner, call, free, handle).atexit = False
    return handle


@contextmanager
def using(handle: c_void_p, free: str) -> Iterator[c_void_p]:
    try:
        yield handle
    finally:
        call(free, handle)


def encode(text: str) -> bytes:
    if not isinstance(text, str):
        raise TypeError(f"expected a string, not {type(text).__name__}")
    return text.encode(errors="surrogatepass")


def sized(text: str) -> tuple[bytes, int]:
    encoded = encode(text)
    return encoded, len(encoded)


def name_of(name: "str | os.PathLike[str] | None") -> bytes | None:
    encoded = None if name is None else os.fsencode(name)
    if encoded and b"\0" in encoded:
        raise ValueError("a name cannot hold NUL")
    return encoded


def count_of(count: int, what: str) -> int:
    if count < 0:
        raise ValueError(f"{what} must be 0 or more")
    return min(count, 2**31 - 1)


def decode(start: int | None, size: int) -> str:
    return ctypes.string_at(start or 0, size).decode(errors="replace") if size else ""


def words_of(words: c_void_p | int | None) -> list[str]:
    size = c_size_t()
    return [decode(call("words_text", words, index, byref(size)), size.value)
            for index in range(call("words_count", words))]


def make_words(name: str, *arguments: object) -> list[str]:
    with using(make(name, *arguments), "words_free") as words:
        return words_of(words)


def indexer(encoded: bytes) -> Callable[[int], int]:
    """Turns offsets in UTF-8 into indexes of the string. It is quickest if they ascend."""
    continuations = bytes(range(0x80, 0xC0))
    last_offset = last_index = 0

    def index_of(offset: int) -> int:
        nonlocal last_offset, last_index
        between = encoded[min(offset, last_offset):max(offset, last_offset)]
        count = len(between.translate(None, continuations))
        last_index += count if offset > last_offset else -count
        last_offset = offset
        return last_index

    return index_of
