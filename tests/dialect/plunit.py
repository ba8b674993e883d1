#!/usr/bin/env python3
"""Holds run_tests/1 to swipl's verdict for each option, and to its own reports: plunit.py BIN"""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from homework import semrun, swipl


class Case(NamedTuple):
    """A unit of one test. What it writes shows which of its goals ran."""

    options: str
    body: str
    passes: bool
    says: str = ""
    unit_options: str = "[]"


AS_SWIPL = [
    Case("[]", "member(_, [1,2])", True),
    Case("[]", "1 = 2", False, "failed\n  expected: success\n  got:      failure"),
    Case("[]", "throw(ball)", False, "got:      exception ball"),
    Case("[true, nondet]", "member(_, [1,2])", True),
    Case("true(X == 1)", "X = 1", True),
    Case("[true(X == 1)]", "member(X, [2,1])", False, "expected: 1\n  got:      2"),
    Case("true(X > 1)", "X = 2", True),
    Case("true(X > 1)", "X = 0", False, "got:      0>1, which is false"),
    Case("true(atom_length(X, _))", "X = f(_)", False, "its true/1 ended in exception error(type_error("),
    Case('X == "a"', 'X = "a"', True),
    Case('X == "a"', "X = a", False, 'expected: "a"\n  got:      a'),
    Case("X = f(_)", "X = f(1)", True),
    Case("X = f(_)", "X = g(_)", False, "expected: f(A)\n  got:      g(B)"),
    Case("X =:= 1", "X = 1.0", True),
    Case("X =:= 1", "X = a", False),
    Case("X =@= f(_)", "X = f(_)", True),
    Case("X =@= f(_)", "X = f(1)", False),
    Case("all(X == [1,2])", "member(X, [1,2])", True),
    Case("all(X == [2,1])", "member(X, [1,2])", False, "the answers [2,1]\n  got:      the answers [1,2]"),
    Case("all(X = [_,2])", "member(X, [1,2])", True),
    Case("all(X =:= [1.0])", "X = 1", True),
    Case("all(X == [])", "member(X, [])", True),
    Case("all(X == [1])", "( X = 1 ; throw(ball) )", False, "got:      exception ball"),
    Case("set(X == [2,1,1])", "member(X, [1,2,2])", True),
    Case("set(X == [2])", "member(X, [1,2,2])", False, "got:      the answers [1,2]"),
    Case("fail", "1 = 2", True),
    Case("[fail]", "1 = 1", False, "expected: failure\n  got:      success"),
    Case("fail", "throw(ball)", False),
    Case("throws(f(_))", "throw(f(1))", True),
    Case("throws(f(1))", "throw(f(_))", False, "expected: exception f(1)\n  got:      exception f(A)"),
    Case("throws(ball)", "1 = 1", False, "got:      success"),
    Case("throws(ball)", "1 = 2", False, "got:      failure"),
    Case("exception(ball)", "throw(ball)", True),
    Case("exception(ball)", "throw(other)", False),
    Case("error(type_error(_, _))", "atom_length(f(x), _)", True),
    Case("error(ball)", "throw(ball)", False),
    Case("error(mine, here)", "throw(error(mine, here))", True),
    Case("error(mine, here)", "throw(error(mine, there))", False),
    Case("blocked(later)", "write(body), fail", True, "is blocked: later"),
    Case("fixme(later)", "write(body), fail", True, "is marked fixme (later), and failed"),
    Case("fixme(later)", "write(body)", True, "is marked fixme (later), and passed"),
    Case("condition(fail)", "write(body), fail", True),
    Case("condition(true)", "write(body), fail", False),
    Case("condition(throw(ball))", "write(body)", True, "was not run: its condition/1 ended in exception ball"),
    Case("[setup(X = 1), true(X == 1)]", "write(X)", True),
    Case("setup(member(X, [1,2]))", "X == 2", False),
    Case("[setup(fail), cleanup(write(c))]", "write(body)", True, "was not run: its setup/1 ended in failure"),
    Case("[cleanup(write(X)), true(write(t))]", "X = 1", True),
    Case("cleanup(write(c))", "throw(ball)", False),
    Case("cleanup(fail)", "1 = 1", True),
    Case("[setup(write(s)), cleanup(write(c)), condition(write(k)), forall(member(X, [1,2]))]", "write(X)", True),
    Case("forall(member(X, [1,2,0]))", "write(X), X < 2", False, "for [2] failed"),
    Case("forall(fail)", "fail", True),
    Case("sto(rational_trees)", "1 = 1", True),
    Case("[]", "assertion(1 < 2)", True),
    Case("[]", "assertion(2 < 1), write(after)", False, "assertion: 2<1\n  got:       failure"),
    Case("[]", "catch(assertion(throw(ball)), _, true)", False, "got:       exception ball"),
    Case("fail", "assertion(fail), fail", False),
    Case("[]", "write(body)", True, unit_options="[setup(write(s)), cleanup(write(c)), condition(write(k))]"),
    Case("[]", "write(body), fail", False, unit_options="[cleanup(write(c))]"),
    Case("[]", "write(body), fail", True, unit_options="[setup(fail)]"),
    Case("[]", "write(body), fail", True, unit_options="[condition(fail)]"),
    Case("[]", "write(body), fail", True, unit_options="[blocked(later)]"),
]

# swipl 9.0 drops each of these as it loads, with an error.
OUR_OWN = [
    Case("false", "1 = 2", True),
    Case("false", "1 = 1", False, "expected: failure"),
    Case("occurs_check(true)", "1 = 1", True),
    Case("[X == 1, Y == 2]", "X = 1, Y = 3", False, "expected: 2\n  got:      3"),
    Case("[nodnet]", "1 = 1", False, "the option nodnet is unknown"),
    Case("[fail, throws(ball)]", "1 = 2", False, "the option throws(ball) is unknown, or contradicts another"),
    Case("[]", "1 = 1", False, unit_options="[fail]"),
]

SELECTIONS = """
:- begin_tests(u).
test(a) :- write(a).
test(b) :- write(b).
:- end_tests(u).
:- begin_tests(v).
test(c) :- write(c), fail.
:- end_tests(v).
main :- forall(member(Which, [u, v, u:b, u:[b,a], [v,u:a], u:absent, [], absent]),
               ( catch(( run_tests(Which) -> write(' passes') ; write(' fails') ), error(E, _), write(E)), nl )),
        \\+ run_tests, set_test_options([silent(true)]), \\+ catch(set_test_options([bad]), _, fail).
"""


def program(cases: list[Case]) -> str:
    """Case N is unit uN, and has its test on line 3N+2."""
    units = [
        f":- begin_tests(u{n}, {case.unit_options}).\ntest(t, {case.options}) :- {case.body}.\n:- end_tests(u{n}).\n"
        for n, case in enumerate(cases)
    ]
    verdict = "( run_tests(U) -> writeln(' passes') ; writeln(' fails') )"
    return "".join(units) + f"main :- forall(( between(0, {len(cases) - 1}, N), atom_concat(u, N, U) ), {verdict}).\n"


def complaints(commands: Path, file: Path) -> Iterator[str]:
    cases = AS_SWIPL + OUR_OWN
    file.write_text(program(AS_SWIPL), encoding="utf-8")
    theirs = swipl([file], "main")[1].splitlines()
    file.write_text(program(cases), encoding="utf-8")
    _, output, remarks = semrun(commands, file, "main")
    ours, reports = output.splitlines(), remarks.split("tests: ")
    if len(theirs) != len(AS_SWIPL) or len(ours) != len(cases):
        yield f"swipl ran {len(theirs)} units, and semrun {len(ours)}:\n{remarks}"
    for n, (case, line, report) in enumerate(zip(cases, ours, reports)):
        if line.endswith(" passes") != case.passes or (n < len(theirs) and line != theirs[n]):
            yield f"{case}\n  semrun: {line}\n  swipl:  {''.join(theirs[n : n + 1])}"
        if case.says and not (f"{file.name}:{3 * n + 2}: test u{n}:t " in report and case.says in report):
            yield f"{case}\n  is reported as: {report}"

    file.write_text(SELECTIONS, encoding="utf-8")
    wanted, got = swipl([file], "main")[1], semrun(commands, file, "main")
    if got[:2] != (True, wanted):
        yield f"in choosing tests, swipl printed\n{wanted}\nand semrun\n{got[1]}\n{got[2]}"


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sys.exit("\n".join(complaints(Path(sys.argv[1]).resolve(), Path(folder, "units.pl"))) or None)
