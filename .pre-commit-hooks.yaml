# Hooks for pre-commit.com. They run the `emend` on PATH; docs/checking.md shows their use.
- id: emend
  name: emend
  description: Report typos.
  entry: emend check --only typos
  language: system
  types: [text]
  # A hook without `stages` gets the commit message too, and their names differ between versions.
  exclude: &messages (^|/)(COMMIT_EDITMSG|MERGE_MSG)$
  # Emend uses all cores, and tells typos from jargon better when it sees the files together.
  require_serial: true
- id: emend-fix
  name: emend --fix
  description: Mend typos that have one clear correction, and report the others.
  entry: emend check --only typos --fix
  language: system
  types: [text]
  exclude: *messages
  require_serial: true
- id: emend-commit-message
  name: emend (commit message)
  description: Report typos in the commit message.
  entry: emend check --only typos --type commit
  language: system
  stages: [commit-msg]
