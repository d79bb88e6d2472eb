#include "session/session.h"

#include <algorithm>
#include <utility>

#include "session/current_observer.h"
#include "support/error.h"

namespace emend {
namespace {

// Many editors cannot watch files, and none watches the user's own words.
constexpr Session::Milliseconds kLookInterval{1000};
constexpr Session::Milliseconds kQuickJobInterval{1};
constexpr Session::Milliseconds kSlowJobInterval{100};
constexpr std::string_view kNamelessFile = "untitled";

std::filesystem::path absolute_if_possible(const std::filesystem::path& path) {
  std::error_code no_working_folder;
  const std::filesystem::path full = absolute(path, no_working_folder);
  return no_working_folder ? path : full.lexically_normal();
}

// The path whose settings the document takes.
std::filesystem::path configured_path_of(const OpenDocument& document) {
  if (!document.path.empty()) return document.path;
  return absolute_if_possible(document.options.folder / kNamelessFile);
}

}  // namespace

DocumentId Session::open(const std::filesystem::path& path, const Format* format,
                         std::string_view text) {
  const DocumentId id = last_edited_ = ++last_opened_;
  // The editor may change its working folder later.
  OpenDocument& document =
      documents_.try_emplace(id, path.empty() ? path : absolute_if_possible(path), format, unit_)
          .first->second;
  document.live.replace({}, text);
  request_setup(id, document);
  return id;
}

void Session::close(DocumentId id) {
  if (auto& job = find(id).compiling) orphaned_jobs_.push_back(std::move(job));
  setups_.withdraw(id);
  untold_marks_.erase(id);
  documents_.erase(id);
}

OpenDocument& Session::find(DocumentId id) {
  const auto found = documents_.find(id);
  if (found == documents_.end()) {
    throw Error(ErrorCode::kInvalidArgument, "document " + std::to_string(id) + " is not open");
  }
  return found->second;
}

void Session::edit(DocumentId id, ByteRange range, std::string_view text) {
  OpenDocument& document = find(id);
  document.live.replace(range, text);
  document.needs_check = true;
  untold_marks_.erase(id);
  last_edited_ = id;
}

void Session::set_options(DocumentId id, DocumentOptions options) {
  OpenDocument& document = find(id);
  if (options == document.options) return;
  const DocumentOptions before = std::exchange(document.options, std::move(options));
  document.needs_check = true;
  document.live.set_language_hints(document.options.text_language, {});
  if (before.languages != document.options.languages ||
      (document.path.empty() && before.folder != document.options.folder)) {
    document.may_differ_anywhere = true;
    request_setup(id, document);
  }
}

void Session::request_setup(DocumentId id, OpenDocument& document) {
  setups_.request({id, configured_path_of(document), document.options.languages});
}

void Session::look_for_changed_files() {
  next_look_ = SessionClock::now() + kLookInterval;
  for (const DocumentId id : setups_.take_stale()) {
    find(id).may_differ_anywhere = true;
    request_setup(id, find(id));
  }
}

std::optional<Session::Milliseconds> Session::work(Milliseconds slice) {
  if (SessionClock::now() >= next_look_) look_for_changed_files();
  if (!work_until(SessionClock::now() + slice)) return Milliseconds(0);
  if (documents_.empty()) return std::nullopt;
  Milliseconds rest = kLookInterval;
  for (const BackgroundJob* job : running_jobs()) {
    rest = std::min(rest,
                    SessionClock::now() < job->slow_from() ? kQuickJobInterval : kSlowJobInterval);
  }
  return rest;
}

void Session::settle() {
  // The second round waits for dictionaries that the first found to be needed.
  for (int round = 0; round < 2; ++round) work_until(SessionClock::time_point::max());
}

bool Session::work_until(SessionClock::time_point deadline) {
  std::erase_if(orphaned_jobs_, [](const auto& job) { return job->is_done_by({}); });
  std::vector<std::string> warnings;
  for (Setup& setup : setups_.take_answers(deadline, warnings)) adopt(std::move(setup));
  for (const std::string& warning : warnings) warn_once(warning);

  // The user is looking at the document that was edited last.
  const auto latest = documents_.find(last_edited_);
  bool is_done = latest == documents_.end() || check(latest->first, latest->second, deadline);
  for (auto& [id, document] : documents_) {
    if (!is_done || !document.needs_check || !document.checker) continue;
    is_done = check(id, document, deadline) && SessionClock::now() < deadline;
  }

  const bool is_compiling = std::ranges::any_of(running_jobs(), [](const BackgroundJob* job) {
    return job->is_compiling() && SessionClock::now() >= job->slow_from();
  });
  if (std::exchange(is_compiling_, is_compiling) != is_compiling) {
    using enum SessionEvent::Type;
    events_.push_back({is_compiling ? kCompiling : kCompiled, 0,
                       is_compiling ? "compiling a dictionary, which happens only once" : ""});
  }
  return is_done;
}

std::vector<const BackgroundJob*> Session::running_jobs() const {
  std::vector<const BackgroundJob*> jobs = setups_.running_jobs();
  for (const auto& [id, document] : documents_) {
    if (document.compiling) jobs.push_back(document.compiling.get());
  }
  return jobs;
}

void Session::adopt(Setup setup) {
  OpenDocument& document = find(setup.document);
  set_fault(document.setup_fault, setup.error);
  // While an emend.toml is being rewritten, the last good one goes on serving.
  if (!setup.file.settings) return;
  document.checker = checker_for(setup.file.settings);
  document.is_ignored = setup.is_ignored;
  document.project_words = std::move(setup.project_words);
  const std::vector<std::string> accepted = std::exchange(document.accepted_words, {});
  if (std::exchange(document.may_differ_anywhere, false)) {
    document.live.set_format(setup.file.format != nullptr ? setup.file.format
                                                          : document.editors_format);
    document.needs_check = true;
  } else if (document.live.take_accepted_words(setup.file.settings, accepted)) {
    document.needs_check = true;
  }
}

std::shared_ptr<Checker> Session::checker_for(const SharedSettings& settings) {
  std::erase_if(checkers_, [](const std::weak_ptr<Checker>& known) { return known.expired(); });
  for (const std::weak_ptr<Checker>& known : checkers_) {
    if (known.lock()->settings() == settings) return known.lock();
  }
  auto made = std::make_shared<Checker>(settings);
  checkers_.push_back(made);
  return made;
}

// Returns false if it ran out of time. The next call goes on from there.
bool Session::check(DocumentId id, OpenDocument& document, SessionClock::time_point deadline) {
  if (!document.needs_check || !document.checker) return true;
  if (const std::unique_ptr<BackgroundJob>& job = document.compiling) {
    if (!job->is_done_by(std::min(deadline, job->slow_from()))) return true;
    document.compiling.reset();
    document.may_compile = true;
  }
  bool needs_compiling = false;
  const Observer observer{[this](const std::string& warning) { warn_once(warning); },
                          [&](std::string_view stage, double) {
                            const bool is_checking = stage == kCheckingStage;
                            needs_compiling = !is_checking && !document.may_compile;
                            if (is_checking ? SessionClock::now() >= deadline : needs_compiling) {
                              throw Error(ErrorCode::kCancelled, "cancelled");
                            }
                          }};
  const CurrentObserver current(observer);
  std::string fault;
  try {
    if (!document.is_ignored) {
      document.live.check(*document.checker, document.options.wanted, observer);
    }
  } catch (const Error& error) {
    if (needs_compiling) start_compiling(document);
    if (error.code() == ErrorCode::kCancelled) return needs_compiling;
    fault = error.what();
  }
  set_fault(document.check_fault, fault);
  document.needs_check = document.may_compile = false;
  tell_of_marks(id);
  return true;
}

// The job has a configuration of its own, and only fills the cache on the disk. A shared one would
// make the checks of other documents wait for its locks.
void Session::start_compiling(OpenDocument& document) {
  ConfigurationOptions options = setups_.options();
  if (!document.options.languages.empty()) options.dictionaries = {document.options.languages};
  auto copy = std::make_shared<LiveDocument>(document.live.format(), document.path.string(), unit_);
  copy->set_language_hints(document.options.text_language, {});
  copy->replace({}, document.live.text().bytes());
  document.compiling = std::make_unique<BackgroundJob>([options, copy,
                                                        path = configured_path_of(document)] {
    try {
      Checker checker(Configuration(options, CurrentObserver::relay()).settings_for(path).settings);
      copy->check(checker, {}, {});
    } catch (const std::exception&) {
      // The check that follows meets the same fault, and reports it.
    }
  });
}

void Session::tell_of_marks(DocumentId id) {
  untold_marks_.insert(id);
  OpenDocument& document = find(id);
  for (const LanguageUse& use : document.live.languages()) {
    if (!use.note.empty() && document.is_checked()) warn_once(use.note);
  }
  if (document.is_checked() && document.live.marks().size() > kMaxShownMarks &&
      !std::exchange(document.is_cut_short, true)) {
    const std::string name = document.path.empty() ? "a document" : document.path.string();
    events_.push_back({SessionEvent::Type::kWarning, 0,
                       "only the first " + std::to_string(kMaxShownMarks) + " findings of " + name +
                           " are shown; is its language set?"});
  }
}

void Session::warn_once(const std::string& warning) {
  if (warnings_.insert(warning).second)
    events_.push_back({SessionEvent::Type::kWarning, 0, warning});
}

// Says each fault once, however many documents it concerns.
void Session::set_fault(std::string& fault, std::string message) {
  if (!message.empty() && std::ranges::none_of(documents_, [&](const auto& entry) {
        return entry.second.setup_fault == message || entry.second.check_fault == message;
      })) {
    events_.push_back({SessionEvent::Type::kError, 0, message});
  }
  fault = std::move(message);
}

std::optional<SessionEvent> Session::take_event() {
  while (!untold_marks_.empty()) {
    const DocumentId id = untold_marks_.extract(untold_marks_.begin()).value();
    if (!find(id).needs_check) return SessionEvent{SessionEvent::Type::kMarks, id};
  }
  if (events_.empty()) return std::nullopt;
  SessionEvent event = std::move(events_.front());
  events_.pop_front();
  return event;
}

}  // namespace emend
