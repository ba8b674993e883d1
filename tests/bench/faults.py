"""Prints the table of faults in docs/testing.md.

usage: faults.py BIN_FOLDER [SEEDS]
"""

import json
import statistics
import subprocess
import sys
from collections import Counter
from pathlib import Path
from typing import Any

from clock import processor_time


def records(*command: str) -> list[dict[str, Any]]:
    return [json.loads(line) for line in subprocess.run(command, capture_output=True, check=False).stdout.splitlines()]


def main(bin_folder: str, seeds: str = "9") -> None:
    semrun = str(Path(bin_folder) / "semrun")
    slowest, most_clauses = 0.0, 0
    print("| fault | machine | the wrong rule | caught by | median cases |\n|---|---|---|---|--:|")
    for fault in records(semrun, "faults", "--json"):
        runs = []
        for seed in range(1, int(seeds) + 1):
            before = processor_time()
            runs.append(records(semrun, "test", "--json", f"--seed={seed}", f"--fault={fault['fault']}")[-1])
            slowest = max(slowest, processor_time() - before)
            if runs[-1]["ok"]:
                sys.exit(f"{fault['fault']} is not caught with --seed={seed}")
            most_clauses = max(most_clauses,
                               sum(not line.startswith(":-") for line in runs[-1]["program"].splitlines()))
        caught_by = Counter(run["property"] for run in runs).most_common(1)[0][0]
        description = fault["description"].replace("\\", "\\\\")
        print(f"| `{fault['fault']}` | {fault['machine']} | {description} | {caught_by} "
              f"| {statistics.median(run['cases'] for run in runs):.0f} |", flush=True)
    print(f"\nThe slowest run took {slowest:.1f} s, and the longest counterexample has {most_clauses} clauses.")


if __name__ == "__main__":
    main(*sys.argv[1:])
