#include <emend/emend.hpp>
#include <random>
#include <string>
#include <vector>

#include "common/environment.h"

namespace {

struct Editor : emend::test::ScratchFolder {
  Editor() { write("emend.toml", ""); }

  emend_session* get() const { return session.get(); }

  emend_document_id open(const std::string& name, std::string_view text) const {
    emend_document_id id = 0;
    emend::require(
        emend_session_open(get(), (path() / name).c_str(), nullptr, text.data(), text.size(), &id));
    return id;
  }

  // Each as "offset word kind".
  std::string marks(emend_document_id id) const {
    // Under a sanitizer, loading may count as slow and be left to itself.
    do {
      emend::require(emend_session_settle(get()));
      emend::require(emend_session_work(get(), 10, &rest));
    } while (rest < 1000);
    std::string lines;
    const emend_document* document = emend_session_document(get(), id);
    for (size_t index = 0; const emend_mark* mark = emend_document_mark(document, index); ++index) {
      lines += std::to_string(mark->offset) + " " + mark->word + " " + std::to_string(mark->kind);
      lines += "\n";
    }
    return lines;
  }

  std::vector<emend_document_id> checked_documents() const {
    std::vector<emend_document_id> ids;
    while (const emend_event* event = emend_session_next_event(get())) {
      if (event->type == EMEND_EVENT_MARKS) ids.push_back(event->document);
    }
    return ids;
  }

  emend::Handle<emend_session> session =
      emend::make<emend_session>(emend_session_new, EMEND_UNIT_BYTES);
  mutable int rest = 0;
};

}  // namespace

BOOST_FIXTURE_TEST_SUITE(sessions, Editor)

BOOST_AUTO_TEST_CASE(a_new_word_rechecks_only_the_documents_that_have_it,
                     *emend::test::uses_threads()) {
  const emend_document_id with = open("a.txt", "Ask Zorblax.");
  const emend_document_id without = open("b.txt", "Ask Quuxen.");
  BOOST_TEST(marks(with) == "4 Zorblax 1\n");
  BOOST_TEST(checked_documents().size() == 2U);
  emend::require(emend_session_add_word(get(), with, EMEND_SCOPE_PROJECT, "Zorblax", 7));
  BOOST_TEST(marks(with) == "");
  BOOST_TEST(marks(without) == "4 Quuxen 1\n");
  BOOST_TEST(checked_documents() == std::vector{with});
  BOOST_TEST(read("emend-words.txt") == "Zorblax\n");
}

BOOST_AUTO_TEST_CASE(after_new_words_and_edits_the_marks_equal_those_of_a_fresh_document) {
  const std::vector<std::string> words{"Zorblax", "Zorblax's", "zorblaxes", "recieve",
                                       "frobnik", "frobniks",  "frobnick",  "the",
                                       "parcel",  "Quuxen-Vex"};
  std::mt19937 random(7);
  const auto any_word = [&] { return words[random() % words.size()]; };
  std::string text;
  while (text.size() < 6000) {
    text += random() % 9 == 0 ? any_word() + " " : "we have it ";
    if (random() % 12 == 0) text += "\n\n";
  }
  const emend_document_id id = open("a.md", text);
  for (int step = 0; step < 16; ++step) {
    const std::string word = any_word();
    if (step % 4 == 0) {
      emend::require(emend_session_ignore_word(get(), word.data(), word.size()));
    } else if (step % 4 == 2) {
      emend::require(
          emend_session_add_word(get(), id, EMEND_SCOPE_PROJECT, word.data(), word.size()));
    } else {
      text.insert(text.find(' ', random() % 5000), " " + word);
      emend::require(emend_session_edit(get(), id, nullptr, text.data(), text.size()));
    }
    const std::string edited = marks(id);
    const emend_document_id fresh = open("b.md", text);
    BOOST_TEST(edited == marks(fresh));
    emend::require(emend_session_close(get(), fresh));
  }
}

BOOST_AUTO_TEST_CASE(a_list_that_links_out_of_a_new_project_is_not_written) {
  const emend::test::ScratchFolder bare;
  const std::filesystem::path outside = write("private.txt", "kept\n");
  std::filesystem::create_symlink(outside, bare.path() / "emend-words.txt");
  const emend_document_id id = open(bare.path() / "a.txt", "Zorblax");
  emend::require(emend_session_set_folder(get(), id, bare.path().c_str()));
  marks(id);
  BOOST_TEST(emend_session_add_word(get(), id, EMEND_SCOPE_PROJECT, "Zorblax", 7) ==
             EMEND_ERROR_BAD_INPUT);
  BOOST_TEST(read("private.txt") == "kept\n");
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_refused) {
  const emend_document_id id = open("a.txt", "word");
  emend_words* words = nullptr;
  BOOST_TEST(emend_session_suggest(get(), id, 2, 9, 5, &words) == EMEND_ERROR_INVALID_ARGUMENT);
  BOOST_TEST(emend_session_set_reported(get(), id, 64) == EMEND_ERROR_INVALID_ARGUMENT);
  BOOST_TEST(emend_session_ignore_word(get(), "", 0) != EMEND_OK);
  emend::require(emend_session_close(get(), id));
  BOOST_TEST(emend_session_close(get(), id) == EMEND_ERROR_INVALID_ARGUMENT);
  BOOST_TEST(emend_session_document(get(), id) == nullptr);
  BOOST_TEST(emend_session_next_event(nullptr) == nullptr);
  emend::require(emend_session_work(get(), 0, &rest));
  BOOST_TEST(rest == -1);
}

BOOST_AUTO_TEST_CASE(fixes_apply_only_to_the_text_that_they_were_planned_for) {
  emend::Checker checker{emend::Dictionary()};
  const auto document =
      emend::make<emend_document>(emend_document_new, nullptr, "md", EMEND_UNIT_BYTES);
  const std::string text = "# We recieve it\n\nWe will recieve it.\n";
  emend::require(emend_document_edit(document.get(), nullptr, text.data(), text.size()));
  const auto plan = [&](emend_fix_level level) {
    return emend::make<emend_fixes>(emend_document_plan_fixes, document.get(), checker.get(),
                                    level);
  };
  const auto safe = plan(EMEND_FIXES_SAFE);
  BOOST_TEST(emend_fixes_count(safe.get()) == 1U);
  BOOST_TEST(emend_fixes_unsafe_count(safe.get()) == 1U);
  BOOST_TEST(emend_fixes_get(safe.get(), 0)->range.begin.line == 2U);
  emend::require(emend_document_apply_fixes(document.get(), plan(EMEND_FIXES_UNSAFE).get()));
  BOOST_TEST(emend_document_text(document.get(), nullptr) ==
             std::string("# We receive it\n\nWe will receive it.\n"));
  BOOST_TEST(emend_document_apply_fixes(document.get(), safe.get()) ==
             EMEND_ERROR_INVALID_ARGUMENT);
}

BOOST_AUTO_TEST_SUITE_END()
