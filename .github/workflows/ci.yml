name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    strategy:
      fail-fast: false
      matrix:
        part: [lint, tests, packed, hosts]
    runs-on: ubuntu-latest
    # On Ubuntu, apt has Chromium only as a snap.
    container: node:20-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      # The checkout belongs to another user than the container's, so git would refuse to read it.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # The npm that comes with Node 20 builds the package even under --ignore-scripts.
      - run: npm install --global npm@11
      - run: .ci/run ${{ matrix.part }}
