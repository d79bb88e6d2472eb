#include <deque>
#include <mutex>

#include "api/handles.h"
#include "emend/run.h"
#include "project/run/fix_run.h"
#include "support/parallel.h"

using namespace emend;
using namespace emend::api;

struct emend_run {
  SelectionRequest request{.may_fork = false};
  ConfigurationOptions configuration;
  CheckDepth depth{.wanted = {.usage = true}};
};

struct emend_report {
  // It does not move once it is in the deque, so `view` can point into it.
  struct Entry {
    std::string word;
    std::string message;
    std::string part;
    std::string replacement;
    emend_words suggestions;
    emend_file_finding view;
  };

  Entry& add(const CheckedText& text, size_t index) {
    const Finding& finding = text.findings[index];
    const Position& position = text.positions[index];
    const Place* found = text.place_of(finding.range.begin);
    const Place place = found != nullptr ? *found : Place();
    std::string path = text.file->path.string();
    if (paths.empty() || paths.back() != path) paths.push_back(std::move(path));
    Entry& entry = entries.emplace_back(
        Entry{finding.word, finding.message, place.part, {}, {finding.suggestions}});
    entry.view = {.path = paths.back().c_str(),
                  .line = position.line,
                  .column = position.column,
                  .offset = position.offset,
                  .length = position.length,
                  .part = entry.part.empty() ? nullptr : entry.part.c_str(),
                  .paragraph = place.paragraph,
                  .page = place.page,
                  .word = entry.word.c_str(),
                  .word_size = entry.word.size(),
                  .kind = static_cast<emend_kind>(finding.kind),
                  .rule = finding.rule->name.data(),
                  .message = entry.message.c_str(),
                  .suggestions = &entry.suggestions};
    return entry;
  }

  std::deque<std::string> paths;
  std::deque<Entry> entries;
  size_t files = 0;
  emend_words errors;
};

namespace {

void require_known_flags(unsigned flags, unsigned last) {
  if (flags >= 2 * last) throw Error(ErrorCode::kInvalidArgument, "flags has an unknown flag");
}

template <typename Change>
emend_status change_run(emend_run* run, const Change& change) {
  return guarded([&] { change(required(run, "run")); });
}

std::string optional_name(const char* name) { return name != nullptr ? name : ""; }

// The engine calls its observer from any of its threads, but the callbacks must come one at a time.
Observer one_at_a_time(const Observer& observer, std::mutex& mutex) {
  return {[&](const std::string& message) {
            const std::lock_guard lock(mutex);
            observer.warn(message);
          },
          [&](std::string_view stage, double fraction) {
            const std::lock_guard lock(mutex);
            observer.progress(stage, fraction);
          }};
}

// `work` takes the run over the chosen files, its options, and the report to fill.
template <typename Work>
std::unique_ptr<emend_report> perform_run(const emend_run* handle, const emend_observer* listener,
                                          const Work& work) {
  const emend_run& self = required(handle, "run");
  if (self.request.staged && !self.request.since.empty()) {
    throw Error(ErrorCode::kInvalidArgument,
                "a run cannot have both a revision and EMEND_RUN_STAGED");
  }
  std::mutex mutex;
  const Observer observer = one_at_a_time(observer_argument(listener), mutex);
  Configuration configuration(self.configuration, observer);
  const Selection selection = select_files(self.request, configuration, observer);
  CheckRun run(selection, observer);
  auto report = std::make_unique<emend_report>();
  work(run, BatchOptions{.depth = self.depth, .threads = self.request.threads}, *report);
  report->files = run.totals().files;
  for (const std::string& error : run.totals().errors) report->errors.words.push_back({error});
  return report;
}

// A fix may change only part of its finding, such as the letters beside some markup.
std::string stored_word_after(const CheckedText& text, size_t index, const Replacement& edit) {
  const Position& position = text.positions[index];
  return text_after_edit(text.stored_bytes(), {position.offset, position.offset + position.length},
                         edit);
}

}  // namespace

emend_status emend_run_new(emend_run** run) {
  return produce(run, [] { return std::make_unique<emend_run>(); });
}

void emend_run_free(emend_run* run) { delete run; }

emend_status emend_run_add_path(emend_run* run, const char* path) {
  return change_run(run, [&](emend_run& self) {
    const std::string_view name = name_argument(path, "path");
    self.request.paths.emplace_back(name == "-" ? "./-" : name);
  });
}

emend_status emend_run_add_exclusion(emend_run* run, const char* glob) {
  return change_run(run, [&](emend_run& self) {
    self.request.excluded.emplace_back(name_argument(glob, "glob"));
  });
}

emend_status emend_run_add_word_file(emend_run* run, const char* path) {
  return change_run(run, [&](emend_run& self) {
    const std::string_view name = name_argument(path, "path");
    self.configuration.word_files.emplace_back(name == "-" ? "./-" : name);
    self.request.left_out.emplace_back(name);
  });
}

emend_status emend_run_set_flags(emend_run* run, unsigned flags) {
  return change_run(run, [&](emend_run& self) {
    require_known_flags(flags, EMEND_RUN_READ_PDF);
    const auto has = [&](emend_run_flag flag) { return (flags & flag) != 0; };
    self.request.hidden = has(EMEND_RUN_HIDDEN);
    self.request.follow_links = has(EMEND_RUN_FOLLOW);
    self.request.no_ignore = has(EMEND_RUN_NO_IGNORE);
    self.request.file_names = has(EMEND_RUN_FILE_NAMES);
    self.request.staged = has(EMEND_RUN_STAGED);
    self.request.may_fork = has(EMEND_RUN_READ_PDF);
    self.configuration.searches_for_config = self.configuration.reads_user_words =
        !has(EMEND_RUN_NO_CONFIG);
  });
}

emend_status emend_run_set_languages(emend_run* run, const char* languages) {
  return change_run(run, [&](emend_run& self) {
    const std::string names = optional_name(languages);
    self.configuration.dictionaries.assign(names.empty() ? 0 : 1, names);
  });
}

emend_status emend_run_set_reported(emend_run* run, unsigned flags) {
  return change_run(run, [&](emend_run& self) {
    self.depth.wanted = kinds_argument(flags);
    self.request.heeds_configured_kinds = false;
  });
}

emend_status emend_run_set_since(emend_run* run, const char* revision) {
  return change_run(run, [&](emend_run& self) { self.request.since = optional_name(revision); });
}

emend_status emend_run_set_baseline(emend_run* run, const char* path) {
  return change_run(run, [&](emend_run& self) { self.request.baseline = optional_name(path); });
}

emend_status emend_run_set_suggestions(emend_run* run, size_t limit) {
  return change_run(run, [&](emend_run& self) { self.depth.suggestions = limit_argument(limit); });
}

emend_status emend_run_set_threads(emend_run* run, unsigned count) {
  return change_run(run, [&](emend_run& self) { self.request.threads = available_threads(count); });
}

emend_status emend_run_check(const emend_run* run, const emend_observer* observer,
                             emend_report** report) {
  return produce(report, [&] {
    return perform_run(run, observer,
                       [](CheckRun& files, BatchOptions options, emend_report& found) {
                         files.pass(options, [&](const CheckedText& text) {
                           for (size_t index = 0; index < text.findings.size(); ++index)
                             found.add(text, index);
                         });
                       });
  });
}

emend_status emend_run_fix(const emend_run* run, unsigned flags, const emend_observer* observer,
                           emend_report** report) {
  return produce(report, [&] {
    require_known_flags(flags, EMEND_RUN_FIX_DRY);
    const FixRequest request{
        .least = (flags & EMEND_RUN_FIX_UNSAFE) != 0 ? FixSafety::kUnsafe : FixSafety::kSafe,
        .writes = (flags & EMEND_RUN_FIX_DRY) == 0};
    return perform_run(
        run, observer, [&](CheckRun& files, BatchOptions options, emend_report& made) {
          require_regular_files(files);
          options.depth.wanted.unknown = false;
          fix_files(files, options, request, [&](const CheckedText& text, const FileFixes& fixes) {
            for (size_t fix = 0; fix < fixes.findings.size(); ++fix) {
              emend_report::Entry& entry = made.add(text, fixes.findings[fix]);
              entry.replacement =
                  stored_word_after(text, fixes.findings[fix], fixes.replacements[fix]);
              entry.view.replacement = entry.replacement.c_str();
              entry.view.replacement_size = entry.replacement.size();
            }
          });
        });
  });
}

size_t emend_report_count(const emend_report* report) {
  return report != nullptr ? report->entries.size() : 0;
}

const emend_file_finding* emend_report_get(const emend_report* report, size_t index) {
  return index < emend_report_count(report) ? &report->entries[index].view : nullptr;
}

size_t emend_report_file_count(const emend_report* report) {
  return report != nullptr ? report->files : 0;
}

const emend_words* emend_report_errors(const emend_report* report) {
  return report != nullptr ? &report->errors : nullptr;
}

void emend_report_free(emend_report* report) { delete report; }
