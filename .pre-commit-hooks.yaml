# Hooks for pre-commit.com. They run the `emend` on PATH; docs/checking.md shows their use.
- id: emend
  name: emend
  description: Report typos.
  entry: emend check --only typos
  language: system
  types: [text]
  # A hook without `stages` gets the commit message too, and their names differ between versions.
  exclude: &messages (^|/)(COMMIT_EDITMSG|MERGE_MSG)$
  # So that no file's name is taken for an option. A user's own `args` replace these.
  args: [--]
  # Emend uses all cores itself.
  require_serial: true
- id: emend-fix
  name: emend --fix
  description: Mend typos that have one clear correction, and report the others.
  entry: emend check --only typos --fix
  language: system
  types: [text]
  exclude: *messages
  args: [--]
  require_serial: true
- id: emend-commit-message
  name: emend (commit message)
  description: Report typos in the commit message.
  entry: emend check --only typos --type commit
  language: system
  stages: [commit-msg]
# These two install the npm package that the user's `additional_dependencies` names.
- id: emend-npm
  name: emend
  description: Report typos, with no Emend installed.
  entry: emend check --only typos
  language: node
  types: [text]
  exclude: *messages
  args: [--]
  require_serial: true
- id: emend-npm-fix
  name: emend --fix
  description: Mend clear typos and report the others, with no Emend installed.
  entry: emend check --only typos --fix
  language: node
  types: [text]
  exclude: *messages
  args: [--]
  require_serial: true
