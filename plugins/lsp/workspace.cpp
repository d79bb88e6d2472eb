#include "plugins/lsp/workspace.h"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <utility>

#include "plugins/lsp/diagnostics.h"

namespace emend::lsp {
namespace {

// Many clients cannot watch files, and none watches the user's own words.
constexpr std::chrono::milliseconds kLookInterval{1000};
constexpr std::chrono::milliseconds kLoadWatchInterval{100};
// Each has a thread, and an editor may open hundreds of documents. Slow ones do not count.
constexpr size_t kMaxLoadsAtOnce = 4;
constexpr std::string_view kNamelessFile = "untitled";

void read_version(OpenDocument& document, const Json& parameters) {
  const Json& version = member(parameters, "textDocument.version");
  if (version.is_number_integer()) document.version = version.get<int64_t>();
}

// An emend.toml, even an empty one, makes its folder a project.
void start_project(OpenDocument& document) {
  if (document.folder.empty()) {
    throw RequestError(Fault::kRequestFailed,
                       document.uri + " is in no project or workspace folder");
  }
  const std::filesystem::path file = document.folder / "emend.toml";
  // A link that came with the folder must not lead to a new file elsewhere.
  const int descriptor = ::open(file.c_str(), O_RDONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  if (descriptor < 0 && errno != EEXIST) {
    throw std::runtime_error(file.string() + ": cannot write: " + std::strerror(errno));
  }
  if (descriptor >= 0) ::close(descriptor);
  make<emend_checker>(emend_configuration_load, document.configuration.get(), nullptr);
}

// Why a check on the server's own thread should stop.
struct Interruption {
  const Transport* awaited_input;
  bool needs_compiling = false;

  static int on_progress(void* data, const char* stage, double) {
    auto* self = static_cast<Interruption*>(data);
    self->needs_compiling |= std::strcmp(stage, EMEND_STAGE_CHECKING) != 0;
    return self->needs_compiling || (self->awaited_input && self->awaited_input->has_input());
  }
};

}  // namespace

void Workspace::apply_settings() {
  for (auto& [uri, document] : documents_) apply_settings(document);
}

void Workspace::apply_settings(OpenDocument& document) {
  const Folder& folder = folders_.holding(document.kind.path);
  document.folder = folder.path;
  document.needs_check |= std::exchange(document.settings, folder.settings) != folder.settings;
  LoadOrder order{document.kind.path, folder.settings.languages, options_.word_files};
  if (order.configured_path.empty()) order.configured_path = folder.path / kNamelessFile;
  if (order.languages.empty()) order.languages = options_.languages;
  if (order == document.order) return;
  document.order = std::move(order);
  document.needs_load = true;
  if (document.load) abandoned_loads_.push_back(std::move(document.load));
}

void Workspace::open(const Json& parameters) {
  OpenDocument document{required_text(parameters, "textDocument.uri")};
  const Json& language = member(parameters, "textDocument.languageId");
  document.kind = {path_of_uri(document.uri), language.is_string() ? language : "", client_.unit()};
  document.text = document.kind.make(required_text(parameters, "textDocument.text"));
  read_version(document, parameters);
  apply_settings(document);
  OpenDocument& stored = documents_[document.uri];
  if (stored.load) abandoned_loads_.push_back(std::move(stored.load));
  stored = std::move(document);
}

void Workspace::change(const Json& parameters) {
  OpenDocument& document = find(required_text(parameters, "textDocument.uri"));
  read_version(document, parameters);
  document.needs_check = true;
  for (const Json& change : required_array(parameters, "contentChanges")) {
    const std::string& text = required_text(change, "text");
    const bool is_whole = member(change, "range").is_null();
    const emend_range range = is_whole ? emend_range() : required_range(change);
    require(emend_document_edit(document.text.get(), is_whole ? nullptr : &range, text.data(),
                                text.size()));
  }
}

void Workspace::close(const Json& parameters) {
  const std::string& uri = required_text(parameters, "textDocument.uri");
  if (auto& load = find(uri).load) abandoned_loads_.push_back(std::move(load));
  documents_.erase(uri);
  clear_diagnostics(client_, uri);
}

OpenDocument& Workspace::find(const std::string& uri) {
  const auto found = documents_.find(uri);
  if (found == documents_.end()) throw RequestError(Fault::kInvalidParams, uri + " is not open");
  return found->second;
}

void Workspace::save_word(OpenDocument& document, emend_scope scope, const std::string& word) {
  if (!document.checker) {
    throw RequestError(Fault::kRequestFailed, "no dictionary is loaded for " + document.uri);
  }
  if (scope == EMEND_SCOPE_PROJECT && document.word_file(scope) == nullptr) start_project(document);
  const char* file = document.word_file(scope);
  if (file == nullptr) throw RequestError(Fault::kRequestFailed, "there is no file to save it in");
  require(emend_word_file_add(file, word.data(), word.size()));
  look_for_changed_files();
}

void Workspace::remove_word(const OpenDocument& document, const std::string& word) {
  for (const emend_scope scope : {EMEND_SCOPE_USER, EMEND_SCOPE_PROJECT}) {
    const char* file = document.word_file(scope);
    if (file != nullptr) require(emend_word_file_remove(file, word.data(), word.size()));
  }
  if (std::erase(ignored_words_, word) > 0) {
    for (auto& [uri, other] : documents_) other.needs_load = true;
  }
  look_for_changed_files();
}

void Workspace::ignore_word(const std::string& word) {
  bool is_valid = false;
  for (auto& [uri, document] : documents_) {
    document.needs_load |= document.load != nullptr;
    if (!document.checker) continue;
    require(emend_checker_ignore_word(document.checker.get(), word.data(), word.size()));
    document.needs_check = is_valid = true;
  }
  // A word that no checker has taken might make every later load fail.
  if (!is_valid) throw RequestError(Fault::kRequestFailed, "no dictionary is loaded");
  ignored_words_.push_back(word);
}

void Workspace::look_for_changed_files() {
  next_look_ = Clock::now() + kLookInterval;
  for (auto& [uri, document] : documents_) {
    document.needs_load |= !document.load && document.configuration &&
                           emend_configuration_is_stale(document.configuration.get()) != 0;
  }
}

int Workspace::work() {
  const Clock::time_point now = Clock::now();
  if (now >= next_look_) look_for_changed_files();
  std::erase_if(abandoned_loads_, [&](const auto& load) { return load->is_done_by(now); });
  for (auto& [uri, document] : documents_) {
    if (document.load && document.load->is_done_by(now)) adopt_load(document);
    // Diagnostics that the client has no time to read would only pile up.
    if (!transport_.is_sending()) check(document, true);
  }
  start_loads();

  bool is_loading = false;
  for (const auto& [uri, document] : documents_) {
    if (!document.load) continue;
    is_loading = true;
    if (document.load->is_compiling() && now >= document.load->slow_from()) {
      client_.begin_progress("compiling a dictionary, which happens only once");
    }
  }
  if (!is_loading) client_.end_progress();
  if (documents_.empty()) return -1;
  return static_cast<int>((is_loading ? kLoadWatchInterval : kLookInterval).count());
}

void Workspace::settle() {
  for (auto& [uri, document] : documents_) {
    start_load(document);
    if (document.load && document.load->is_done_by(document.load->slow_from())) {
      adopt_load(document);
    }
    check(document, false);
  }
}

void Workspace::start_loads() {
  const Clock::time_point now = Clock::now();
  size_t running = std::ranges::count_if(documents_, [&](const auto& entry) {
    return entry.second.load && now < entry.second.load->slow_from();
  });
  for (auto& [uri, document] : documents_) {
    if (running < kMaxLoadsAtOnce && start_load(document)) ++running;
  }
}

bool Workspace::start_load(OpenDocument& document) {
  if (document.load || !std::exchange(document.needs_load, false)) return false;
  document.load =
      std::make_unique<Load>(document.order, ignored_words_, document.kind,
                             std::string(document.content()), [this] { transport_.wake(); });
  return true;
}

void Workspace::adopt_load(OpenDocument& document) {
  Loaded loaded = std::exchange(document.load, nullptr)->take();
  complain(document, loaded);
  document.configuration = std::move(loaded.configuration);
  // While an emend.toml is being rewritten, the last good one goes on serving.
  if (!loaded.checker) return;
  const std::string_view text = document.content();
  require(emend_document_edit(loaded.document.get(), nullptr, text.data(), text.size()));
  document.text = std::move(loaded.document);
  document.checker = std::move(loaded.checker);
  document.is_ignored = emend_configuration_is_ignored(document.configuration.get()) != 0;
  document.needs_load |= emend_configuration_is_stale(document.configuration.get()) != 0;
  document.needs_check = true;
}

// Says each thing once, however many documents it concerns.
void Workspace::complain(OpenDocument& document, const Loaded& loaded) {
  std::vector<std::string> complaints = loaded.warnings;
  if (!loaded.error.empty()) complaints.push_back(loaded.error);
  for (const std::string& complaint : complaints) {
    const bool is_known = std::ranges::any_of(documents_, [&](const auto& entry) {
      return std::ranges::count(entry.second.complaints, complaint) > 0;
    });
    if (is_known) continue;
    client_.show(complaint == loaded.error ? MessageType::kError : MessageType::kWarning,
                 complaint);
  }
  document.complaints = std::move(complaints);
}

void Workspace::check(OpenDocument& document, bool yields_to_input) {
  if (!document.needs_check || !document.checker) return;
  if (document.is_active()) {
    Interruption interruption{yields_to_input ? &transport_ : nullptr};
    const auto observer =
        make<emend_observer>(emend_observer_new, nullptr, Interruption::on_progress, &interruption);
    const emend_status status =
        emend_document_check(document.text.get(), document.checker.get(), observer.get());
    if (status == EMEND_ERROR_CANCELLED && !interruption.needs_compiling) return;
    if (status != EMEND_OK) {
      // A load does the slow part on another thread, and reports an error once.
      document.needs_load |= !document.load && document.complaints.empty();
      document.needs_load |= !document.load && interruption.needs_compiling;
      document.needs_check = false;
      // Those of an earlier text would stay for good.
      if (!interruption.needs_compiling) clear_diagnostics(client_, document.uri);
      return;
    }
  }
  document.needs_check = false;
  publish_diagnostics(client_, document);
}

}  // namespace emend::lsp
