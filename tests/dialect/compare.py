#!/usr/bin/env python3
"""Runs a table of goals under swipl and under semrun --dialect=swi: compare.py BIN TABLE

A table is a file of goals, each ending in a dot. They run in order, in one process, so a goal may
load a library or assert clauses for the later ones. Each must give the same first answers, the same
output and the same formal error term on both.
"""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from textwrap import indent

DRIVER = Path(__file__).resolve().with_name("driver.pl")
GOAL_MARK = "\n=== goal "
END_MARK = "\n=== end\n"
SECONDS = 120


def run(command: list[str]) -> subprocess.CompletedProcess[str]:
    with tempfile.TemporaryDirectory() as folder:
        return subprocess.run(
            command,
            cwd=folder,
            env={**os.environ, "LC_ALL": "C.UTF-8"},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            timeout=SECONDS,
            check=False,
        )


def swipl_transcript(query: str) -> tuple[str, str]:
    """What the driver printed, and what else was said."""
    result = run(["swipl", "-q", "-f", "none", "-g", query, "-t", "halt", str(DRIVER)])
    return result.stdout, result.stderr


def semrun_transcript(commands: Path, query: str) -> tuple[str, str]:
    options = ["--dialect=swi", "--json", "--steps=100000000"]
    result = run([str(commands / "semrun"), *options, str(DRIVER), query])
    lines = [line for line in result.stdout.split("\n") if line]
    return "".join(json.loads(line).get("output", "") for line in lines), result.stderr + "".join(lines[-1:])


def reports(transcript: str) -> list[str]:
    return transcript.removesuffix(END_MARK).split(GOAL_MARK)[1:]


def shown(engine: str, report: str) -> str:
    return f"  {engine}\n" + indent("\n".join(filter(None, report.split("\n"))), "    ")


def complaints(commands: Path, table: Path) -> Iterator[str]:
    query = f"driver_run('{table}')"
    transcripts = {"swipl": swipl_transcript(query), "semrun": semrun_transcript(commands, query)}
    theirs, ours = (reports(transcript) for transcript, _ in transcripts.values())
    for wanted, got in zip(theirs, ours):
        if wanted != got:
            goal = wanted.split("\n")[0] + "\n"
            yield goal + shown("swipl", wanted.removeprefix(goal)) + "\n" + shown("semrun", got.removeprefix(goal))
    for engine, (transcript, remarks) in transcripts.items():
        if not transcript.endswith(END_MARK):
            yield f"{engine} stopped in or after goal {len(reports(transcript))}: {remarks[-1000:]}"
    if not theirs or len(theirs) != len(ours):
        yield f"swipl ran {len(theirs)} goals, and semrun {len(ours)}"
    print(f"{table.name}: {sum(wanted == got for wanted, got in zip(theirs, ours))} of {len(theirs)} goals agree")


if __name__ == "__main__":
    sys.exit("\n".join(complaints(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve())) or None)
