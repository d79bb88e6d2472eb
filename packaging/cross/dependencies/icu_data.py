"""Writes NAME.c, which holds the part of ICU's 30 MB of data that Emend uses.

Usage: icu_data.py ICU_SOURCE_FOLDER NAME, where NAME is icudata or icudata_small.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

ICUPKG = "/usr/sbin/icupkg"
ALWAYS = r"cnvalias\.icu|nfkc\.nrm|uemoji\.icu|ulayout\.icu|brkitr/(root\.res|word\.brk)"
# The encodings that Hunspell dictionaries come in: ISO 8859, KOI8, TIS-620 and two of Windows.
HUNSPELL_ENCODINGS = (r"(ibm-(874|878|91[2-6]|92[013]|1089|1168|5012|534[78]|9005)_.*"
                      r"|iso-8859_1[014]-.*)\.cnv")
# Some of these are stored as their differences from another.
EAST_ASIAN_ENCODINGS = (r"(ibm-943_P15A.*|euc-jp-2007|gb18030|ibm-970_.*|ibm-1383_.*|ibm-5478_.*"
                        r"|ibm-13(63|73|86)_.*|windows-9(36|49|50)-2000)\.cnv")
# No table for an encoding with one byte to a character is larger.
MAX_SINGLE_BYTE_TABLE_SIZE = 8000


def is_wanted(name: str, size: int, is_small: bool) -> bool:
    if re.fullmatch(rf"{ALWAYS}|{HUNSPELL_ENCODINGS}|brkitr/(res_index\.res|thaidict\.dict)", name):
        return True
    is_single_byte = name.endswith(".cnv") and size <= MAX_SINGLE_BYTE_TABLE_SIZE
    return not is_small and (
        is_single_byte or bool(re.fullmatch(rf"{EAST_ASIAN_ENCODINGS}|brkitr/.*\.dict", name)))


def trimmed(whole: Path, is_small: bool) -> bytes:
    with tempfile.TemporaryDirectory() as scratch:
        items = Path(scratch, "items")
        (items / "brkitr").mkdir(parents=True)
        subprocess.run([ICUPKG, "-x", "*", "-d", items, whole], check=True)
        names = [path.relative_to(items).as_posix() for path in items.rglob("*.*")]
        listing = Path(scratch, "wanted.txt")
        listing.write_text("".join(f"{name}\n" for name in sorted(names)
                                   if is_wanted(name, (items / name).stat().st_size, is_small)))
        output = Path(scratch, whole.name)
        subprocess.run([ICUPKG, "--ignore-deps", "-tl", "-s", items, "-a", listing, "new", output],
                       check=True)
        return output.read_bytes()


def main(source: str, name: str) -> None:
    whole = next(Path(source, "source/data/in").glob("icudt*l.dat"))
    data = trimmed(whole, name.endswith("_small"))
    # A string compiles many times faster than a list of numbers.
    lines = ('"' + "".join(f"\\{byte:o}" for byte in data[start:start + 1000]) + '"\n'
             for start in range(0, len(data), 1000))
    Path(f"{name}.c").write_text(
        f"__attribute__((aligned(16))) const char {whole.stem[:-1]}_dat[] =\n{''.join(lines)};\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
