// In these samples "zz" stands where nothing but an identifier may be found.

#include "document/code/syntax.h"
#include "document/extracted.h"
#include "support/strings.h"

namespace emend::test {

BOOST_AUTO_TEST_SUITE(source_code)

BOOST_AUTO_TEST_CASE(comments_strings_and_identifiers) {
  check_samples("c", {
                         {"int x; // a\ny = \"b\"; /* c\n * d */", "i:int i:x a i:y s:b c d"},
                         {"x = '\"'; y = '\\''; z = 1'000; // a", "a"},
                         {"\"a // b\" /* \"c */ \"d\\\"e\"", "s:a s:b c s:d s:e"},
                         {"R\"zz(a \" b)\" c)zz\" // d", "s:a s:b s:c d"},
                         {"#error \"a\nzz; // b", "s:a b"},
                     });
}

BOOST_AUTO_TEST_CASE(escapes_and_specifiers) {
  check_samples("c", {
                         {R"("a\nbb\tcc doesn\'t caf\u00e9 zz\xc3\xa9zz \033[1;31mred")",
                          "s:a s:bb s:cc s:doesn't s:café s:red"},
                         {R"("%dfiles %zu %lldrows %-10.3sready %1$s %%word %dms %pOF 100% sure")",
                          "s:files s:rows s:ready s:word s:sure"},
                         {R"("{zz} {0:>8} ${zz} $zz %(zz)s %ZZZ% {two words} zz://zz/%s/zz a")",
                          "s:two s:words s:a"},
                         {"\"con\\\ntinued\"", "s:continued"},
                     });
}

BOOST_AUTO_TEST_CASE(what_comments_hold_besides_prose) {
  check_samples("java",
                {
                    {"/** a {@link Zz#zz} <p>b <code>zz</code>\n * @param zz c\n * @author Zz\n * "
                     "@return d */",
                     "a b c d"},
                    {"// a `zz` zz_zz zzZz zz() @zz: b", "a b"},
                    {"// zz(zz);\n// SPDX-License-Identifier: Zz\n// NOLINT(zz)\n// a", "a"},
                    {"/// a\n/// ```\n/// zz\n/// ```\n/// b\n/// ```\nint zz; // c", "a b c"},
                });
}

BOOST_AUTO_TEST_CASE(python) {
  check_samples("py", {
                          {"#!/zz/zz\n'''a'''\ndef zz():\n    \"\"\"b\n\n    >>> zz\n    zz\n\n    "
                           ":param zz: c\n    \"\"\"",
                           "a b c"},
                          {"x = '''a\nb''' + f'c {zz!r}' + rb'\\d+\\bword\\'' # d",
                           "i:x s:a s:b s:c s:word d"},
                          {"x(\n  '''a''')  # noqa: zz", "s:a"},
                      });
}

BOOST_AUTO_TEST_CASE(javascript) {
  check_samples("js", {
                          {"x = /[/\"]zz'/g; y = zz / 2; // a / b", "a b"},
                          {"zz`a ${zz(`zz`)}\nb` // c", "s:a s:b c"},
                          {"<p>Don't</p> // a", "Don't a"},
                      });
}

BOOST_AUTO_TEST_CASE(other_languages) {
  check_samples("rs", {{"fn zz<'a>(zz: &'a str) { r#\"a \" b\"#; '\"' } /* c /* d */ e */ zz",
                        "s:a s:b c d e"}});
  check_samples("go", {{"zz := `a\n\"b` //go:zz zz\n// c", "s:a s:b c"}});
  check_samples("sh", {{"zz $# ${#zz} \\' \"a $(zz \"zz\")\" # b\ncat <<-'EOF'\nit's # c\nEOF\n# d",
                        "s:a b s:it's s:c d"}});
  check_samples("rb", {{"=begin\na\n=end\nzz << zz\n\"b #{zz[\"zz\"]}\" # c", "a s:b c"}});
  check_samples("php",
                {{"<p class=\"<?= $zz ?> zz\">a</p><?php #[Zz]\n'b'; // c ?> d", "a s:b c d"}});
  check_samples("lua", {{"--[[ a\nb ]] zz = [[c]] -- d", "a b s:c d"}});
  check_samples("hs", {{"zz' = '\"' {- a {- b -} c -} -- d", "a b c d"}});
  check_samples("el", {{"(zz 'zz ?\\\" \"a\") ;; b", "s:a b"}});
  check_samples("sql", {{"zz 'a -- b' -- c", "s:a s:b c"}});
  check_samples("s", {{"#include zz\nzz #zz, @zz # a", "a"}});
}

BOOST_AUTO_TEST_CASE(data) {
  check_samples("json", {{R"({"a": ["b\nc", 1]})", "s:a s:b s:c"}});
  check_samples("yaml", {{"a: it's b#c # d\ne: \"f # g\"", "s:a s:it's s:b s:c d s:e s:f s:g"}});
  check_samples("toml", {{"a = '''b\n# c''' # d", "s:a s:b s:c d"}});
}

BOOST_AUTO_TEST_CASE(every_row_of_the_table_works) {
  for (const document::Syntax& syntax : document::all_syntaxes()) {
    for (const std::string_view name : split(syntax.extensions, ' ')) {
      BOOST_TEST(format_name(*find_format(name)) == syntax.name, name << " is claimed twice");
    }
    for (const std::string_view mark : split(syntax.line_comments, ' ')) {
      check_samples(syntax.name, {{"1 " + std::string(mark) + " word\n2", "word"}});
    }
    const std::vector<std::string_view> pairs = split(syntax.block_comments, ' ');
    for (size_t index = 0; index < pairs.size(); index += 2) {
      check_samples(syntax.name, {{std::string(pairs[index]) + "\nword\n" +
                                       std::string(pairs.at(index + 1)) + "\n1",
                                   "word"}});
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace emend::test
