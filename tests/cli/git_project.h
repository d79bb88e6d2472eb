#pragma once

#include "cli/checked_project.h"

namespace emend::test {

struct GitProject : CheckedProject {
  GitProject() {
    // Each of these settings changes what `git diff` prints.
    home.write(".gitconfig",
               "[user]\nname = Test\nemail = test@example.org\n[init]\ndefaultBranch = main\n"
               "[color]\nui = always\n[diff]\nmnemonicPrefix = true\ninterHunkContext = 9\n");
    folder.write("docs/a.txt", "One qqold line.\nTwo qqmiddle.\nThree.\n");
    git("init -q");
    commit();
  }

  void git(const std::string& arguments) const {
    const Outcome outcome = shell("git " + arguments);
    BOOST_REQUIRE_MESSAGE(outcome.status == 0, outcome.output + outcome.errors);
  }
  void commit() const { git("add -A && git commit -qm Change"); }
};

}  // namespace emend::test
