#include "cli/command.h"

namespace emend::cli {
namespace {

constexpr CommandEntry kCommands[] = {
    {"check", "Check files, folders or standard input", make_check_command},
    {"init", "Start an emend.toml and propose a word list", make_init_command},

    {"lookup", "Judge each line of standard input as one word", make_lookup_command},
    {"suggest", "Suggest corrections for words", make_suggest_command},
    {"complete", "Complete prefixes, forgiving typos", make_complete_command},

    {"index", "Index a list of entries for 'match'", make_index_command},
    {"match", "Find the entries that a query means, as a search box does", make_match_command},
    {"correct", "Mend the words and the spaces of whole queries", make_correct_command},

    {"words", "List the words of dictionaries, all or by a query", make_words_command},
    {"find", "Search files for text, exactly or within some edits", make_find_command},
    {"distance", "Measure the edit distance between two strings", make_distance_command},

    {"lsp", "Serve an editor through the Language Server Protocol", make_lsp_command},

    {"compile", "Compile word lists or a Hunspell dictionary", make_compile_command},
    {"train", "Learn edit costs from misspellings", make_train_command},
    {"generate", "Print the manual page or a shell's completions", make_generate_command},

    {"dict list", "List the installed dictionaries", make_dict_list_command},
    {"dict info", "Describe a dictionary", make_dict_info_command},
    {"dict verify", "Look for damage in a compiled dictionary", make_dict_verify_command},
    {"dict draw", "Write a small dictionary's automaton for Graphviz", make_dict_draw_command},
    {"dict union", "Compile the words that any dictionary has", make_dict_union_command},
    {"dict intersect", "Compile the words that all have", make_dict_intersect_command},
    {"dict subtract", "Compile the words that only the first has", make_dict_subtract_command},
    {"dict concat", "Compile a word of each, joined in order", make_dict_concat_command},
};

}  // namespace

std::span<const CommandEntry> commands() { return kCommands; }

}  // namespace emend::cli
