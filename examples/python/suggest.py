#!/usr/bin/env python3
"""Prints the suggestions for each misspelt word among its arguments: suggest.py WORD...

It needs the package in bindings/python, which docs/python.md describes.
"""

import sys

from emend import Checker

checker = Checker("en_US")
for typed in sys.argv[1:]:
    if not checker.is_correct(typed):
        print(f"{typed}: {', '.join(checker.suggest(typed))}")
