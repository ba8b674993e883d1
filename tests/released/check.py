#!/usr/bin/env python3
"""Has semcheck read what a release wrote, as record.py stored it: check.py BIN TABLE

Each file has to be accepted, and each of its findings to have the verdict of that release or a
stronger one. There may be more findings, where an end that had no verdict has gained one.
"""

import sys
import tarfile
import tempfile
from pathlib import Path

from record import HERE, check

# An end that is pruned claims nothing of other answers, and so least.
AS_GOOD_AS = {
    "proved": {"proved"},
    "complete": {"complete"},
    "pruned": {"pruned", "conditional", "complete"},
    "conditional": {"conditional", "complete", "proved"},
}


def complaint(report, released):
    if not report["ok"]:
        return f"{report['verdict']} at line {report.get('line')}: {report['reason']}"
    verdicts = [finding["verdict"] for finding in report["findings"]]
    later = iter(verdicts)
    if all(any(now in AS_GOOD_AS[then] for now in later) for then in released):
        return None
    return f"was {' '.join(released)}, and is {' '.join(verdicts)}"


def complaints(commands, table):
    (program,) = (HERE / "programs").glob(f"{table.stem}.*")
    rows = [line.split("\t") for line in table.read_text(encoding="utf-8").splitlines()]
    with tempfile.TemporaryDirectory() as folder, tarfile.open(table.with_suffix(".tar.xz")) as archive:
        for name, _, _ in rows:
            Path(folder, name).write_bytes(archive.extractfile(name).read())
        reports = check(commands, program, folder, [name for name, _, _ in rows])
    if not rows or len(reports) != len(rows):
        yield f"semcheck reported on {len(reports)} of {len(rows)} files"
    for report, (name, verdicts, query) in zip(reports, rows):
        if found := complaint(report, verdicts.split()):
            yield f"{name}  {query}\n    {found}"


if __name__ == "__main__":
    sys.exit("\n".join(complaints(Path(sys.argv[1]).resolve(), Path(sys.argv[2]))) or None)
