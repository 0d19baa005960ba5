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
    services:
      postgres:
        image: postgres:16
        env:
          POSTGRES_PASSWORD: rowbind
        ports: ["54320:5432"]
        options: --health-cmd "pg_isready -h 127.0.0.1" --health-interval 2s --health-retries 30
      mysql:
        image: mysql:8
        env:
          MYSQL_ROOT_PASSWORD: rowbind
        ports: ["33060:3306"]
        options: --health-cmd "mysqladmin ping -h 127.0.0.1" --health-interval 2s --health-retries 60
    env:
      ROWBIND_PG_URL: postgres://postgres:rowbind@127.0.0.1:54320/postgres
      ROWBIND_MYSQL_URL: mysql://root:rowbind@127.0.0.1:33060/mysql
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      # The fault tests kill their servers, so they start their own from the binaries that this installs.
      - run: .ci/run
