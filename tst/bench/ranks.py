"""Times FLINT for tst/bench/ranks.g.

The input is a list of a square matrix and some vectors. The output is a GAP list of the
determinant and of whether each vector is an integral combination of the rows, each with its time
in nanoseconds.
"""

import json
import sys
import time
from typing import Callable, TypeVar

from flint import fmpz_mat

T = TypeVar("T")


def timed(call: Callable[[], T]) -> tuple[int, T]:
    """The best of five calls, and of fewer once they have taken 0.2 s."""
    times: list[int] = []
    while True:
        start = time.perf_counter_ns()
        answer = call()
        times.append(time.perf_counter_ns() - start)
        if len(times) == 5 or sum(times) > 2 * 10**8:
            return min(times), answer


def main() -> None:
    rows, *vectors = json.load(sys.stdin)
    matrix = fmpz_mat(rows).transpose()
    nanoseconds, determinant = timed(matrix.det)
    results = [f"rec(time := {nanoseconds}, answer := {determinant})"]
    for vector in vectors:
        column = fmpz_mat([[entry] for entry in vector])
        nanoseconds, solution = timed(lambda column=column: matrix.solve(column))
        integral = all(entry.q == 1 for entry in solution.entries())
        results.append(f"rec(time := {nanoseconds}, answer := {str(integral).lower()})")
    print(f"[{', '.join(results)}]")


if __name__ == "__main__":
    main()
