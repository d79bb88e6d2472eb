#include "plugins/lsp/load.h"

#include <cstring>
#include <utility>

namespace emend::lsp {

namespace {

constexpr std::chrono::milliseconds kSlowLoad{400};

}  // namespace

Handle<emend_document> DocumentKind::make(std::string_view text) const {
  auto document = emend::make<emend_document>(emend_document_new, null_if_empty(path),
                                              null_if_empty(format), unit);
  require(emend_document_edit(document.get(), nullptr, text.data(), text.size()));
  return document;
}

Load::Load(LoadOrder order, std::vector<std::string> ignored_words, DocumentKind kind,
           std::string text, std::function<void()> on_done)
    : slow_from_(Clock::now() + kSlowLoad) {
  std::promise<Loaded> promise;
  result_ = promise.get_future();
  thread_ = std::thread([this, promise = std::move(promise), order = std::move(order),
                         words = std::move(ignored_words), kind = std::move(kind),
                         text = std::move(text), on_done = std::move(on_done)]() mutable {
    promise.set_value(run(order, words, std::move(kind), text));
    on_done();
  });
}

Load::~Load() {
  is_cancelled_ = true;
  thread_.join();
}

bool Load::is_done_by(Clock::time_point time) const {
  return result_.wait_until(time) == std::future_status::ready;
}

Loaded Load::run(const LoadOrder& order, const std::vector<std::string>& ignored_words,
                 DocumentKind kind, std::string_view text) {
  const auto on_warning = [](void* load, const char* message) {
    static_cast<Load*>(load)->warnings_.emplace_back(message);
  };
  const auto on_progress = [](void* data, const char* stage, double) -> int {
    auto* load = static_cast<Load*>(data);
    load->is_compiling_ = std::strcmp(stage, EMEND_STAGE_CHECKING) != 0;
    return load->is_cancelled_;
  };
  Loaded loaded;
  try {
    const auto observer = make<emend_observer>(emend_observer_new, on_warning, on_progress, this);
    loaded.configuration =
        make<emend_configuration>(emend_configuration_new, null_if_empty(order.configured_path),
                                  null_if_empty(order.languages));
    emend_configuration* configuration = loaded.configuration.get();
    auto checker = make<emend_checker>(emend_configuration_load, configuration, observer.get());
    for (const std::string& path : order.word_files) {
      require(emend_checker_add_word_file(checker.get(), path.c_str(), observer.get()));
    }
    for (const std::string& word : ignored_words) {
      require(emend_checker_ignore_word(checker.get(), word.data(), word.size()));
    }
    if (const char* format = emend_configuration_format(configuration)) {
      kind = {{}, format, kind.unit};
    }
    loaded.document = kind.make(text);
    if (emend_configuration_is_ignored(configuration) == 0) {
      require(emend_document_check(loaded.document.get(), checker.get(), observer.get()));
    }
    loaded.checker = std::move(checker);
  } catch (const std::exception& error) {
    loaded.error = error.what();
  }
  loaded.warnings = std::move(warnings_);
  return loaded;
}

}  // namespace emend::lsp
