#include "cli/check/review.h"

#include <algorithm>
#include <span>
#include <utility>

#include "check/fix/edit_writer.h"
#include "cli/terminal.h"
#include "dictionary/word_file.h"
#include "project/rewrite.h"
#include "support/error.h"
#include "unicode/normalize.h"

namespace emend::cli {

struct Review::Document {
  Document(const CheckedText& text, size_t first)
      : path(text.file->path),
        original(text.stored_bytes()),
        decoded(original, text.decoded().encoding()),
        writer(*text.format, decoded.text()),
        first_question(first),
        end_question(first + text.findings.size()) {}

  std::filesystem::path path;
  std::string original;
  DecodedText decoded;
  EditWriter writer;
  size_t first_question;
  size_t end_question;
  std::optional<std::string> written;  // What the file holds now, if this has rewritten it.
  size_t written_replacements = 0;
  bool is_unsaved = false;
};

Review::Review(CheckRun& run) : run_(run) {}

Review::~Review() = default;

void Review::add(const CheckedText& text) {
  documents_.push_back(std::make_unique<Document>(text, questions_.size()));
  for (size_t index = 0; index < text.findings.size(); ++index) {
    questions_.push_back({documents_.back().get(), text.findings[index], Occurrence(text, index)});
  }
}

const Review::Question* Review::current() {
  while (next_ < questions_.size() && questions_[next_].answer) ++next_;
  return next_ < questions_.size() ? &questions_[next_] : nullptr;
}

std::string Review::progress() const {
  return with_thousands(next_ + 1) + " of " + with_thousands(questions_.size());
}

const std::filesystem::path& Review::path_of(const Question& question) const {
  return question.document->path;
}

void Review::settle(size_t index, const Answer& answer) {
  Question& question = questions_[index];
  Document& document = *question.document;
  if (answer.action == Answer::Action::kReplace) {
    question.replacement =
        to_stored_replacement(document.writer.correct(question.finding, answer.correction),
                              document.original, document.decoded);
    document.is_unsaved = true;
  }
  question.answer = history_.size();
}

void Review::answer(const Answer& answer) {
  const Finding& asked = questions_[next_].finding;
  const auto is_name = [](const Finding& finding) {
    return finding.span_kind == SpanKind::kIdentifier;
  };
  settle(next_, answer);
  for (size_t index = next_ + 1; answer.is_for_all && index < questions_.size(); ++index) {
    const Finding& finding = questions_[index].finding;
    if (questions_[index].answer || finding.word != asked.word) continue;
    // An answer about prose is no leave to rename an identifier.
    if (answer.action == Answer::Action::kReplace && is_name(finding) && !is_name(asked)) continue;
    try {
      settle(index, answer);
    } catch (const Error&) {
      // It will be asked about in its turn.
    }
  }
  history_.push_back({answer, next_});
}

bool Review::undo() {
  if (history_.empty()) return false;
  next_ = history_.back().question;
  history_.pop_back();
  for (Question& question : std::span(questions_).subspan(next_)) {
    if (question.answer != history_.size()) continue;
    question.document->is_unsaved |= question.replacement.has_value();
    question.answer.reset();
    question.replacement.reset();
  }
  return true;
}

void Review::save(Document& document) {
  if (!std::exchange(document.is_unsaved, false)) return;
  std::vector<Replacement> replacements;
  for (size_t index = document.first_question; index < document.end_question; ++index) {
    const std::optional<Replacement>& replacement = questions_[index].replacement;
    if (replacement &&
        (replacements.empty() || replacements.back().range.end <= replacement->range.begin)) {
      replacements.push_back(*replacement);
    }
  }
  std::string bytes = apply_replacements(document.original, replacements);
  try {
    rewrite_file(document.path, document.written.value_or(document.original), bytes);
    document.written = std::move(bytes);
    document.written_replacements = replacements.size();
  } catch (const Error& error) {
    run_.fail(error.what());
  }
}

void Review::save_finished_files() {
  for (const std::unique_ptr<Document>& document : documents_) {
    if (document->end_question <= next_) save(*document);
  }
}

void Review::save_all() {
  for (const std::unique_ptr<Document>& document : documents_) save(*document);
  for (Step& step : history_) {
    if (step.answer.action != Answer::Action::kAdd) continue;
    try {
      add_to_word_file(step.answer.word_file,
                       to_plain_spelling(questions_[step.question].finding.word));
      step.is_word_saved = true;
    } catch (const Error& error) {
      run_.fail(error.what());
    }
  }
}

std::string Review::summary() const {
  size_t words = 0;
  size_t files = 0;
  for (const std::unique_ptr<Document>& document : documents_) {
    words += document->written_replacements;
    files += document->written_replacements > 0 ? 1 : 0;
  }
  return "Replaced " + counted(words, "word") + " in " + counted(files, "file") + "; " +
         counted(count_left(), "finding") + " left.";
}

size_t Review::count_left() const {
  size_t left = run_.totals().findings();
  for (const std::unique_ptr<Document>& document : documents_)
    left -= document->written_replacements;
  return left - std::ranges::count_if(questions_, [&](const Question& question) {
           return question.answer && history_[*question.answer].is_word_saved;
         });
}

}  // namespace emend::cli
