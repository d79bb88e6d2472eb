#include "plugins/ispell/ispell.h"

#include "plugins/ispell/dictionary_list.h"
#include "plugins/ispell/session.h"

namespace emend::ispell {
namespace {

// Emacs speaks UTF-8 and finds dictionaries unaided only with a program that it knows. Of those,
// only Hunspell gets words with accents and curly apostrophes whole in every language.
std::string banner() {
  return std::string("@(#) International Ispell Version 3.2.06 (but really Hunspell 1.7.1) ") +
         "(but really Emend " + emend_version() + ")\n";
}

void serve_pipe(const Arguments& arguments, const Channel& channel) {
  if (!arguments.files.empty()) throw std::runtime_error("-a reads standard input, and no file");
  Session session(arguments, channel);
  channel.write(banner());
  for (std::string line; channel.read_line(line);) channel.write(session.reply(line));
}

void list_misspellings(const Arguments& arguments, const Channel& channel) {
  const Session session(arguments, channel);
  if (arguments.files.empty()) channel.write(session.list(channel.read_all({})));
  std::string faults;
  for (const std::string& path : arguments.files) {
    std::string text;
    try {
      text = channel.read_all(path);
    } catch (const std::runtime_error& error) {
      faults.append(error.what()).append("\n");
    }
    channel.write(session.list(text));
  }
  if (!faults.empty()) throw std::runtime_error(faults);
}

}  // namespace

bool is_invocation(std::span<const std::string> arguments) {
  return !arguments.empty() && (arguments[0].empty() || arguments[0].starts_with('-')) &&
         parse_arguments(arguments).mode != Mode::kNone;
}

void run(std::span<const std::string> arguments) {
  const Arguments parsed = parse_arguments(arguments);
  if (!parsed.fault.empty()) throw std::runtime_error(parsed.fault);
  const Channel channel(parsed.encoding);
  switch (parsed.mode) {
    case Mode::kPipe:
      return serve_pipe(parsed, channel);
    case Mode::kList:
      return list_misspellings(parsed, channel);
    case Mode::kListDictionaries:
      return channel.write(list_dictionaries());
    case Mode::kVersion:
    case Mode::kNone:
      return channel.write(banner());
  }
}

}  // namespace emend::ispell
