#include "session/setups.h"

#include <algorithm>
#include <set>

#include "session/current_observer.h"
#include "support/error.h"

namespace emend {
namespace {

// Empty if no folder from this one up has an emend.toml.
std::filesystem::path project_folder_of(std::filesystem::path folder) {
  std::error_code failure;
  for (; !is_regular_file(folder / kConfigFileName, failure); folder = folder.parent_path()) {
    if (!folder.has_relative_path()) return {};
  }
  return folder;
}

// All of `requests` are in one project.
std::vector<Setup> set_up(Configuration& configuration, const std::vector<SetupRequest>& requests) {
  std::vector<Setup> setups;
  std::optional<std::filesystem::path> project_words;
  for (const SetupRequest& request : requests) {
    Setup& setup = setups.emplace_back(Setup{request.document});
    try {
      setup.is_ignored = configuration.is_ignored(request.path);
      if (!project_words) {
        try {
          project_words = configuration.project_words_file(request.path);
        } catch (const Error& error) {
          project_words.emplace();
          CurrentObserver::relay().warn(error.what());
        }
      }
      setup.project_words = *project_words;
      setup.file = configuration.settings_for(request.path);
    } catch (const std::exception& error) {
      setup.error = error.what();
    }
  }
  return setups;
}

}  // namespace

struct Setups::Group {
  explicit Group(ConfigurationOptions options)
      : configuration(std::move(options), CurrentObserver::relay()) {}

  void start_job() {
    if (job || waiting.empty()) return;
    std::vector<SetupRequest> requests;
    for (auto& [document, request] : std::exchange(waiting, {})) {
      awaited.insert(document);
      requests.push_back(std::move(request));
    }
    job = std::make_unique<BackgroundJob>(
        [this, requests = std::move(requests)] { answers = set_up(configuration, requests); });
  }

  Configuration configuration;  // It belongs to the job while one runs, and so do the answers.
  std::vector<Setup> answers;
  std::set<DocumentId> members;
  std::map<DocumentId, SetupRequest> waiting;
  std::set<DocumentId> awaited;        // Those in the job that still want their answer.
  std::unique_ptr<BackgroundJob> job;  // Last, so that it stops before the rest is destroyed.
};

Setups::Setups() = default;
Setups::~Setups() = default;

void Setups::request(SetupRequest request) {
  const DocumentId document = request.document;
  withdraw(document);
  unsorted_.emplace(document, std::move(request));
}

void Setups::withdraw(DocumentId document) {
  unsorted_.erase(document);
  for (auto group = groups_.begin(); group != groups_.end(); ++group) {
    if (group->second->members.erase(document) == 0) continue;
    group->second->waiting.erase(document);
    group->second->awaited.erase(document);
    if (group->second->members.empty()) drop(group);
    return;
  }
}

void Setups::drop(std::map<GroupKey, std::unique_ptr<Group>>::iterator group) {
  if (group->second->job) dropped_.push_back(std::move(group->second));
  groups_.erase(group);
}

void Setups::forget_all() {
  unsorted_.clear();
  while (!groups_.empty()) drop(groups_.begin());
}

std::vector<DocumentId> Setups::take_stale() {
  std::vector<DocumentId> stale;
  for (auto next = groups_.begin(); next != groups_.end();) {
    const auto group = next++;
    if (group->second->job || !group->second->configuration.reload()) continue;
    stale.insert(stale.end(), group->second->members.begin(), group->second->members.end());
    drop(group);
  }
  return stale;
}

void Setups::sort_into_groups() {
  std::map<std::filesystem::path, std::filesystem::path> projects;  // By folder.
  for (auto& [document, request] : std::exchange(unsorted_, {})) {
    const auto [project, is_new] = projects.try_emplace(request.path.parent_path());
    if (is_new) project->second = project_folder_of(project->first);
    std::unique_ptr<Group>& group = groups_[{request.languages, project->second}];
    if (!group) {
      ConfigurationOptions options = options_;
      if (!request.languages.empty()) options.dictionaries = {request.languages};
      group = std::make_unique<Group>(std::move(options));
    }
    group->members.insert(document);
    group->waiting.emplace(document, std::move(request));
  }
}

std::vector<Setup> Setups::take_answers(SessionClock::time_point deadline,
                                        std::vector<std::string>& warnings) {
  std::erase_if(dropped_, [](const auto& group) { return group->job->is_done_by({}); });
  sort_into_groups();
  for (const auto& [key, group] : groups_) group->start_job();
  std::vector<Setup> answers;
  for (const auto& [key, group] : groups_) {
    while (group->job && group->job->is_done_by(std::min(deadline, group->job->slow_from()))) {
      std::ranges::copy(group->job->warnings(), std::back_inserter(warnings));
      group->job.reset();
      for (Setup& answer : std::exchange(group->answers, {})) {
        if (group->awaited.erase(answer.document) > 0) answers.push_back(std::move(answer));
      }
      group->start_job();
    }
  }
  return answers;
}

bool Setups::is_pending(DocumentId document) const {
  return unsorted_.contains(document) || std::ranges::any_of(groups_, [&](const auto& entry) {
           return entry.second->job && entry.second->members.contains(document);
         });
}

std::vector<const BackgroundJob*> Setups::running_jobs() const {
  std::vector<const BackgroundJob*> jobs;
  for (const auto& [key, group] : groups_) {
    if (group->job) jobs.push_back(group->job.get());
  }
  return jobs;
}

}  // namespace emend
