"""Spell checking, corrections and typo-tolerant search.

This package calls libemend. It looks for it in EMEND_LIBRARY, then beside the `emend` command on
the PATH, then where the system keeps libraries. Offsets are indexes of Python strings.
"""

from ._checker import Checker, Dictionary, Finding
from ._entries import Entries, Match
from ._library import Error

__all__ = ["Checker", "Dictionary", "Entries", "Error", "Finding", "Match"]
