name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

jobs:
  lint:
    runs-on: ubuntu-latest
    # A newer Clippy has more lints.
    env:
      RUSTUP_TOOLCHAIN: 1.95.0
    steps:
      - uses: actions/checkout@v6
      - run: rustup toolchain install "$RUSTUP_TOOLCHAIN" --profile minimal --component clippy,rustfmt
      - uses: Swatinem/rust-cache@v2
      - run: ci/lint

  # These need a runner's own rustup and FUSE, which a container lacks.
  linux:
    strategy:
      fail-fast: false
      matrix:
        script: [type-check, mac-rehearsal]
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: Swatinem/rust-cache@v2
      - run: ci/${{ matrix.script }}

  # Whatever CMake the runner has today, through the Action. It names that release in its report, and fails nothing:
  # a release newer than the goldens may differ from them through no fault of the change.
  runners-cmake:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    continue-on-error: true
    steps:
      - uses: actions/checkout@v6
      - uses: ./ci/action
        with:
          artifact: runners-cmake-${{ matrix.os }}

  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        partition: [1, 2]
    runs-on: ${{ matrix.os }}
    env:
      CMCONFORM_CMAKE: latest
    steps:
      - uses: actions/checkout@v6
      - uses: Swatinem/rust-cache@v2
      - uses: taiki-e/install-action@v2
        with:
          tool: cargo-nextest
      - run: cargo nextest run --workspace --locked --no-fail-fast --partition hash:${{ matrix.partition }}/2
      - run: cargo test --workspace --locked --doc
        if: matrix.partition == 1

  replay:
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
      - run: ci/replay
      - run: ci/replay-patches
        if: runner.os == 'Linux'

  live:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        shard: [1, 2, 3]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
      - uses: Swatinem/rust-cache@v2
        with:
          shared-key: release
      - run: >-
          ci/live --cmake 3.27 --cmake 3.31 --shard ${{ matrix.shard }}/3
          --json shards/${{ matrix.os }}-${{ matrix.shard }}.json
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: shard-${{ matrix.os }}-${{ matrix.shard }}
          path: shards
          if-no-files-found: error

  report:
    needs: live
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: Swatinem/rust-cache@v2
        with:
          shared-key: release
      - uses: actions/download-artifact@v7
        with:
          pattern: shard-*
          path: shards
          merge-multiple: true
      - run: cargo run --release --locked -- merge shards/*.json --html report/index.html --junit report/junit.xml
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: report
          path: report

  # These install Debian's packages.
  debian:
    strategy:
      fail-fast: false
      matrix:
        script:
          - builds
          - wine
          - windows-build
          - report-page
          - link-packages
          - try-action
          - fuzz
          - packages --quick
          - projects --quick
          - installed --quick
          - conan
          - toolchains --quick
    runs-on: ubuntu-latest
    container:
      image: rust:bookworm
      options: --init
    steps:
      - uses: actions/checkout@v6
      - uses: Swatinem/rust-cache@v2
      - run: apt-get update -qq && apt-get install -qq python3-pip
      - uses: mamba-org/setup-micromamba@v2
        if: matrix.script == 'builds'
        with:
          init-shell: none
      - run: ci/${{ matrix.script }}
