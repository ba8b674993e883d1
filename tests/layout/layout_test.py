#!/usr/bin/env python3
"""Shows that layout.py can fail, on small trees that each break one rule."""

import tempfile
import unittest
from pathlib import Path

import layout


def complaints(tree):
    with tempfile.TemporaryDirectory() as top:
        for name, included in tree.items():
            file = Path(top, name)
            file.parent.mkdir(parents=True, exist_ok=True)
            file.write_text(f"#include {included}\n")
        return "\n".join(layout.complaints(Path(top)))


class Layout(unittest.TestCase):
    def test_includes_that_go_down_pass(self):
        tree = {
            "semrun/cli/a.h": '"semrun/core/b.h"',
            "semrun/cli/b.h": "<unistd.h>",
            "semrun/core/b.h": '"machines/c.h"',
            "machines/c.h": '"machines/d.h"',
        }
        self.assertEqual(complaints(tree), "")

    def test_a_circle_of_three_is_shown_with_its_includes(self):
        tree = {
            "semantics/a/x.h": '"semantics/b/x.h"',
            "semantics/b/x.h": '"semantics/c/x.h"',
            "semantics/c/y.cpp": '"semantics/a/x.h"',
        }
        self.assertIn("a circle", complaints(tree))
        self.assertIn("semantics/c/y.cpp includes semantics/a/x.h", complaints(tree))

    def test_a_folder_and_its_subfolder_can_be_a_circle(self):
        tree = {"checker/a.h": '"checker/b/b.h"', "checker/b/b.h": '"../c.h"', "checker/c.h": "<map>"}
        self.assertIn("a circle", complaints(tree))

    def test_a_circle_may_show_only_between_parents(self):
        tree = {"machines/a/one/x.h": '"machines/b/one/x.h"', "machines/b/two/x.h": '"machines/a/two/x.h"'}
        self.assertRegex(complaints(tree), "a circle: machines/[ab] -> machines/[ab] ->")

    def test_machines_and_checker_are_strangers(self):
        self.assertIn("know each other", complaints({"machines/a.h": '"checker/b.h"'}))
        self.assertIn("know each other", complaints({"checker/b.h": "<machines/a.h>"}))

    def test_a_lower_floor_may_not_include_a_higher(self):
        for low, high in ("semantics", "checker"), ("semrun/core", "semrun/views"), ("semrun/testing", "semrun/cli"):
            self.assertIn("higher floor", complaints({f"{low}/a.h": f'"{high}/b.h"'}))

    def test_the_core_knows_of_no_process(self):
        for header in "<csignal>", "<CLI/App.hpp>", "<sys/ioctl.h>", '"semantics/command/outlet.h"':
            self.assertIn("only a front end", complaints({"semrun/core/a.cpp": header}))

    def test_a_new_folder_needs_a_floor(self):
        self.assertIn("on no floor", complaints({"semrun/other/a.h": "<map>"}))

    def test_an_empty_tree_does_not_pass(self):
        self.assertIn("no source", complaints({}))


if __name__ == "__main__":
    unittest.main()
