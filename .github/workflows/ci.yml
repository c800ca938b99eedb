name: CI
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      - run: bash scripts/verify.sh

  conformance:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    env:
      # The commit of the figures in docs/conformance.md.
      SUITE_COMMIT: 44401e0c
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      # actions/checkout takes no short hash.
      - name: Check out the official suite
        run: |
          git clone --quiet --no-checkout https://github.com/json-schema-org/JSON-Schema-Test-Suite "$RUNNER_TEMP/suite"
          git -C "$RUNNER_TEMP/suite" checkout --quiet --detach "$SUITE_COMMIT"
      - run: npm ci --no-audit --no-fund
      - run: npm run conformance -- "$RUNNER_TEMP/suite"

  frameworks-and-composer:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v5
        with:
          node-version: 20
      # With an older PHP, the newest frameworks are skipped.
      - uses: shivammathur/setup-php@v2
        with:
          php-version: "8.5"
          coverage: none
      - run: npm ci --no-audit --no-fund
      - run: npm run test:composer
      - run: npm run test:frameworks
