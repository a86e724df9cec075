# Both always run and take no file names: pre-commit never passes deleted files or links, so the gate asks git itself.
- id: agent-gate
  name: agent-gate
  description: Checks AI-agent configuration against policy
  entry: agent-gate hook
  language: node
  always_run: true
  pass_filenames: false

- id: agent-gate-system
  name: agent-gate
  description: The same check with the Node.js on PATH, and nothing to install
  entry: dist/index.js hook
  language: script
  always_run: true
  pass_filenames: false
