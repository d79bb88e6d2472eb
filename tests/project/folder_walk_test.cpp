#include "project/walk/folder_walk.h"

#include <sys/stat.h>

#include <random>

#include "common/environment.h"
#include "common/process.h"
#include "project/walk/ignore_rules.h"
#include "support/strings.h"

namespace emend::test {
namespace {

struct Tree : ScratchFolder {
  void add(std::string_view names) const {
    for (const std::string_view name : split(names, ' ')) write(name, "");
  }

  std::string walk(const WalkOptions& options = {}, std::string_view below = "") const {
    std::vector<std::string> names;
    const std::string root = path().string() + '/';
    for (const WalkedFile& file : walk_paths(std::vector{root + std::string(below)}, options).files)
      names.push_back(file.path.substr(root.size()));
    return join(names, " ");
  }
};

}  // namespace

BOOST_AUTO_TEST_SUITE(folder_walk)

BOOST_AUTO_TEST_CASE(globs) {
  for (const auto& [pattern, path] : {std::pair{"a/**/b", "a/b"},
                                      {"a/**/b", "a/x/y/b"},
                                      {"**/b", "b"},
                                      {"a/**", "a/x/y"},
                                      {"[a-c]?[!x]", "bzz"},
                                      {"[]]\\*", "]*"},
                                      {"[[:digit:]]*", "1a"},
                                      {"a**b", "axb"}}) {
    BOOST_TEST(path_glob_matches(pattern, path), pattern << " should match " << path);
  }
  for (const auto& [pattern, path] : {std::pair{"a/**", "a"},
                                      {"a*b", "a/b"},
                                      {"a?b", "a/b"},
                                      {"[a", "[a"},
                                      {"a**b", "a/b"},
                                      {"a", "a/b"}}) {
    BOOST_TEST(!path_glob_matches(pattern, path), pattern << " should not match " << path);
  }
  BOOST_TEST(!path_glob_matches("*a*a*a*a*a*a*a*a*a*a*a*a*b", std::string(5000, 'a')));
}

BOOST_AUTO_TEST_CASE(ignore_file_syntax) {
  const IgnoreRules rules(
      "\xEF\xBB\xBF*.o  \r\n#a\r\n\\#b\nspace\\ \nout/\n!out/kept\n/top\n!keep.o");
  for (const char* path : {"x/y.o", "#b", "space ", "x/out/y", "out/kept", "top"})
    BOOST_TEST(rules.ignores(path), path);
  for (const char* path : {"#a", "space", "out", "x/top", "x/keep.o"})
    BOOST_TEST(!rules.ignores(path), path);
}

BOOST_AUTO_TEST_CASE(lists_what_git_lists, *needs("/usr/bin/git") * uses_threads()) {
  const Tree tree;
  tree.add("a.c a.o b c/a.c c/b/a.o c/b/c/b c/d/a.c d/a.c d/c/a.o d/c/b");
  run_program({"/usr/bin/git", "init", "-q", tree.path()});
  constexpr std::string_view kParts[] = {"a.c", "*.o", "b",     "c", "d",
                                         "*",   "**",  "[a-c]", "?", "a*"};
  std::mt19937 random(1);
  for (int round = 0; round < 80; ++round) {
    std::string all_rules;
    for (const char* file : {".gitignore", "c/.gitignore", ".git/info/exclude"}) {
      std::string rules;
      for (size_t count = random() % 3; count > 0; --count) {
        rules.append(random() % 3 == 0 ? "!" : "")
            .append(random() % 4 == 0 ? "/" : "")
            .append(kParts[random() % 10]);
        while (random() % 3 == 0) rules.append("/").append(kParts[random() % 10]);
        rules.append(random() % 4 == 0 ? "/\n" : "\n");
      }
      tree.write(file, rules);
      all_rules += file + (":\n" + rules);
    }
    const std::string below =
        round % 4 == 0 && tree.walk().find("c/a.c") != std::string::npos ? "c" : "";
    const std::string listed = run_program({"/usr/bin/git", "-C", tree.path(), "ls-files", "-o",
                                            "--exclude-standard", below + "*"})
                                   .output;
    BOOST_TEST_INFO(all_rules);
    BOOST_TEST(tree.walk({.threads = 3, .include_hidden = true}, below) ==
               join(split(listed, '\n'), " "));
  }
}

BOOST_FIXTURE_TEST_CASE(ignore_files_count_outside_a_repository_too, Tree) {
  add("a.txt b.log nested/.git/HEAD nested/c.log cache/d.txt .hidden/e");
  write(".gitignore", "*.log\n/*\n!/debian/\n");
  write("cache/.gitignore", "*\n");
  BOOST_TEST(walk() == "a.txt nested/c.log");
  BOOST_TEST(walk({}, "b.log") == "b.log");
  BOOST_TEST(walk({.use_gitignore = false}) == "a.txt b.log cache/d.txt nested/c.log");
  BOOST_TEST(walk({.include_hidden = true}) == ".gitignore .hidden/e a.txt nested/c.log");
}

BOOST_FIXTURE_TEST_CASE(links_neither_loop_nor_repeat, Tree, *uses_threads()) {
  add("in/a out/b");
  for (const auto& [target, link] : {std::pair{"..", "in/up"},
                                     {".", "in/self"},
                                     {"a", "in/again"},
                                     {"../out", "in/out"},
                                     {"../out", "in/out2"},
                                     {"../in", "out/back"},
                                     {"knot", "in/knot"}}) {
    std::filesystem::create_symlink(target, path() / link);
  }
  BOOST_REQUIRE(mkfifo((path() / "in/pipe").c_str(), 0600) == 0);
  BOOST_TEST(walk({}, "in") == "in/a");
  BOOST_TEST(walk({.threads = 4, .follow_links = true}, "in") == "in/a in/out/b");
  BOOST_TEST(walk({}, "in/out") == "in/out/b");
}

BOOST_FIXTURE_TEST_CASE(a_missing_path_is_named_and_the_rest_listed_once, Tree) {
  add("a b");
  const WalkResult result =
      walk_paths(std::vector<std::string>{path() / "missing", path(), path() / "b", "-"});
  BOOST_REQUIRE(result.files.size() == 3);
  BOOST_TEST(!result.files[1].named);
  BOOST_TEST(result.files[2].named);
  BOOST_REQUIRE(result.problems.size() == 1);
  BOOST_TEST(result.problems[0].path == (path() / "missing").string());
  BOOST_TEST(result.problems[0].cause == "No such file or directory");
}

BOOST_FIXTURE_TEST_CASE(the_caller_prunes, Tree, *uses_threads()) {
  add("a skip/b keep/skip");
  BOOST_TEST(walk({.keep = [](const std::string& name, bool is_folder) {
               return !is_folder || !name.ends_with("skip");
             }}) == "a keep/skip");
  BOOST_CHECK_THROW(walk({.threads = 3,
                          .keep = [](const std::string&, bool) -> bool {
                            throw Error(ErrorCode::kCancelled, "stop");
                          }}),
                    Error);
}

BOOST_AUTO_TEST_CASE(path_lists) {
  BOOST_TEST(join(parse_path_list("\xEF\xBB\xBF"
                                  "a b\r\n\r\nc"),
                  "|") == "a b|c");
  BOOST_TEST(join(parse_path_list({"a\nb\0c\0", 6}), "|") == "a\nb|c");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
