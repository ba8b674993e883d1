#!/usr/bin/env python3
"""Runs a whole program under swipl and under semrun --dialect=swi: homework.py BIN PROGRAM

Its main/0 must succeed and print the same on both. Its unit tests, which may be in a .plt file beside
it, must pass on both, and as many must have run.
"""

import json
import re
import sys
from collections.abc import Iterator
from difflib import unified_diff
from pathlib import Path

from compare import run

PASSED = re.compile(r"(?:(\d+) )?(?:tests? )?passed(?:,|$)", re.MULTILINE)


def swipl(files: list[Path], goal: str) -> tuple[bool, str, str]:
    """Whether the goal succeeded, its output, and what else was said."""
    loads = ", ".join(f"consult('{file}')" for file in files)
    result = run(["swipl", "-f", "none", "-g", loads, "-g", goal, "-t", "halt"])
    return result.returncode == 0, result.stdout, result.stderr


def semrun(commands: Path, file: Path, goal: str) -> tuple[bool, str, str]:
    result = run([str(commands / "semrun"), "--dialect=swi", "--json", "--answers=1", str(file), goal])
    events = [json.loads(line) for line in result.stdout.split("\n") if line]
    output = "".join(event.get("output", "") for event in events)
    errors = "".join(f"{event}\n" for event in events if "error" in event)
    return any("answer" in event for event in events), output, result.stderr + errors


def tests_passed(report: str) -> int:
    """swipl ends with `All 3 tests passed` or `test passed`, and semrun with `tests: 3 passed`."""
    counts = PASSED.findall(report)
    return int(counts[-1] or 1) if counts else 0


def complaints(commands: Path, program: Path) -> Iterator[str]:
    files = [file for file in (program, program.with_suffix(".plt")) if file.exists()]
    mains = {"swipl": swipl([program], "main"), "semrun": semrun(commands, program, "main")}
    tests = {"swipl": swipl(files, "run_tests"), "semrun": semrun(commands, files[-1], "run_tests")}
    for engine, (succeeded, output, remarks) in mains.items():
        if not succeeded or not output or remarks:
            yield f"main should succeed under {engine}, with output and no remark:\n{remarks}"
    yield from unified_diff(*(output.split("\n") for _, output, _ in mains.values()), *mains, lineterm="")
    for engine, (succeeded, _, report) in tests.items():
        if not succeeded:
            yield f"run_tests fails under {engine}:\n{report}"
    theirs, ours = (tests_passed(report) for _, _, report in tests.values())
    if not theirs or theirs != ours:
        yield f"{theirs} tests passed under swipl, and {ours} under semrun"


if __name__ == "__main__":
    sys.exit("\n".join(complaints(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve())) or None)
