name: Bless

on:
  workflow_dispatch:
    inputs:
      pull-request:
        description: The number of a pull request, whose new and changed cases are blessed
      paths:
        description: Case files or directories, separated by blanks. With neither input, all cases
      missing:
        description: Ask only for what the goldens lack
        type: boolean
        default: true

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  # The systems write to the same files, so they take turns, and each starts from the patch of those before it.
  bless:
    strategy:
      fail-fast: false
      max-parallel: 1
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
        with:
          ref: ${{ inputs.pull-request && format('refs/pull/{0}/head', inputs.pull-request) || '' }}
          fetch-depth: 0
          persist-credentials: false
      - uses: Swatinem/rust-cache@v2
        with:
          shared-key: release
          save-if: false
      # For the releases that have no wheel.
      - uses: mamba-org/setup-micromamba@v2
        if: runner.os == 'Linux'
        with:
          init-shell: none
      - uses: actions/download-artifact@v7
        with:
          pattern: goldens
          path: ${{ runner.temp }}/earlier
          merge-multiple: true
      - run: if [[ -s $RUNNER_TEMP/earlier/goldens.patch ]]; then git apply "$RUNNER_TEMP/earlier/goldens.patch"; fi
      - run: echo "$ARGUMENTS" | xargs bash ci/bless
        env:
          ARGUMENTS: >-
            ${{ inputs.pull-request && format('--since origin/{0}', github.event.repository.default_branch) || '' }}
            ${{ inputs.missing && '--missing' || '' }}
            ${{ inputs.paths || (!inputs.pull-request && 'cases') || '' }}
      # Answers that were refused fail the job, and the others are still handed on.
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() && hashFiles('target/goldens.patch') != '' }}
        with:
          name: goldens
          path: target/goldens.patch
          overwrite: true
