"""Each kind of untruth in a page is noticed: manual_test.py BIN_FOLDER"""

import sys
import tempfile
import unittest
from pathlib import Path

from manual import complaints_about

BIN_FOLDER = Path(sys.argv.pop()).resolve()


def complaints(text):
    with tempfile.TemporaryDirectory() as folder:
        page = Path(folder) / "page.md"
        page.write_text(text, encoding="utf-8")
        return complaints_about(page, BIN_FOLDER, refresh=False)


class Pages(unittest.TestCase):
    def test_a_true_page(self):
        self.assertEqual(complaints("# A b\n[c](#a-b)\n\n    ./dev run corpus/peano.pl 'even(z)'\n"), [])

    def test_other_output(self):
        self.assertIn("+true", complaints("```console\n$ semrun corpus/peano.pl 'even(z)'\nfalse\n```\n")[0])

    def test_a_command_that_is_refused(self):
        self.assertIn("ends with 2", complaints("    semrun --no-such-option corpus/peano.pl true\n")[0])

    def test_dead_links(self):
        self.assertEqual(len(complaints("[a](missing.md) [b](#nowhere)\n")), 2)


unittest.main()
