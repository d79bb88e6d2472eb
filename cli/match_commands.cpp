// `index`, `match` and `correct`: what a search box needs.

#include <cstdio>

#include "cli/command.h"
#include "cli/input_lines.h"
#include "cli/output.h"
#include "cli/report/colour.h"
#include "cli/shared_options.h"
#include "cli/terminal.h"
#include "match/entry_index.h"
#include "match/query_corrector.h"
#include "support/file.h"

namespace emend::cli {
namespace {

constexpr std::string_view kEntryLines = "A line of a list is TEXT or TEXT<tab>WEIGHT.";

std::string json_number(double number, int digits) {
  char text[32];
  std::snprintf(text, sizeof text, "%.*g", digits, number);
  return text;
}

void for_each_query(const std::vector<std::string>& queries,
                    const std::function<void(std::string_view)>& visit) {
  for (const std::string& query : queries) visit(query);
  if (queries.empty()) for_each_input_line(visit);
}

std::shared_ptr<const matching::Segment> open_entries_for(const std::string& path,
                                                          const std::vector<std::string>& queries) {
  if (path == "-" && queries.empty()) {
    throw Error(ErrorCode::kInvalidArgument,
                "the entries come from standard input, so give the queries as arguments");
  }
  return open_entries(path, ConsoleObserver());
}

class IndexCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.add("LIST", list_, "The entries, one to a line; - is standard input").required();
    options.add("-o,--output", output_, "The .emx file to write").value_name("FILE").required();
    options.footer(std::string(kEntryLines) + " An entry's id is the number of its line.");
  }

  int run() override {
    if (std::error_code ignored; std::filesystem::equivalent(list_, output_, ignored)) {
      throw Error(ErrorCode::kInvalidArgument,
                  output_ + ": the index would replace its own list; choose another name");
    }
    const auto index = open_entries(list_, ConsoleObserver());
    write_file_atomically(output_, index->bytes());
    print_to_standard_error(printable(output_) + ": " + with_thousands(index->size()) +
                            (index->size() == 1 ? " entry, " : " entries, ") +
                            counted(index->bytes().size(), "byte") + "\n");
    return kExitClean;
  }

 private:
  std::string list_;
  std::string output_;
};

class MatchCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.add("QUERY", queries_, "Read from standard input, one to a line, if there is none");
    options.add("--entries", entries_, "A list, or an .emx file from 'emend index'")
        .value_name("FILE")
        .required();
    options.add("-n,--matches", count_, "The most to print for each").value_name("N");
    format_.declare(options, "json adds ids, scores and the ranges of bytes that matched");
    colour_.declare(options);
    options.footer(std::string(kEntryLines) +
                   "\nA line of output is QUERY<tab>FIRST<tab>SECOND...");
  }

  int run() override {
    const EntryIndex index(open_entries_for(entries_, queries_));
    const bool has_colour = colour_.is_on();
    for_each_query(queries_, [&](std::string_view query) {
      const std::vector<Hit> hits = index.match(query, count_);
      print(format_.is_json() ? as_json(query, hits) : as_text(query, hits, has_colour));
    });
    return kExitClean;
  }

 private:
  static std::string as_text(std::string_view query, const std::vector<Hit>& hits,
                             bool has_colour) {
    std::string line = printable_field(query);
    for (const Hit& hit : hits) {
      const std::string_view text = hit.text;
      size_t done = 0;
      line += '\t';
      for (size_t index = 0; has_colour && index < hit.spans.size(); ++index) {
        const auto [begin, end] = hit.spans[index];
        line += printable_field(text.substr(done, begin - done)) +
                painted(printable_field(text.substr(begin, end - begin)), kBold, true);
        done = end;
      }
      line += printable_field(text.substr(done));
    }
    return line + '\n';
  }

  static std::string as_json(std::string_view query, const std::vector<Hit>& hits) {
    std::vector<std::string> matches;
    for (const Hit& hit : hits) {
      std::vector<std::string> ranges;
      for (const auto [begin, end] : hit.spans) {
        ranges.push_back(json_array({std::to_string(begin), std::to_string(end)}));
      }
      matches.push_back(
          "{\"text\":" + json_string(hit.text) + ",\"id\":" + std::to_string(hit.id) +
          ",\"weight\":" + json_number(hit.weight, 15) + ",\"score\":" + json_number(hit.score, 5) +
          ",\"ranges\":" + json_array(ranges) + ",\"typos\":" + std::to_string(hit.typos) +
          ",\"missing_words\":" + std::to_string(hit.missing_words) + "}");
    }
    return "{\"query\":" + json_string(query) + ",\"matches\":" + json_array(matches) + "}\n";
  }

  std::vector<std::string> queries_;
  std::string entries_;
  size_t count_ = 10;
  FormatOption format_;
  ColourOption colour_;
};

class CorrectCommand final : public Command {
 public:
  void declare(Options& options) override {
    options.add("TEXT", texts_, "Read from standard input, one to a line, if there is none");
    options.add("--entries", entries_, "Correct towards the words of this list or .emx file")
        .value_name("FILE")
        .not_empty();
    format_.declare(options, "json adds a confidence");
    dictionaries_.declare(options);
    options.footer("Prints each text with its words mended, split and joined.");
  }

  int run() override {
    QueryCorrector corrector(dictionaries_.open());
    std::unique_ptr<const EntryIndex> index;
    if (!entries_.empty()) index = std::make_unique<EntryIndex>(open_entries_for(entries_, texts_));
    for_each_query(texts_, [&](std::string_view text) {
      const Correction correction = corrector.correct(text, index.get());
      if (!format_.is_json()) return print(printable(correction.text) + '\n');
      print("{\"text\":" + json_string(text) + ",\"correction\":" + json_string(correction.text) +
            ",\"changed\":" + (correction.text != text ? "true" : "false") +
            ",\"confidence\":" + json_number(correction.confidence, 4) + "}\n");
    });
    return kExitClean;
  }

 private:
  std::vector<std::string> texts_;
  std::string entries_;
  FormatOption format_;
  DictionaryOptions dictionaries_;
};

}  // namespace

std::unique_ptr<Command> make_index_command() { return std::make_unique<IndexCommand>(); }
std::unique_ptr<Command> make_match_command() { return std::make_unique<MatchCommand>(); }
std::unique_ptr<Command> make_correct_command() { return std::make_unique<CorrectCommand>(); }

}  // namespace emend::cli
