import os
import subprocess
import sys
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from emend import Checker, Dictionary, Entries, Error

ENGLISH = Dictionary("en_US")


class CheckerTest(unittest.TestCase):
    def setUp(self):
        self.checker = Checker(ENGLISH)

    def test_a_finding_has_all_that_a_caller_shows(self):
        finding, = self.checker.check("We recieve it.")
        self.assertEqual((finding.start, finding.end, finding.word, finding.kind, finding.rule),
                         (3, 10, "recieve", "typo", "spelling"))
        self.assertEqual((finding.suggestions[0], finding.fixable), ("receive", True))
        self.assertIn("recieve", finding.message)

    def test_offsets_index_the_string(self):
        for before in ("\ufeff", "😀 é ", "\ud800 € ", "\r\n"):
            text = f"{before}recieve {before} 😀 definately"
            self.assertEqual([text[found.start:found.end] for found in self.checker.check(text)],
                             ["recieve", "definately"])

    def test_options_choose_the_format_and_the_findings(self):
        text = "Zorblax will recieve the `codde` today."
        for only, words in ((None, ["Zorblax", "recieve"]), (["typos"], ["recieve"]),
                            (["usage"], [])):
            self.assertEqual([found.word for found in self.checker.check(text, format="md",
                                                                         only=only)], words)

    def test_words_are_suggested_completed_corrected_and_added(self):
        self.assertEqual(self.checker.suggest("Definately", limit=1), ["Definitely"])
        self.assertEqual(self.checker.suggest("peice", before="😀 a ", after=" of cake")[0], "piece")
        self.assertIn("definitely", self.checker.complete("definat"))
        self.assertEqual(self.checker.complete("definat", typos=0), [])
        self.assertEqual(self.checker.correct("thequick brwon fox"), "the quick brown fox")
        self.assertFalse(self.checker.is_correct("Zorblax"))
        self.checker.add_word("Zorblax")
        self.checker.ignore_word("Quuxlorb")
        self.assertTrue(self.checker.is_correct("Quuxlorb"))
        self.assertEqual(self.checker.suggest("Zorblx")[0], "Zorblax")

    def test_a_dictionary_of_words_outlives_its_object(self):
        checker = Checker(Dictionary.from_words({"zorbe": 1, "zorbi": 900}, "de"), "en_GB")
        self.assertEqual(checker.complete("zorb", typos=0), ["zorbi", "zorbe"])
        self.assertTrue(checker.is_correct("colour"))
        self.assertEqual(ENGLISH.language, "en_US")

    def test_threads_may_share_a_checker(self):
        words = ["recieve", "definately", "teh", "nessasery"] * 20
        with ThreadPoolExecutor(4) as pool:
            self.assertEqual(list(pool.map(self.checker.suggest, words)),
                             list(map(self.checker.suggest, words)))

    def test_bad_input_raises(self):
        with self.assertRaisesRegex(Error, "xx_XX") as raised:
            Dictionary("xx_XX")
        self.assertEqual(raised.exception.code, "not-found")
        self.assertRaises(Error, self.checker.check, "a", format="pdf")
        self.assertRaises(TypeError, self.checker.check, b"a")
        self.assertRaises(ValueError, self.checker.check, "a", only="typos")
        self.assertRaises(ValueError, self.checker.suggest, "a", limit=-1)

    def test_a_missing_library_is_named(self):
        done = subprocess.run([sys.executable, "-B", "-c", "import emend; emend.Checker()"],
                              env={**os.environ, "EMEND_LIBRARY": "/absent.so"},
                              capture_output=True, text=True, check=False)
        self.assertRegex(done.stderr, "Error: /absent.so: .*EMEND_LIBRARY")


class EntriesTest(unittest.TestCase):
    def test_entries_are_matched_changed_and_stored(self):
        entries = Entries(["New York"])
        entries.set(2**63, "😀 São Paulo", 3)
        with tempfile.TemporaryDirectory() as folder:
            entries.save(Path(folder, "a.emx"))
            for copy in (entries, Entries.open(Path(folder, "a.emx"))):
                match, = copy.match("paolo sao")
                self.assertEqual((match.id, match.weight), (2**63, 3))
                self.assertEqual(" ".join(match.text[start:end] for start, end in match.ranges),
                                 "São Paulo")
        entries.remove(0)
        self.assertEqual(len(entries), 1)
        self.assertRaises(Error, entries.remove, 0)
