"""Measures semrun beside SWI-Prolog and GNU Prolog. docs/performance.md has the method.

usage: bench.py BIN_FOLDER [SECTION...]
"""

import json
import math
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path

from clock import processor_time
from slips import try_slips

EXAMPLES = Path("/usr/share/doc/gprolog-doc/examples/ExamplesPl")
PURE = Path(__file__).resolve().parent / "programs" / "pure.pl"
RULES = Path(__file__).resolve().parents[2] / "corpus" / "rules"
WEB = RULES.parents[1] / "semrun" / "web"
ASSIGNMENT = RULES.with_name("assignment")
GROWTH = PURE.with_name("growth.pl")
PURE_NAMES = ["nrev", "peano", "queens", "qsort", "fib"]
MACHINES = ["backchain", "goalstack", "backtrack", "prolog"]
ALL_MACHINES = [*MACHINES, "breadth", "linear"]
# The predicates of growth.pl, with the machines that take each. `breadth` copies the state where a search branches.
GROWTH_CASES = {
    **dict.fromkeys(["members", "members shown", "queue", "front", "countdown", "helper", "accumulator", "returning",
                     "guarded", "equations", "tail", "suffixes", "grammar"], ALL_MACHINES),
    **dict.fromkeys(["dictionary", "splits"], [*MACHINES, "linear"]),
    **dict.fromkeys(["wide", "difs"], [*MACHINES, "breadth"]),
    "failing": MACHINES,
    **dict.fromkeys(["database", "counting", "assigning", "text", "scanning", "solutions", "assoc", "folding",
                     "unwinding", "catching", "rethrowing"], ["prolog"]),
}
GROWTH_QUERIES = {"members shown": "numbers({}, _L), member(X, _L)"}
CERTIFIED = ["members", "queue", "front", "suffixes", "difs"]
GROWTH_SIZE = 10_000
GROWTH_SECONDS = 30
# Long enough that start-up, which is subtracted, hardly matters.
SWIPL_SECONDS = 0.4

Command = list[str]


def seconds(command: Command) -> float:
    """The processor time of one run."""
    before = processor_time()
    if subprocess.call(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) != 0:
        sys.exit(f"bench: this failed: {' '.join(command)}")
    return processor_time() - before


def turns(*commands: Command, repeats: int = 7) -> list[list[float]]:
    """The time of each, so many times over. A shared host has slow spells, so a ratio is taken within a turn."""
    return [[seconds(command) for command in commands] for _ in range(repeats)]


def medians(rows: Iterable[list[float]]) -> list[float]:
    return [statistics.median(column) for column in zip(*rows)]


def time_ratio(large: Command, small: Command) -> float:
    return statistics.median(long / short for long, short in turns(large, small))


def megabytes(command: Command) -> float:
    """At the peak. GNU time is the parent, because a child's peak starts at its parent's."""
    with tempfile.NamedTemporaryFile("r") as peak:
        seconds(["time", "-f", "%M", "-o", peak.name, *command])
        return int(peak.read()) / 1024


def swipl(program: Path, goal: str, *options: str) -> Command:
    return ["swipl", *options, "-q", "-f", "none", "-g", goal, "-t", "halt", str(program)]


def gprolog(program: Path, goal: str) -> Command:
    return ["gprolog", "--consult-file", str(program), "--entry-goal", f"catch(({goal}), _, fail) -> halt ; halt(1)"]


def round_times(*runs: tuple[Callable[[int], Command], int]) -> list[list[float]]:
    """In each turn, the time of one round of each, from a run of so many rounds, without start-up and loading."""
    shorts = medians(turns(*(command_for(1) for command_for, _ in runs), repeats=3))
    return [[(long - short) / size for short, long, (_, size) in zip(shorts, longs, runs)]
            for longs in turns(*(command_for(size + 1) for command_for, size in runs))]


def calibrate(command_for: Callable[[int], Command]) -> int:
    size, base = 1, seconds(command_for(1))
    while (taken := seconds(command_for(size + 1)) - base) < SWIPL_SECONDS / 4:
        size *= 6
    return max(1, round(size * SWIPL_SECONDS / taken))


def row(name: str, *cells: float | str) -> None:
    print(f"{name:<28}" + "".join(f"{c:>12.2f}" if isinstance(c, float) else f"{c:>12}" for c in cells), flush=True)


def table(title: str, headings: list[str], names: list[str], ratios_of: Callable[[str], list[float]]) -> None:
    row(f"\n{title}\n{'':<28}", *headings)
    rows = []
    for name in names:
        rows.append(ratios_of(name))
        row(name, *rows[-1])
    row("geometric mean", *(statistics.geometric_mean(column) for column in zip(*rows)))
    row("worst", *(max(column) for column in zip(*rows)))


@dataclass(frozen=True)
class Bench:
    bin_folder: Path
    scratch: Path

    def semrun(self, program: Path, goal: str, *options: str) -> Command:
        return [str(self.bin_folder / "semrun"), "--steps=unlimited", "--memory=4G", *options, str(program), goal]

    def semcheck_on(self, program: Path, certificate: Path, *options: str) -> Command:
        return [str(self.bin_folder / "semcheck"), *options, str(program), str(certificate)]

    def classic(self) -> None:
        """The examples include `hook` from their own folder, so they are linked into one that has ours."""
        names = [name for name in (EXAMPLES / "PROGS").read_text().split() if not name.startswith("#")]

        for name in [*names, "common"]:
            (self.scratch / f"{name}.pl").symlink_to(EXAMPLES / f"{name}.pl")
        (self.scratch / "hook.pl").symlink_to(Path(__file__).resolve().parent / "hook.pl")
        os.chdir(self.scratch)

        def ratios(name: str) -> list[float]:
            def on(system: Callable[[Path, str], Command]) -> Callable[[int], Command]:
                return lambda size: system(self.scratch / f"{name}.pl", f"do_bench({size})")

            # reducer takes lists for '.'/2, which they are in SWI-Prolog only with this option.
            options = ["--traditional"] if name == "reducer" else []
            theirs = on(lambda program, goal: swipl(program, goal, *options))
            size = calibrate(theirs)

            def checked(program: Path, goal: str) -> Command:
                return self.semrun(program, goal, "--check")

            times = round_times((theirs, size), (on(self.semrun), size),
                                (on(checked), math.ceil(size / 4)), (on(gprolog), size))
            return medians([other / reference for other in others] for reference, *others in times)

        table("Classic programs, over SWI-Prolog's time", ["semrun", "--check", "GNU Prolog"], names, ratios)

    def pure(self) -> None:
        def ratios(name: str) -> list[float]:
            def ours(*options: str) -> Callable[[int], Command]:
                return lambda n: self.semrun(PURE, f"bench({name}, {n})", *options)

            def theirs(n: int) -> Command:
                return swipl(PURE, f"bench({name}, {n})")

            size = calibrate(theirs)
            ways = theirs, ours(), ours("--check"), *(ours(f"--machine={m}") for m in MACHINES[:3])
            return medians([prolog / reference, checked / reference, *(other / prolog for other in others)]
                           for reference, prolog, checked, *others in round_times(*((way, size) for way in ways)))

        table("Pure programs: prolog over SWI-Prolog's time, and the other machines over prolog's",
              ["prolog", "--check", *MACHINES[:3]], PURE_NAMES, ratios)

    def proof(self) -> None:
        goal = "bench(long, 500000)"
        row("\nOne long proof, over SWI-Prolog's time\n" + " " * 28, "prolog", "--check")
        times = turns(swipl(PURE, goal), swipl(PURE, "true"),
                      self.semrun(PURE, goal), self.semrun(PURE, goal, "--check"))
        row(goal, *medians([taken / (theirs - start_up) for taken in ours] for theirs, start_up, *ours in times))

    def semcheck(self) -> None:
        row("\nsemcheck\n" + " " * 28, "M steps", "M steps/s")
        certificate = self.scratch / "certificate"
        for goal in ["bench(nrev, 5000)", "bench(long, 200000)"]:
            printed = subprocess.check_output(self.semrun(PURE, goal, "--json", f"--certificate={certificate}"))
            millions = json.loads(printed.splitlines()[-1])["steps"] / 1e6
            [taken] = min(turns(self.semcheck_on(PURE, certificate)))
            row(goal, millions, millions / taken)

    def loading(self) -> None:
        facts = self.scratch / "facts.pl"
        facts.write_text("".join(f"fact(k{i}, {i}).\n" for i in range(100_000)))
        lookups = r"\+ (between(0, 99999, I), atom_concat(k, I, K), \+ fact(K, I))"
        row("\nStart-up and loading\n" + " " * 28, "semrun ms", "SWI ms", "ratio")
        for name, program, goal, repeats in [("to a first answer", PURE, "app([a], [b], _)", 51),
                                             ("100,000 facts", facts, lookups, 7)]:
            times = turns(self.semrun(program, goal), swipl(program, goal), repeats=repeats)
            row(name, *medians([ours * 1000, theirs * 1000, ours / theirs] for ours, theirs in times))

    def scaling(self) -> None:
        row("\nTen times the work\n" + " " * 28, "time", "memory")
        for machine, size in [*((m, 50_000) for m in MACHINES), ("breadth", 20_000), ("linear", 20_000)]:
            for check in ([], ["--check"]):
                small, large = (self.semrun(PURE, f"bench(long, {n})", f"--machine={machine}", *check)
                                for n in (size, 10 * size))
                row(" ".join([machine, *check]), time_ratio(large, small), megabytes(large) / megabytes(small))

    def growth(self) -> None:
        def ratio(command_for: Callable[[int], Command]) -> float:
            """Infinite if the larger run takes too long to wait for."""
            small, large = command_for(GROWTH_SIZE), command_for(10 * GROWTH_SIZE)
            try:
                subprocess.run(large, stdout=subprocess.DEVNULL, timeout=GROWTH_SECONDS, check=True)
            except subprocess.TimeoutExpired:
                return math.inf
            return time_ratio(large, small)

        def plain(name: str, machine: str, *options: str) -> Callable[[int], Command]:
            query = GROWTH_QUERIES.get(name, name + "({})")
            return lambda size: self.semrun(GROWTH, query.format(size), "--answers=all",
                                            f"--machine={machine}", *options)

        def checked(name: str, machine: str) -> Callable[[int], Command]:
            return plain(name, machine, "--check")

        def certified(name: str, machine: str) -> Callable[[int], Command]:
            def command_for(size: int) -> Command:
                certificate = self.scratch / f"growth-{size}"
                seconds(plain(name, machine, f"--certificate={certificate}")(size))
                return self.semcheck_on(GROWTH, certificate, "--memory=4G")

            return command_for

        def negations(size: int) -> Command:
            """A proof with a negated leaf for each fact, and so with as many searches of their table."""
            program = self.scratch / f"negations-{size}.pl"
            program.write_text("".join(f"fact({-i}).\n" for i in range(size // 10))
                               + "absent(0). absent(N) :- N > 0, \\+ fact(N), M is N - 1, absent(M).\n")
            return self.semrun(program, f"absent({size // 10})", "--check", "--show=proof")

        row("\nTime for ten times the work\n" + " " * 28, *ALL_MACHINES)
        for name, machines in GROWTH_CASES.items():
            ways = {name: plain, f"{name} --check": checked,
                    **({f"{name} semcheck": certified} if name in CERTIFIED else {})}
            for title, way in ways.items():
                row(title, *(ratio(way(name, machine)) if machine in machines else "" for machine in ALL_MACHINES))
        row("negations --show=proof", *(ratio(negations) if machine == "prolog" else "" for machine in ALL_MACHINES))

    def loop(self) -> None:
        row("\nA deterministic loop\n" + " " * 28, "M steps", "MB")
        command = self.semrun(PURE, "bench(loop, 15000000)", "--json")
        row("prolog", json.loads(subprocess.check_output(command).splitlines()[-1])["steps"] / 1e6, megabytes(command))
        row("\nA checked countdown from 3,000,000\n" + " " * 28, "--check MB", "semcheck MB")
        goal, certificate = "bench(loop, 3000000)", self.scratch / "countdown"
        for machine in ALL_MACHINES:
            seconds(self.semrun(PURE, goal, f"--machine={machine}", f"--certificate={certificate}"))
            commands = self.semrun(PURE, goal, f"--machine={machine}", "--check"), self.semcheck_on(PURE, certificate)
            row(machine, *(megabytes(command) for command in commands))

    def grading(self) -> None:
        """The example's tasks twice over, for fifty copies of each of its four submissions."""
        row("\nGrading 200 submissions\n" + " " * 28, "tasks", "seconds")
        text = (ASSIGNMENT / "assignment.pl").read_text(encoding="utf-8")
        tasks = [line for line in text.splitlines() if line.startswith(":- task(")]
        assignment = self.scratch / "assignment.pl"
        assignment.write_text(text + "".join(line.replace("task(", "task(again_") + "\n" for line in tasks),
                              encoding="utf-8")
        folder = shutil.copytree(ASSIGNMENT / "class", self.scratch / "class")
        for proof in list(folder.glob("*/sum.txt")):
            shutil.copy(proof, proof.with_name("again_sum.txt"))
        started = time.monotonic()
        command = [self.bin_folder / "semrun", "grade", "--json", assignment, *sorted(folder.iterdir()) * 50]
        lines = subprocess.run(command, stdout=subprocess.PIPE, check=False).stdout.splitlines()
        if len(lines) != 200:
            sys.exit("bench: semrun grade did not mark them all")
        row(f"on {len(os.sched_getaffinity(0))} cores", str(2 * len(tasks)), time.monotonic() - started)

    def slips(self) -> None:
        row("\nSlips in one rule\n" + " " * 28, "found", "median s", "worst s", "refused", "passed")
        for name in ("natural-deduction", "as", "asf", "goal-stacks"):
            tally = try_slips(self.bin_folder / "semrun", RULES / f"{name}.rules", self.scratch)
            row(name, str(len(tally.found)), statistics.median(tally.found), max(tally.found),
                str(tally.refused), str(len(tally.passed)))
            for slip in tally.passed:
                print("    passed:", slip, flush=True)

    def web(self) -> None:
        """Of the site that `./dev web` has built."""

        def measured(*arguments: str) -> float:
            command = ["node", "scripts/run.js", "../../tests/web/bench.ts", *arguments]
            return float(subprocess.check_output(command, cwd=WEB))

        def ratios(name: str) -> list[float]:
            def ratio(*options: str) -> float:
                def native(n: int) -> Command:
                    return self.semrun(PURE, f"bench({name}, {n})", *options)

                size = calibrate(native)
                [native_round] = medians(round_times((native, size)))
                return measured("run", str(PURE), f"bench({name}, {size})", *options) / (size * native_round)

            return [ratio(), ratio("--check")]

        row("\nThe playground\n" + " " * 28, "MB gzipped", "s to answer")
        row("index.html", measured("size") / 1e6, measured("open"))
        table("The module in Chromium, over the native time", ["prolog", "--check"], PURE_NAMES, ratios)


def main(bin_folder: str, *wanted: str) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(Path(bin_folder).resolve(), Path(scratch))
        sections = {f.__name__: f for f in (bench.classic, bench.pure, bench.proof, bench.semcheck, bench.loading,
                                            bench.scaling, bench.growth, bench.loop, bench.grading, bench.slips,
                                            bench.web)}
        if not set(wanted) <= sections.keys():
            sys.exit(f"bench: the sections are {', '.join(sections)}")
        for name in wanted or sections:
            sections[name]()


if __name__ == "__main__":
    main(*sys.argv[1:])
