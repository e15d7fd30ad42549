"""Times one native peer on one input: main.py MODULE.FUNCTION INPUT FILE SAMPLE SECONDS.

A peer is a function in a module of this folder. It takes a Question, builds the peer's graph, which
is not timed, and returns two functions: the job, and one that turns the job's result into a number.
A third, if there is one, runs untimed before each call.

Prints "milliseconds answer", or names the library that is missing and exits with 3.
"""

import importlib
import sys
import time

ABSENT = 3


def main(peer, name, path, sample_size, seconds):
    module, function = peer.split(".")
    try:
        from question import Question

        prepare = getattr(importlib.import_module(module), function)
        job, to_answer, *resets = prepare(Question(name, path, int(sample_size)))
    except ImportError as missing:
        print(missing, file=sys.stderr)
        sys.exit(ABSENT)
    best = float("inf")
    deadline = time.perf_counter() + float(seconds)
    while time.perf_counter() < deadline:
        for reset in resets:
            reset()
        start = time.perf_counter()
        result = job()
        best = min(best, time.perf_counter() - start)
    print(1000 * best, float(to_answer(result)))


if __name__ == "__main__":
    main(*sys.argv[1:])
