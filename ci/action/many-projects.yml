# A GitHub workflow that tries a CMake release on many projects, on four machines. Copy it to .github/workflows, and
# set the repository variable CMCONFORM_WHEEL to the URL of cmconform's wheel. The folder `projects` holds a case
# file for each project, such as {title: Zed, project: ../zed, cache: {WITH_SSL: ON}}.
name: Try the latest CMake

on:
  schedule:
    - cron: "17 3 * * 1"
  workflow_dispatch:

permissions:
  contents: read

env:
  CMCONFORM_WHEEL: ${{ vars.CMCONFORM_WHEEL }}

jobs:
  compare:
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with: {submodules: recursive}
      - run: pipx install "$CMCONFORM_WHEEL"
      # Install your projects' dependencies here. The verdict is left to `merge`, which sees every shard.
      - run: cmconform compare 3.28 latest projects --shard ${{ matrix.shard }}/4 --json shard-${{ matrix.shard }}.json
        continue-on-error: true
      - uses: actions/upload-artifact@v6
        with:
          name: shard-${{ matrix.shard }}
          path: shard-*.json
          if-no-files-found: error

  merge:
    needs: compare
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v7
        with: {pattern: shard-*, merge-multiple: true}
      - run: pipx install "$CMCONFORM_WHEEL"
      # Exits with 1 if a project changes, and with 2 if a shard is missing.
      - run: cmconform merge shard-*.json --html report/index.html
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with: {name: report, path: report}
