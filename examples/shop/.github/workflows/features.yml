name: Features

on: [push, pull_request]

permissions:
  contents: read

jobs:
  features:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      # Findings show beside the lines of the pull request.
      - run: npx sumerish lint --format github --max-warnings 0
      # For teams that use gherkin-lint: its own rules, and ours as the rule "sumerish".
      - run: npx gherkin-lint --rulesdir node_modules/sumerish-gherkin/gherkin-lint features
      - run: npx tsc
      - run: npx cucumber-js
      # Shows that each check can fail.
      - run: npx sumerish audit --format github
