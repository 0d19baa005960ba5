name: test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24]
    # MySQL and the system's PostgreSQL come from Debian's packages.
    container: node:${{ matrix.node }}-bookworm
    steps:
      - uses: actions/checkout@v4
      # It fetches PostgreSQL 18.
      - uses: mamba-org/setup-micromamba@v2
      - run: .ci/run
