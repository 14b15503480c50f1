# Copy to .github/workflows/racelint.yml. OWNER/racelint@REF is your copy of racelint's repository.
name: racelint

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read
  security-events: write
  actions: read # the upload needs it in a private repository

jobs:
  races:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: "21" # 17 or newer, and no older than the checked sources
      - uses: OWNER/racelint@REF
