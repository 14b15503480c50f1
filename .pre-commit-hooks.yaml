- id: racelint
  name: racelint
  description: Report the data races that a commit introduces.
  entry: racelint check --staged
  language: script
  pass_filenames: false
  # A commit that only deletes a file can bring a race too, and pre-commit would skip it.
  always_run: true

- id: racelint-all
  name: racelint (whole project)
  description: Report every data race that is not in the baseline; for `pre-commit run --all-files`.
  entry: racelint check
  language: script
  pass_filenames: false
  types: [java]
