#!/usr/bin/env python3
"""Rewrites the output in the `console` blocks of the pages that the Manual tests keep true."""

import os
import subprocess
from pathlib import Path

TOP = Path(__file__).resolve().parents[3]


def output_of(command: str) -> str:
    environment = {**os.environ, "PATH": f"{TOP / 'build/bin'}:{os.environ['PATH']}"}
    environment.pop("COLUMNS", None)
    line = ["bash", "-c", f"{command} 2>&1"]
    return subprocess.run(line, cwd=TOP, env=environment, stdout=subprocess.PIPE, check=False).stdout.decode()


def refresh(page: Path) -> None:
    text = ""
    inside = False
    for line in page.read_text(encoding="utf-8").splitlines():
        if line.startswith("```"):
            inside = line == "```console"
        elif inside:
            if line.startswith("$ "):
                text += f"{line}\n{output_of(line[2:])}"
            continue
        text += f"{line}\n"
    page.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    for name in ("tour.md", "analysis.md", "rules.md", "linear.md"):
        refresh(TOP / "docs" / name)
