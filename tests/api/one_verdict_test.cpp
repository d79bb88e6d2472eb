// A text gets the same typos however it is checked: whole, in an editor, named alone, among other
// files, or read in blocks.

#include <emend/emend.hpp>
#include <random>
#include <string>
#include <vector>

#include "common/environment.h"
#include "common/process.h"

namespace {

// Its verdicts turn on neighbours, on counts and on excuses.
std::string draw_verdict_text(unsigned seed, size_t pieces) {
  static const std::vector<std::string> kWords = {
      "the", "we", "of", "read", "buffer", "mistaken", "Anna", "zorblax", "recieve", "Teh", "de"};
  static const std::vector<std::string> kOthers = {
      "\n",      "\n\n",   "\n\n",       "[sic]",       "-> receive", "facto",   "Author:",
      "`hous`",  "(hous)", "max_lenght", "lenght",      "\"lenght\"", "\n\n// ", "\n\n# ",
      "\n\nint", "= 1;\n", "librar{}",   "[Tt]emprary", "typo",       "london"};
  std::mt19937 random(seed);
  std::string text;
  while (pieces-- > 0) {
    const size_t choice = random() % 16;
    if (choice < 3) {
      text += kOthers[random() % kOthers.size()];
    } else if (choice == 3) {
      std::string slip = "mistaken";
      slip.erase(random() % 8, 1);
      const size_t place = random() % 7;
      text += slip.insert(place, 1, "aox"[random() % 3]);
    } else {
      text += kWords[random() % kWords.size()];
    }
    text += ' ';
  }
  return text;
}

struct VerdictFixture : emend::test::ScratchFolder {
  VerdictFixture() {
    write("emend.toml", "languages = [\"en_US\"]\n");
    const auto configuration = emend::make<emend_configuration>(
        emend_configuration_new, (path() / "a").string().c_str(), nullptr);
    checker = emend::make<emend_checker>(emend_configuration_load, configuration.get(), nullptr);
  }

  std::string typos_of_whole(const std::string& text, const char* format) const {
    const auto findings = emend::make<emend_findings>(emend_checker_check_text, checker.get(),
                                                      text.data(), text.size(), format, 0);
    std::string typos;
    for (size_t index = 0; const auto* found = emend_findings_get(findings.get(), index); ++index) {
      if (found->kind == EMEND_KIND_TYPO) typos += std::string(found->word) + "\n";
    }
    return typos;
  }

  // The text is typed into the document in a few bursts, with a check after each.
  std::string typos_in_editor(const std::string& text, const char* format) const {
    const auto document =
        emend::make<emend_document>(emend_document_new, nullptr, format, EMEND_UNIT_BYTES);
    for (const size_t size : {text.size() / 3, text.size() - 20, text.size()}) {
      emend::require(emend_document_edit(document.get(), nullptr, text.data(), size));
      emend::require(emend_document_check(document.get(), checker.get(), nullptr));
    }
    std::string typos;
    for (size_t index = 0; const auto* mark = emend_document_mark(document.get(), index); ++index) {
      if (mark->kind == EMEND_KIND_TYPO) typos += std::string(mark->word) + "\n";
    }
    return typos;
  }

  std::string typos_of_command(const std::string& name) const {
    return emend::test::run_emend({"check", "--only=typos", "--format=list", name},
                                  {.folder = path()})
        .output;
  }

  emend::Handle<emend_checker> checker;
};

}  // namespace

BOOST_FIXTURE_TEST_CASE(a_file_has_one_verdict_alone_in_its_tree_and_in_an_editor, VerdictFixture) {
  std::string all;
  unsigned seed = 0;
  for (const char* format : {"c", "md", "py", "txt"}) {
    const std::string text = draw_verdict_text(++seed, 1500);
    const std::string name = std::string("tree/file.") + format;
    write(name, text);
    const std::string typos = typos_of_whole(text, format);
    BOOST_TEST(!typos.empty());
    BOOST_TEST(typos_in_editor(text, format) == typos, format);
    BOOST_TEST(typos_of_command(name) == typos, format);
    all += typos;
  }
  BOOST_TEST(typos_of_command("tree") == all);
}

BOOST_FIXTURE_TEST_CASE(a_text_that_is_read_in_blocks_has_the_same_verdict, VerdictFixture) {
  const std::string filler = emend::test::repeated("We read the buffer again.\n\n", 9'500);
  const std::string text = draw_verdict_text(5, 500) + filler + draw_verdict_text(6, 2000) +
                           filler + draw_verdict_text(7, 500);
  write("long.txt", text);
  BOOST_TEST(typos_of_command("long.txt") == typos_of_whole(text, "txt"));
}
