name: Newest CMake

on:
  schedule:
    - cron: "17 4 * * 1"
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  newest:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
      - uses: Swatinem/rust-cache@v2
        with:
          shared-key: release
      - uses: actions/setup-python@v6
        with:
          python-version: "3.x"
      - run: ci/newest --html report/index.html --json report/report.json
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: newest-${{ matrix.os }}
          path: report
