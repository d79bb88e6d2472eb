#include <unistd.h>

#include <cstdio>
#include <nlohmann/json.hpp>

#include "fuzz/targets.h"
#include "plugins/ispell/ispell.h"
#include "plugins/lsp/lsp.h"
#include "support/file.h"
#include "support/lines.h"
#include "support/strings.h"

namespace emend::test {
namespace {

// Puts a file in place of a standard descriptor for a while.
class Redirection {
 public:
  Redirection(int descriptor, const File& file) : descriptor_(descriptor), saved_(dup(descriptor)) {
    std::fflush(stdout);
    dup2(file.descriptor(), descriptor);
  }
  Redirection(const Redirection&) = delete;
  Redirection& operator=(const Redirection&) = delete;
  ~Redirection() {
    dup2(saved_, descriptor_);
    close(saved_);
  }

 private:
  int descriptor_;
  int saved_;
};

// What `serve` writes when it reads `input`.
template <typename Serve>
std::string conversation(std::string_view input, const Serve& serve) {
  const std::filesystem::path output = write_fuzzed_file("output", {});
  const Redirection reading(STDIN_FILENO,
                            File::open_for_reading(write_fuzzed_file("input", input)));
  const Redirection writing(STDOUT_FILENO, File(output, OpenMode::kWrite));
  std::rewind(stdin);
  serve();
  return read_file(output);
}

// Each line becomes a message, since a change to a real frame would mostly break its length. One
// that starts with C is sent as it is, for the sake of the headers.
std::string frames_of(std::string_view lines) {
  std::string frames;
  for (const std::string_view line : split(lines, '\n')) {
    if (!line.starts_with('C'))
      frames += "Content-Length: " + std::to_string(line.size()) + "\r\n\r\n";
    frames.append(line).append(line.starts_with('C') ? "\n\r\n" : "");
  }
  return frames;
}

void serve_editor(std::string_view input) {
  const std::string output =
      conversation(frames_of(input), [] { lsp::serve({stored_sample("list.emd")}); });
  for (std::string_view rest = output; !rest.empty();) {
    take_until(rest, ' ');
    const std::optional<size_t> size = parse_number<size_t>(take_line_up_to_feed(rest));
    require(size && take_line_up_to_feed(rest).empty() && *size <= rest.size(),
            "a frame is broken");
    require(nlohmann::json::accept(rest.substr(0, *size)), "a message is not JSON");
    rest.remove_prefix(*size);
  }
}

// The first byte chooses the mode and the encoding.
void serve_ispell(std::string_view input) {
  if (input.empty()) return;
  const std::vector<std::string> arguments{input[0] % 4 == 3 ? "-l" : "-a",
                                           "-d",
                                           stored_sample("list.emd"),
                                           "-p",
                                           write_fuzzed_file("personal", {}),
                                           "-i",
                                           input[0] % 4 == 2 ? "iso-8859-2" : "utf-8"};
  conversation(input.substr(1), [&] {
    try {
      ispell::run(arguments);
    } catch (const std::runtime_error& refusal) {
      require(*refusal.what() != '\0', "a refusal gives no reason");
    }
  });
}

}  // namespace

FuzzTargets protocol_targets() { return {{"lsp", serve_editor}, {"ispell", serve_ispell}}; }

}  // namespace emend::test
