"""Prints census.txt: the closed flat, Nil and Sol manifolds of Regina's censuses up to 11 tetrahedra.

Needs the PyPI package regina. With --all it takes every triangulation, not just the first of each.
"""
import bz2
import re
import sys
from fractions import Fraction
from pathlib import Path

import regina

HEAD = """\
# The closed flat, Nil and Sol 3-manifolds with up to 11 tetrahedra, drawn by census.py.
# Credit: the closed censuses of Regina {}, by Benjamin Burton, Ryan Budney, William Pettersson
# and others, https://regina-normal.github.io. Regina also computed the presentations.
# Name; isomorphism signature; number of generators; relators, with capitals for inverses."""
EULER = {"S2": 2, "RP2": 1, "D_": 1, "T": 0, "KB": 0, "M_": 0, "A=": 0}
HALF = r"SFS \[D: \(2,1\) \(2,1\)\]"


def records(name):
    """Regina cannot list a census. Its file holds bzip2 blocks of signatures and names."""
    data = (Path(regina.__file__).parent / "pyCensus" / name).read_bytes()
    for start in re.finditer(b"BZh91AY", data):
        block = bz2.BZ2Decompressor().decompress(data[start.start():])
        for found in re.finditer(rb"(?s)(.)(.)\x00(?=[a-l])", block):
            middle = found.end() + found[1][0]
            text = block[middle:middle + found[2][0]].decode("latin-1")
            if re.fullmatch(r"[ -~]+ : #\d+", text):
                yield text, block[found.end():middle].decode()


def is_solvable(name):
    """Torus and Klein bottle bundles, semi-bundles, and Seifert spaces over flat orbifolds."""
    if re.match(r"(T|KB)\S* x", name) or re.fullmatch(rf"{HALF} U/m {HALF}, m = [^=]*", name):
        return True
    seifert = re.fullmatch(r"SFS \[([^]/:]+)(/\w+)?(:[^]]*)?\]", name)
    if not seifert or seifert[1] not in EULER:
        return False
    orders = map(int, re.findall(r"\((\d+),", seifert[3] or ""))
    return EULER[seifert[1]] == sum(1 - Fraction(1, order) for order in orders)


def spelt(relator):
    def power(term):
        letter = chr(ord("a" if term.exponent > 0 else "A") + term.generator)
        return letter + (str(abs(term.exponent)) if abs(term.exponent) > 1 else "")
    return "".join(map(power, relator.terms()))


print(HEAD.format(regina.versionString()))
for census in ["closed-or-census-11.tdb", "closed-nor-census-11.tdb"]:
    for text, signature in sorted(records(census), key=lambda record: (len(record[1]), record)):
        name, number = text.split(" : #")
        if is_solvable(name) and (number == "1" or "--all" in sys.argv):
            group = regina.Triangulation3(signature).group()
            relators = ",".join(map(spelt, group.relations()))
            print(name, signature, group.countGenerators(), relators, sep="; ")
