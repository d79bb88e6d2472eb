#include "document/code/syntax.h"

#include <array>
#include <unordered_map>

#include "document/vocabulary.h"

namespace emend::document {
namespace {

using enum Syntax::Trait;

constexpr unsigned kScriptingRules =
    kSpacedComments | kLongStrings | kHereDocuments | kInterpolation | kEscapesInCode;
constexpr unsigned kSettings = kSpacedComments | kLooseQuotes | kBareText;

// clang-format off
constexpr auto kSyntaxes = std::to_array<Syntax>({
  // name, extensions, line comments, block comments, strings, raw strings, traits
  {"c", "h cpp cc cxx c++ hpp hh hxx h++ inl ipp tcc tpp cu cuh ino m mm objc glsl hlsl vert frag metal y yy l ll lds dts dtsi dtso asl cocci rc dox",
   "//", "/* */", "\"", "", kCharacters | kRawPrefix | kAdjacentStrings},
  {"assembly", "s asm nasm", "// # ; @", "/* */", "\"", "", kCharacters | kSpacedComments},
  {"csharp", "cs csx", "//", "/* */", "\"", R"(""" """)", kCharacters | kRawPrefix},
  {"java", "aidl", "//", "/* */", R"(""" ")", "", kCharacters},
  {"kotlin", "kt kts scala sc sbt", "//", "/* */", "\"", R"(""" """)", kCharacters | kNestedComments | kInterpolation},
  {"groovy", "gradle jenkinsfile dart", "//", "/* */", R"(""" ''' " ')", "", kInterpolation | kRawPrefix},
  {"swift", "", "//", "/* */", R"(""" ")", "", kNestedComments},
  {"go", "d odin", "//", "/* */", "\"", "` `", kCharacters},
  {"rust", "rs", "//", "/* */", "\"", "", kCharacters | kNestedComments | kLongStrings | kRawPrefix},
  {"zig", "zon", "//", "", "\"", "", kCharacters},
  {"javascript", "js mjs cjs jsx ts mts cts tsx typescript javascriptreact typescriptreact node deno qml",
   "//", "/* */", "\" ' `", "", kRegexLiterals | kInterpolation | kLooseQuotes | kJsx},
  {"php", "phtml", "// #", "/* */", "\" '", "", kLongStrings | kHereDocuments | kWithinHtml},
  {"css", "", "", "/* */", "\" '", "", 0},
  {"scss", "sass less styl", "//", "/* */", "\" '", "", kSpacedComments},
  {"protobuf", "proto thrift fbs sol idl", "//", "/* */", "\" '", "", 0},
  {"verilog", "v sv svh", "//", "/* */", "\"", "", 0},
  {"python", "py pyi pyw pyx pxd bzl bazel star gd sconstruct sconscript", "#", "", R"(""" ''' " ')", "", kRawPrefix | kDocStrings | kAdjacentStrings},
  {"ruby", "rb rake gemspec cr gemfile rakefile vagrantfile", "#", "=begin =end", "\" '", "", kScriptingRules | kRegexLiterals | kLooseQuotes},
  {"perl", "pl pm t", "#", "=pod =cut =head1 =cut =head2 =cut =head3 =cut =head4 =cut =item =cut =over =cut =encoding =cut", "\" '", "",
   kSpacedComments | kHereDocuments | kEscapesInCode | kRegexLiterals | kLooseQuotes},
  {"shell", "sh bash zsh ksh dash fish bats shellscript bashrc zshrc profile pkgbuild ebuild", "#", "", "\"", "' '", kScriptingRules},
  {"powershell", "ps1 psm1 psd1 pwsh", "#", "<# #>", "", "@\" \"@ @' '@ \" \" ' '", 0},
  {"batch", "bat cmd", ":: REM rem Rem @REM @rem", "", "", "\" \"", kSpacedComments},
  {"make", "mk mak am makefile gnumakefile kbuild justfile dockerfile containerfile awk gawk sed tcl ninja",
   "#", "", "\"", "", kSpacedComments | kEscapesInCode},
  {"autoconf", "ac m4", "# dnl", "", "\"", "", kSpacedComments},
  {"cmake", "cmakelists.txt", "#", "#[[ ]]", "\"", "", kLongStrings | kEscapesInCode},
  {"meson", "meson.build meson_options.txt", "#", "", "''' '", "", 0},
  {"r", "rscript", "#", "", "\" '", "", kLongStrings},
  {"julia", "jl", "#", "#= =#", R"(""" ")", "", kCharacters | kNestedComments | kDocStrings | kInterpolation},
  {"elixir", "ex exs", "#", "", R"(""" " ')", "", kDocStrings | kInterpolation},
  {"nim", "nims", "#", "#[ ]#", "\"", R"(""" """)", kCharacters | kNestedComments | kRawPrefix},
  {"coffeescript", "coffee", "#", "### ###", R"(""" ''' " ')", "", kRegexLiterals | kInterpolation},
  {"nix", "", "#", "/* */", "\"", "'' ''", kLongStrings | kInterpolation},
  {"terraform", "tf tfvars hcl", "# //", "/* */", "\"", "", kHereDocuments | kInterpolation},
  {"graphql", "gql", "#", "", R"(""" ")", "", kDocStrings},
  {"lua", "luau rockspec", "--", "--[[ ]] --[=[ ]=] --[==[ ]==]", "\" '", "[[ ]] [=[ ]=] [==[ ]==]", 0},
  {"sql", "psql", "--", "/* */", "", "' ' \" \"", kLongStrings},
  {"haskell", "hs elm purs idr agda", "--", "{- -}", "\"", "", kCharacters | kNestedComments},
  {"ada", "adb ads vhd vhdl", "--", "", "", "\" \"", kCharacters},
  {"ocaml", "ml mli sml", "", "(* *)", "\"", "", kCharacters | kNestedComments | kLongStrings},
  {"fsharp", "fs fsi fsx", "//", "(* *)", "\"", R"(""" """)", kCharacters | kRawPrefix},
  {"pascal", "pas pp dpr", "//", "{ } (* *)", "", "' '", 0},
  {"lisp", "el elisp emacs-lisp lsp cl scm ss rkt clj cljs cljc edn scheme clojure fnl", ";", "#| |#", "\"", "",
   kLongStrings | kNestedComments | kEscapesInCode},
  {"erlang", "erl hrl", "%", "", "\" '", "", 0},
  {"matlab", "octave", "% #", "%{ %}", "", "' ' \" \"", kLooseQuotes},
  {"fortran", "f90 f95 f03 f08", "!", "", "", "' ' \" \"", 0},
  {"basic", "vb vbs bas", "' REM", "", "", "\" \"", 0},
  {"vim", "vimrc", "\"", "", "", "' '", kSpacedComments | kLooseQuotes},
  {"json", "jsonc json5 jsonl ndjson geojson webmanifest arb", "//", "/* */", "\" '", "", kBareText},
  {"yaml", "yml cff", "#", "", "\"", "' '", kSettings | kCommandKeys},
  {"toml", "", "#", "", R"(""" ")", "''' ''' ' '", kBareText},
  {"ini", "cfg conf config properties desktop service env editorconfig gitignore gitattributes gitconfig kconfig defconfig",
   "# ;", "", "\"", "", kSettings},
});
// clang-format on

}  // namespace

std::span<const Syntax> all_syntaxes() { return kSyntaxes; }

const Syntax* find_syntax(std::string_view name) {
  static const auto by_name = [] {
    std::unordered_map<std::string_view, const Syntax*> table;
    for (const Syntax& syntax : kSyntaxes) {
      table.emplace(syntax.name, &syntax);
      for_each_listed(syntax.extensions,
                      [&](std::string_view extension) { table.emplace(extension, &syntax); });
    }
    return table;
  }();
  const auto entry = by_name.find(name);
  return entry == by_name.end() ? nullptr : entry->second;
}

}  // namespace emend::document
