// The libFuzzer program. EMEND_FUZZ_TARGET names the target; without it the targets are listed.

#include <sys/time.h>

#include <csignal>
#include <cstdint>
#include <cstdlib>
#include <iostream>

#include "fuzz/targets.h"

namespace {

auto chosen_target() {
  const emend::test::FuzzTargets targets = emend::test::all_fuzz_targets();
  if (const char* name = std::getenv("EMEND_FUZZ_TARGET")) return targets.at(name);
  for (const auto& [name, target] : targets) std::cout << name << '\n';
  std::cout.flush();
  std::_Exit(0);
}

// libFuzzer's own limit goes by the clock, which a busy machine would exceed.
void limit_processor_time() {
  constexpr itimerval kLongestInput{.it_value = {.tv_sec = 20}};
  std::signal(SIGVTALRM, [](int) { std::abort(); });
  setitimer(ITIMER_VIRTUAL, &kLongestInput, nullptr);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  static const auto target = chosen_target();
  limit_processor_time();
  target({reinterpret_cast<const char*>(data), size});
  return 0;
}
