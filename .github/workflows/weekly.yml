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
        script:
          - matrix
          - packages
          - installed debian
          - installed conda
          - toolchains
          - fuzz sweep
          - fuzz-parsers
          - mutants
          - bench
          - install
          - try-emulated
    runs-on: ubuntu-latest
    container:
      image: rust:bookworm
      options: --init
    steps:
      - uses: actions/checkout@v6
      - uses: Swatinem/rust-cache@v2
      - run: apt-get update -qq && apt-get install -qq python3-pip
      # The checkout belongs to the runner's user, and the container's is root.
      - run: git config --global safe.directory '*'
      - uses: mamba-org/setup-micromamba@v2
        if: matrix.script == 'installed conda'
        with:
          init-shell: none
      - run: ci/${{ matrix.script }}
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: ${{ matrix.script }}
          path: target/reports
          if-no-files-found: ignore

  # Each shard runs `cmconform compare A B CASES --shard K/N --json REPORT` on a folder of `project:` cases.
  ecosystem:
    strategy:
      fail-fast: false
      matrix:
        list: [projects, modules]
        shard: [1, 2, 3, 4]
    runs-on: ubuntu-latest
    container:
      image: rust:bookworm
      options: --init
    steps:
      - uses: actions/checkout@v6
      - uses: Swatinem/rust-cache@v2
      - run: apt-get update -qq && apt-get install -qq python3-pip
      # The checkout belongs to the runner's user, and the container's is root.
      - run: git config --global safe.directory '*'
      - run: ci/projects ${{ matrix.list == 'modules' && '--modules' || '' }} --shard ${{ matrix.shard }}/4
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: shard-${{ matrix.list }}-${{ matrix.shard }}
          path: target/reports/*.json
          if-no-files-found: error

  merge:
    needs: ecosystem
    if: ${{ !cancelled() }}
    strategy:
      fail-fast: false
      matrix:
        list: [projects, modules]
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: Swatinem/rust-cache@v2
      - uses: actions/download-artifact@v7
        with:
          pattern: shard-${{ matrix.list }}-*
          path: shards
          merge-multiple: true
      - run: cargo build --release --locked --bin cmconform
      # Exit 1 says that some projects change, as is expected here. A missing shard is exit 2.
      - run: target/release/cmconform merge shards/*.json --html report/index.html || [[ $? == 1 ]]
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: ${{ matrix.list }}-report
          path: report
