#!/usr/bin/env python3
"""Holds the includes under a folder to the layout of docs/architecture.md: layout.py TOP"""

import graphlib
import os
import re
import sys
from pathlib import Path

# Lowest first. A folder may include those of its own floor and of lower ones.
FLOORS = [
    ["semantics"],
    ["machines", "checker"],
    ["semrun/core"],
    ["semrun/views", "semrun/analysis", "semrun/why", "semrun/testing", "semrun/grading"],
    ["semrun/cli", "semrun/api", "semrun/web"],
    ["tests"],
]
STRANGERS = {"machines", "checker"}
# These serve any front end, and so know of no command line, terminal, signal or process.
PORTABLE = {"semrun/core", "semrun/views", "semrun/analysis", "semrun/why", "semrun/grading"}
PROCESS_HEADER = re.compile(
    r"CLI/|sys/|semantics/command/|csignal$|iostream$|(signal|unistd|termios|spawn|poll|fcntl|histedit)\.h$"
)
INCLUDE = re.compile(r'^\s*#\s*include\s*([<"])([^>"]+)[>"]', re.MULTILINE)

FLOOR_OF = {part: number for number, parts in enumerate(FLOORS) for part in parts}
TOPS = sorted({part.split("/")[0] for part in FLOOR_OF})


def read_includes(top):
    """For each source file, what it includes: the project's files by their path from the top."""
    includes = {}
    for file in sorted(file for name in TOPS for file in (top / name).rglob("*")):
        if file.suffix not in (".h", ".cpp") or "node_modules" in file.parts:
            continue
        includes[file.relative_to(top).as_posix()] = [
            os.path.relpath(file.parent / name, top) if quote == '"' and (file.parent / name).exists() else name
            for quote, name in INCLUDE.findall(file.read_text(encoding="utf-8"))
        ]
    return includes


def part_of(path):
    return next((part for part in FLOOR_OF if path.startswith(part + "/")), None)


def trespasses(includes):
    for file, names in includes.items():
        own = part_of(file)
        if own is None:
            yield f"{file} is on no floor"
            continue
        for name in names:
            other = part_of(name)
            if own in PORTABLE and PROCESS_HEADER.match(name):
                yield f"{file} includes {name}, which only a front end may know"
            elif {own, other} == STRANGERS:
                yield f"{file} includes {name}, but machines and checker must not know each other"
            elif other is not None and FLOOR_OF[other] > FLOOR_OF[own]:
                yield f"{file} includes {name}, which is on a higher floor"


def circles_at(includes, depth):
    """With each folder deeper than `depth` counted as part of its ancestor there."""

    def folder(path):
        return "/".join(path.split("/")[:-1][:depth])

    uses = {}
    for file, names in includes.items():
        for name in names:
            if part_of(name) is not None and folder(name) != folder(file):
                uses.setdefault(folder(file), {}).setdefault(folder(name), f"{file} includes {name}")
    while True:
        try:
            graphlib.TopologicalSorter(uses).prepare()
            return
        except graphlib.CycleError as error:
            circle = error.args[1][::-1]
            reasons = [uses[user].pop(used) for user, used in zip(circle, circle[1:])]
            yield "\n    ".join(["a circle: " + " -> ".join(circle), *reasons])


def complaints(top):
    includes = read_includes(top)
    if not includes:
        return [f"there is no source under {top}"]
    deepest = max(file.count("/") for file in includes)
    circles = {circle for depth in range(1, deepest + 1) for circle in circles_at(includes, depth)}
    return [*trespasses(includes), *sorted(circles)]


if __name__ == "__main__":
    sys.exit("\n".join(complaints(Path(sys.argv[1]).resolve())) or None)
