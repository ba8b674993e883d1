#!/usr/bin/env python3
"""Has the commands of a release write certificates and outlines: record.py BIN VERSION [PROGRAM...]

Each `?-` line of a program is run on every machine that takes it, and with --iso if the program's
name says so. VERSION/NAME.tar.xz gets the files, and VERSION/NAME.txt what that release's semcheck
says of each: its name, the verdicts of its findings, and the query.
"""

import io
import json
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
MACHINES = ["prolog", "backchain", "goalstack", "backtrack", "breadth", "fixpoint", "linear"]
WAYS = {
    **{f"{machine}.jsonl": [f"--machine={machine}", "--certificate"] for machine in MACHINES},
    "right.jsonl": ["--machine=backtrack", "--select=right", "--certificate"],
    "outline.proof": ["--show=proof", "--format=outline", "--output"],
}
BUDGET = ["--answers=6", "--steps=3000"]


def dialect_of(program):
    return ["--iso"] if program.stem == "iso" else []


def check(commands, program, folder, names):
    """What semcheck says of each file, as its JSON."""
    line = [commands / "semcheck", "--json", *dialect_of(program), program, *names]
    output = subprocess.run(line, cwd=folder, stdout=subprocess.PIPE, check=False).stdout
    return [json.loads(report) for report in output.splitlines()]


def write_files(commands, program, folder):
    """Gives the query of each file that was written."""
    queries = [line for line in program.read_text(encoding="utf-8").splitlines() if line.startswith("?- ")]
    runs = [("all.jsonl", ["--certificate"], [])] + [
        (f"{number:02}-{way}", options, [query])
        for number, query in enumerate(queries, 1)
        for way, options in WAYS.items()
    ]
    written = {}
    for name, options, query in runs:
        line = [commands / "semrun", *BUDGET, *dialect_of(program), *options, name, program, *query]
        subprocess.run(line, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, check=False)
        if (folder / name).exists():
            written[name] = "".join(query) or "every query, in one session"
    return written


def record(commands, program, release):
    with (
        tempfile.TemporaryDirectory() as scratch,
        tarfile.open(release / f"{program.stem}.tar.xz", "w:xz") as archive,
        open(release / f"{program.stem}.txt", "w", encoding="utf-8") as table,
    ):
        folder = Path(scratch)
        written = write_files(commands, program, folder)
        for report in check(commands, program, folder, written):
            name = report["file"]
            if not report["ok"]:
                print(f"left out {program.name} {name}, {written[name]}: {report['reason']}", file=sys.stderr)
            else:
                content = (folder / name).read_bytes()
                entry = tarfile.TarInfo(name)
                entry.size = len(content)
                archive.addfile(entry, io.BytesIO(content))
                verdicts = " ".join(finding["verdict"] for finding in report["findings"])
                print(name, verdicts, written[name], sep="\t", file=table)


if __name__ == "__main__":
    (HERE / sys.argv[2]).mkdir(exist_ok=True)
    for source in sys.argv[3:] or sorted((HERE / "programs").iterdir()):
        record(Path(sys.argv[1]).resolve(), Path(source).resolve(), HERE / sys.argv[2])
