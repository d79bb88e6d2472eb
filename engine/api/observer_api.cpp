#include "api/handles.h"

const emend::Observer& emend::api::observer_argument(const emend_observer* observer) {
  static const Observer silent;
  return observer != nullptr ? observer->observer : silent;
}

emend_status emend_observer_new(emend_warning_callback on_warning,
                                emend_progress_callback on_progress, void* user_data,
                                emend_observer** observer) {
  return emend::api::produce(observer, [&] {
    auto made = std::make_unique<emend_observer>();
    if (on_warning != nullptr) {
      made->observer.on_warning = [=](const std::string& text) {
        on_warning(user_data, text.c_str());
      };
    }
    if (on_progress != nullptr) {
      made->observer.on_progress = [=](std::string_view stage, double fraction) {
        if (on_progress(user_data, std::string(stage).c_str(), fraction) == 0) return;
        throw emend::Error(emend::ErrorCode::kCancelled, "cancelled while " + std::string(stage));
      };
    }
    return made;
  });
}

void emend_observer_free(emend_observer* observer) { delete observer; }
