"""Makes every one-word slip in the rules of some systems, and times `semrun test --rules` on each."""

import re
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from clock import processor_time

VARIABLE = r"(?<![\w₀-₉])[A-ZΩ][₀-₉]?(?![\w₀-₉])"
SIGNS = {"∧": ["∨"], "∨": ["∧"], "⊤": ["⊥", "_"], "⊥": ["⊤", "_"], " \\= ": [" = ", " @< "], " = ": [" \\= ", " @=< "]}


@dataclass
class Tally:
    found: list[float] = field(default_factory=list)  # in seconds of processor time
    refused: int = 0
    passed: list[str] = field(default_factory=list)


def slips_in(line: str) -> Iterator[str]:
    """The rule left out, and with each variable or sign replaced by another."""
    rule = line.split("%")[0].rstrip()
    yield f"% without {rule}"
    variables = sorted(set(re.findall(VARIABLE, rule)))
    for word in re.finditer("|".join([VARIABLE, *map(re.escape, SIGNS)]), rule):
        for other in SIGNS.get(word.group(), [*variables, "⊤", "⊥", "_"]):
            if other != word.group():
                yield rule[:word.start()] + other + rule[word.end():]


def try_slips(semrun: Path, system: Path, scratch: Path) -> Tally:
    lines = system.read_text(encoding="utf-8").splitlines()
    mine = scratch / "mine.rules"
    tally = Tally()
    for number, line in enumerate(lines):
        for slip in slips_in(line) if "% rule:" in line else []:
            mine.write_text("\n".join([*lines[:number], slip, *lines[number + 1:]]), encoding="utf-8")
            before = processor_time()
            status = subprocess.run([semrun, "test", f"--rules={mine}"], capture_output=True, check=False).returncode
            if status == 0:
                tally.passed.append(slip)
            elif status == 1:
                tally.found.append(processor_time() - before)
            elif status == 2:
                tally.refused += 1
            else:
                raise RuntimeError(f"semrun ended with {status} on {slip}")
    return tally
