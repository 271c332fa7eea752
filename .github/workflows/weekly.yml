name: Weekly

on:
  schedule:
    - cron: "43 2 * * 0"
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  long:
    strategy:
      fail-fast: false
      matrix:
        script: [matrix, packages, projects, toolchains, fuzz sweep, fuzz-parsers]
    runs-on: ubuntu-latest
    container:
      image: rust:bookworm
      options: --init
    steps:
      - uses: actions/checkout@v6
      - uses: Swatinem/rust-cache@v2
      - run: apt-get update -qq && apt-get install -qq python3-pip
      - run: ci/${{ matrix.script }}
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: ${{ matrix.script }}
          path: target/reports
          if-no-files-found: ignore
