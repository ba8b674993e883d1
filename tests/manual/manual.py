#!/usr/bin/env python3
"""Holds pages of the manual to the commands: manual.py [--refresh] BIN_FOLDER PAGE...

A `console` block has commands after `$ `, each with all that it prints; --refresh rewrites that.
An indented command must not be refused or end in an error. A link has to lead somewhere.
"""

import difflib
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
COMMAND = re.compile(r" {4}((?:semrun|semcheck|swipl|\./dev run|\./dev check) .*)")
SYNOPSIS = re.compile(r"\b(PROGRAM|ASSIGNMENT)\b|\[--")
LINK = re.compile(r"\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?\)")
# An answer, none, a counterexample, or a budget that ran out.
FINE = {0, 1, 3}


class Reader:
    """Types a page's commands in one folder, in which they may write files."""

    def __init__(self, bin_folder, folder):
        self.folder = folder
        (folder / "corpus").symlink_to(TOP / "corpus")
        self.environment = {**os.environ, "PATH": f"{bin_folder}:{os.environ['PATH']}"}
        for name in ("COLUMNS", "SEMRUN_DIALECT"):
            self.environment.pop(name, None)
        self.complaints = []

    def run(self, command):
        return subprocess.run(["bash", "-c", command], cwd=self.folder, env=self.environment, check=False,
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)

    def try_out(self, command):
        ran = self.run(re.sub(r"^\./dev ", "sem", command))
        if ran.returncode not in FINE:
            self.complaints.append(f"{command}\nends with {ran.returncode}: {ran.stdout.decode(errors='replace')}")

    def read(self, text):
        """Gives the page with what its commands print now."""
        true_text, block = "", None
        for line in text.splitlines():
            if line.startswith("```"):
                block = line if block is None else None
            elif block == "```console":
                if line.startswith("$ "):
                    true_text += f"{line}\n{self.run(line[2:]).stdout.decode()}"
                continue
            elif block is None and (shown := COMMAND.fullmatch(line)) and not SYNOPSIS.search(line):
                self.try_out(shown[1])
            true_text += f"{line}\n"
        return true_text


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def dead_links(page, text):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", text, flags=re.DOTALL)
    for path, anchor in LINK.findall(prose):
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors_of(target)):
            yield f"the link {path}#{anchor} leads nowhere"


def complaints_about(page, bin_folder, refresh):
    text = page.read_text(encoding="utf-8")
    with tempfile.TemporaryDirectory() as folder:
        reader = Reader(bin_folder, Path(folder))
        true_text = reader.read(text)
    if refresh:
        page.write_text(true_text, encoding="utf-8")
    elif true_text != text:
        difference = difflib.unified_diff(text.splitlines(), true_text.splitlines(), "shown", "printed", lineterm="")
        reader.complaints.append("\n".join(difference))
    return [f"{page}: {complaint}" for complaint in [*reader.complaints, *dead_links(page, text)]]


if __name__ == "__main__":
    bin_folder, *pages = (Path(word).resolve() for word in sys.argv[1:] if word != "--refresh")
    sys.exit("\n".join(c for page in pages
                       for c in complaints_about(page, bin_folder, "--refresh" in sys.argv)) or None)
