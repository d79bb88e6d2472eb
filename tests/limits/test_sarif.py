"""SARIF as GitHub's code scanning takes it. scripts/test fetches the schema."""

import json
import subprocess
import zipfile

from support import BUILD, EditorTest

SCHEMA = BUILD / "sarif-schema.json"
MOST_RESULTS = 25_000


class SarifTest(EditorTest):
    def report(self, *arguments, folder="."):
        done = subprocess.run(["emend", "check", "--format", "sarif", *arguments], check=False,
                              cwd=self.folder / folder, env=self.environment, capture_output=True)
        self.errors = done.stderr.decode()
        return json.loads(done.stdout)

    def results(self, *arguments, folder="."):
        return self.report(*arguments, folder=folder)["runs"][0]["results"]

    def validate(self, report, status):
        instance = self.write("report.json", json.dumps(report))
        # Debian's Python, which has Debian's jsonschema.
        self.run_program("/usr/bin/python3", "-m", "jsonschema", "-i", instance, SCHEMA,
                         status=status)

    def varied_report(self):
        self.run_program("git", "init", "-q")
        self.write("emend.toml", '[glossary]\nterms = ["GitHub"]\n')
        self.write("docs/a b.md", "We recieve the the Qzxvkk from Github, and recieve it.\n")
        self.write("docs/adress.txt", "Fine.\n")
        with zipfile.ZipFile(self.folder / "docs/c.docx", "w") as archive:
            archive.writestr("word/document.xml", "<w:p><w:r><w:t>We recieve it.</w:t></w:r></w:p>")
        return self.report("--file-names", ".", "absent.txt", folder="docs")

    def test_is_valid(self):
        if not SCHEMA.exists():
            self.skipTest(f"needs {SCHEMA}")
        report = self.varied_report()
        self.validate(report, status=0)
        report["runs"][0]["results"][0]["locations"][0]["physicalLocation"]["region"]["endLine"] = 0
        self.validate(report, status=1)

    def test_has_what_github_requires(self):
        run = self.varied_report()["runs"][0]
        rules = {rule["id"]: rule for rule in run["tool"]["driver"]["rules"]}
        for rule in rules.values():
            for text in ("shortDescription", "fullDescription", "help"):
                self.assertTrue(rule[text]["text"])
        places = [result["locations"][0]["physicalLocation"] for result in run["results"]]
        self.assertEqual({place["artifactLocation"]["uri"] for place in places},
                         {"docs/a%20b.md", "docs/adress.txt", "docs/c.docx"})
        for result, place in zip(run["results"], places):
            self.assertIn(result["ruleId"], rules)
            for bound in ("startLine", "startColumn", "endLine", "endColumn"):
                self.assertGreaterEqual(place["region"][bound], 1)

    def test_a_fingerprint_is_unique_and_survives_a_move(self):
        def fingerprints(text):
            self.write("a.txt", text)
            return [result["partialFingerprints"]["primaryLocationLineHash"]
                    for result in self.results("a.txt")]

        text = "We recieve and recieve it.\nWe recieve and recieve it.\nAn adress.\n"
        self.assertEqual(len(set(fingerprints(text))), 5)
        self.assertEqual(fingerprints("A new line.\n\n  " + text), fingerprints(text))

    def test_past_the_limit_unknown_words_give_way_to_typos(self):
        self.write("a.txt", "We met Qzxvkk.\n" * (MOST_RESULTS + 1))
        self.write("b.txt", "We recieve it.\n")
        run = self.report("-n", "0", ".")["runs"][0]
        self.assertEqual(len(run["results"]), MOST_RESULTS)
        self.assertEqual(run["results"][-1]["ruleId"], "typo")
        self.assertIn("leaves out 2 findings", self.errors)
        notification, = run["invocations"][0]["toolExecutionNotifications"]
        self.assertEqual(notification["level"], "warning")
