#!/usr/bin/env python3
"""Rewrites the output in the `console` blocks of the pages that the Manual tests keep true, or of those named."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

TOP = Path(__file__).resolve().parents[3]


def output_of(command: str, folder: str) -> str:
    environment = {**os.environ, "PATH": f"{TOP / 'build/bin'}:{os.environ['PATH']}"}
    environment.pop("COLUMNS", None)
    line = ["bash", "-c", f"{command} 2>&1"]
    return subprocess.run(line, cwd=folder, env=environment, stdout=subprocess.PIPE, check=False).stdout.decode()


def refresh(page: Path, folder: str) -> None:
    text = ""
    inside = False
    for line in page.read_text(encoding="utf-8").splitlines():
        if line.startswith("```"):
            inside = line == "```console"
        elif inside:
            if line.startswith("$ "):
                text += f"{line}\n{output_of(line[2:], folder)}"
            continue
        text += f"{line}\n"
    page.write_text(text, encoding="utf-8")


if __name__ == "__main__":
    pages = [*TOP.glob("docs/*.md"), *TOP.glob("corpus/*/README.md")]
    for page in map(Path, sys.argv[1:]) if sys.argv[1:] else pages:
        # As in the tests, the commands of a page share a folder, and may write files there.
        with tempfile.TemporaryDirectory() as scratch:
            (Path(scratch) / "corpus").symlink_to(TOP / "corpus")
            refresh(page, scratch)
