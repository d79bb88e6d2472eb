
#include <emend/emend.hpp>
#include <random>
#include <string>
#include <vector>

#include "common/environment.h"

namespace {

using emend::Handle;
using emend::make;
using emend::require;
using Lines = std::vector<std::string>;

struct Project : emend::test::ScratchFolder {
  void load(const std::string& toml = "") {
    write("emend.toml", toml);
    configuration =
        make<emend_configuration>(emend_configuration_new, (path() / "a").c_str(), nullptr);
    checker = make<emend_checker>(emend_configuration_load, configuration.get(), nullptr);
  }
  void open(const char* format, std::string_view text, emend_unit unit = EMEND_UNIT_BYTES) {
    if (!checker) load();
    document = make<emend_document>(emend_document_new, nullptr, format, unit);
    require(emend_document_edit(document.get(), nullptr, text.data(), text.size()));
  }

  static std::string describe(size_t offset, size_t length, const char* word, emend_kind kind) {
    return std::to_string(offset) + "+" + std::to_string(length) + " " + word + " " +
           std::to_string(kind);
  }
  Lines marks() const {
    require(emend_document_check(document.get(), checker.get(), nullptr));
    Lines lines;
    while (const emend_mark* mark = emend_document_mark(document.get(), lines.size())) {
      lines.push_back(describe(mark->offset, mark->length, mark->word, mark->kind));
    }
    return lines;
  }
  Lines fresh_findings(const char* format, std::string_view text) const {
    const auto findings = make<emend_findings>(emend_checker_check_text, checker.get(), text.data(),
                                               text.size(), format, 0);
    Lines lines;
    while (const emend_finding* found = emend_findings_get(findings.get(), lines.size())) {
      lines.push_back(describe(found->offset, found->length, found->word, found->kind));
    }
    return lines;
  }

  Handle<emend_configuration> configuration;
  Handle<emend_checker> checker;
  Handle<emend_document> document;
};

// The oracle for positions, in valid UTF-8.
emend_position count_position(std::string_view text, size_t offset, emend_unit unit) {
  emend_position position{0, 0};
  for (size_t at = 0; at < offset; ++at) {
    const auto byte = static_cast<unsigned char>(text[at]);
    if (text.substr(at).starts_with("\r\n")) continue;
    if (byte == '\n' || byte == '\r') {
      position = {position.line + 1, 0};
    } else if (unit == EMEND_UNIT_BYTES || (byte & 0xC0) != 0x80) {
      position.column += unit == EMEND_UNIT_UTF16 && byte >= 0xF0 ? 2 : 1;
    }
  }
  return position;
}

std::string position_text(emend_position position) {
  return std::to_string(position.line) + ":" + std::to_string(position.column);
}

class RandomText {
 public:
  explicit RandomText(unsigned seed) : random_(seed) {}

  size_t below(size_t limit) { return random_() % limit; }

  std::string pieces(size_t count) {
    static const Lines words = {"the ",     "word ", "and more ", "recieve ", "Zorblax ",
                                "café ",    "😀 ",    "hous ",     "house ",   "e-mail ",
                                "git hub ", "\n",    "\n\n",      "\n\n",     "\r\n\r\n"};
    static const Lines markup = {"\r",
                                 "`",
                                 "\n```\n",
                                 "\n\n# ",
                                 "\n- ",
                                 "\n\n    ",
                                 "\n> ",
                                 "\n---\n",
                                 "<!--",
                                 "-->",
                                 "<pre>",
                                 "</pre>",
                                 "[",
                                 "](x)",
                                 "\n[x]: ",
                                 "$$",
                                 "|",
                                 "\"",
                                 "exam-\n",
                                 "ple ",
                                 "<p lang=\"en-GB\">",
                                 "</p>",
                                 "colour ",
                                 "emend: off\n",
                                 "emend: on\n",
                                 "emend: ignore hous\n",
                                 "BEGIN",
                                 "END",
                                 "emend: ignore-next-line\n",
                                 "emend: language en_GB\n",
                                 "emend: language default\n"};
    std::string text;
    while (count-- > 0) {
      const size_t choice = below(20);
      if (choice == 0) {
        text += markup[below(markup.size())];
      } else if (choice == 1) {
        // Rare words, whose kind changes with the second or third use.
        text += std::string("mistaken ").erase(below(8), 1).insert(below(7), 1, "ao"[below(2)]);
      } else {
        text += words[below(words.size())];
      }
    }
    return text;
  }

  // One that a position can name: not inside a character or a CRLF.
  static size_t boundary(std::string_view text, size_t offset) {
    offset = std::min(offset, text.size());
    while (offset > 0 && offset < text.size() &&
           ((text[offset] & 0xC0) == 0x80 || text.substr(offset - 1).starts_with("\r\n"))) {
      --offset;
    }
    return offset;
  }

 private:
  std::mt19937 random_;
};

void compare_after_random_edits(Project& project, const char* format, unsigned seed) {
  RandomText random(seed);
  const auto unit = static_cast<emend_unit>(seed % 3);
  std::string text = random.pieces(1200);
  project.open(format, text, unit);
  emend_document* document = project.document.get();
  for (int step = 0; step < 150; ++step) {
    const bool is_large = random.below(20) == 0;
    const size_t place =
        random.below(8) == 0 ? random.below(2) * text.size() : random.below(text.size() + 1);
    const size_t begin = RandomText::boundary(text, place);
    const size_t end = RandomText::boundary(text, begin + random.below(is_large ? 3000 : 8));
    const std::string added = random.pieces(random.below(is_large ? 500 : 3));
    const emend_range range{count_position(text, begin, unit), count_position(text, end, unit)};
    text.replace(begin, end - begin, added);
    require(step % 7 == 0 ? emend_document_edit(document, nullptr, text.data(), text.size())
                          : emend_document_edit(document, &range, added.data(), added.size()));
    if (random.below(4) == 0) continue;

    BOOST_TEST_INFO_SCOPE(format << ", seed " << seed << ", step " << step);
    BOOST_REQUIRE(emend_document_text(document, nullptr) == text);
    const Lines marks = project.marks();
    const Lines expected = project.fresh_findings(format, text);
    if (marks != expected) BOOST_TEST_REQUIRE(marks == expected, boost::test_tools::per_element());
    if (marks.empty()) continue;
    const emend_mark* mark = emend_document_mark(document, random.below(marks.size()));
    BOOST_TEST_REQUIRE(position_text(mark->range.begin) ==
                       position_text(count_position(text, mark->offset, unit)));
    BOOST_TEST_REQUIRE(position_text(mark->range.end) ==
                       position_text(count_position(text, mark->offset + mark->length, unit)));
  }
}

}  // namespace

BOOST_FIXTURE_TEST_SUITE(documents, Project)

BOOST_AUTO_TEST_CASE(marks_equal_a_fresh_check_after_random_edits) {
  load(
      "ignore-patterns = ['Zorblax the']\nignore-regions = [['BEGIN', 'END']]\n"
      "[glossary]\nterms = ['GitHub']\n[glossary.forbidden]\n'word the' = 'it'\n");
  unsigned seed = 0;
  for (const char* format : {"md", "md", "md", "md", "md", "mdx", "txt", "txt", "txt", "rst", "py",
                             "html", "tex", "yaml", "typ"}) {
    compare_after_random_edits(*this, format, ++seed);
  }
}

BOOST_AUTO_TEST_CASE(positions_are_clamped) {
  open("txt", "a😀\xFF\r\nb\rc", EMEND_UNIT_UTF16);
  const std::pair<emend_position, size_t> offsets[] = {
      {{0, 2}, 1}, {{0, 3}, 5},  {{0, 4}, 6}, {{0, SIZE_MAX}, 6},
      {{1, 9}, 9}, {{2, 0}, 10}, {{7, 0}, 11}};
  for (const auto& [position, offset] : offsets) {
    BOOST_TEST(emend_document_offset(document.get(), &position) == offset);
  }
  for (const auto& [offset, expected] : {std::pair{3, "0:1"}, {7, "0:4"}, {99, "2:1"}}) {
    emend_position position;
    emend_document_position(document.get(), offset, &position);
    BOOST_TEST(position_text(position) == expected);
  }
}

BOOST_AUTO_TEST_CASE(a_cancelled_check_goes_on_later_and_an_edit_costs_little) {
  std::string text;
  while (text.size() < 300'000) text += "A paragraph with one wrod in it.\n\n";
  open("md", text);
  const auto stop = make<emend_observer>(
      emend_observer_new, nullptr, [](void*, const char*, double) { return 1; }, nullptr);
  const auto check = [&] {
    return emend_document_check(document.get(), checker.get(), stop.get());
  };
  int cancellations = 0;
  for (; cancellations < 100 && check() == EMEND_ERROR_CANCELLED; ++cancellations) {
    BOOST_TEST(emend_document_mark_count(document.get()) == 0);
  }
  BOOST_TEST((cancellations > 1 && cancellations < 10));
  BOOST_CHECK(marks() == fresh_findings("md", text));

  text.insert(text.size() / 2, " anothr ");
  require(emend_document_edit(document.get(), nullptr, text.data(), text.size()));
  BOOST_TEST(check() == EMEND_OK);  // Too little work to come to a report of progress.
  BOOST_CHECK(marks() == fresh_findings("md", text));
}

BOOST_AUTO_TEST_CASE(suggests_for_the_checker_that_made_the_marks) {
  open("md", "We recieve it. <!-- emend: language en_GB -->\n\nZorblax colour");
  BOOST_TEST(marks().size() == 2);
  emend_words* words = nullptr;
  int is_fixable = 0;
  require(emend_document_suggest(document.get(), checker.get(), 0, 1, &words, &is_fixable));
  BOOST_TEST(emend::to_strings(Handle<emend_words>(words)) == Lines{"receive"});
  BOOST_TEST(is_fixable == 1);

  const auto suggest = [&](size_t index) {
    return emend_document_suggest(document.get(), checker.get(), index, 1, &words, nullptr);
  };
  BOOST_TEST(suggest(2) == EMEND_ERROR_INVALID_ARGUMENT);
  require(emend_checker_add_word(checker.get(), "Zorblax", EMEND_NUL_TERMINATED));
  BOOST_TEST(suggest(0) == EMEND_ERROR_INVALID_ARGUMENT);
  BOOST_TEST(marks() == Lines{"3+7 recieve 0"});
}

BOOST_AUTO_TEST_CASE(tells_prose_from_markup) {
  const std::string text = "Some `code` and [link](http://target) end\n\n    block\n";
  open("md", text);
  for (const char* word : {"Some", "and", "link", "end"}) {
    BOOST_TEST(emend_document_is_prose(document.get(), text.find(word)) == 1, word);
  }
  for (const char* word : {"code", "target", "block", "absent"}) {
    BOOST_TEST(emend_document_is_prose(document.get(), text.find(word)) == 0, word);
  }
}

BOOST_AUTO_TEST_CASE(wrong_arguments_change_nothing) {
  open("txt", "one two");
  const emend_range backward{{0, 3}, {0, 1}};
  BOOST_TEST(emend_document_edit(document.get(), &backward, "", 0) == EMEND_ERROR_INVALID_ARGUMENT);
  BOOST_TEST(emend_document_edit(document.get(), nullptr, nullptr, 1) ==
             EMEND_ERROR_INVALID_ARGUMENT);
  BOOST_TEST(emend_document_check(nullptr, checker.get(), nullptr) == EMEND_ERROR_INVALID_ARGUMENT);
  BOOST_TEST(emend_document_text(document.get(), nullptr) == "one two");
}

BOOST_AUTO_TEST_CASE(a_configuration_knows_when_it_is_stale) {
  load();
  BOOST_TEST(emend_configuration_is_stale(configuration.get()) == 0);
  const char* words = emend_configuration_word_file(configuration.get(), EMEND_SCOPE_PROJECT);
  require(emend_word_file_add(words, "Zorblax", EMEND_NUL_TERMINATED));
  for (int time = 0; time < 2; ++time)
    BOOST_TEST(emend_configuration_is_stale(configuration.get()) == 1);

  write("emend.toml", "wrong = 1\n");
  emend_checker* failed = nullptr;
  BOOST_TEST(emend_configuration_load(configuration.get(), nullptr, &failed) ==
             EMEND_ERROR_BAD_INPUT);
  BOOST_TEST(emend_configuration_is_stale(configuration.get()) == 0);
  write("emend.toml", "type = 'md'\n");
  BOOST_TEST(emend_configuration_is_stale(configuration.get()) == 1);
  checker = make<emend_checker>(emend_configuration_load, configuration.get(), nullptr);
  BOOST_TEST(emend_configuration_format(configuration.get()) == "markdown");
  BOOST_TEST(fresh_findings("txt", "Zorblax").empty());
}

BOOST_AUTO_TEST_SUITE_END()
