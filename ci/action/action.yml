name: cmconform
description: Checks a CMake project's lock file, compares two CMake releases on it, checks an installed package or runs cases

inputs:
  cmake:
    description: Releases or paths of cmake, separated by spaces or commas. With `project`, the two to compare
    default: ""
  cases:
    description: Case files or directories, one a line. The default is `cases`, else cmconform's own corpus
    default: ""
  project:
    description: A source directory to compare on two releases, in place of cases
    default: ""
  lock:
    description: The directory of a project whose cmconform.lock is checked, in place of cases
    default: ""
  prefix:
    description: An installation prefix whose package is checked, in place of cases
    default: ""
  package:
    description: The name of the package in `prefix`, as in find_package
    default: ""
  arguments:
    description: More arguments for cmconform, one a line. Those after a line of `--` go to a project's cmake
    default: ""
  wheel:
    description: A path or URL of cmconform's wheel, or a directory that holds it. Without one, cargo builds it
    default: ""
  artifact:
    description: The name of the uploaded report. Give each job of a matrix its own
    default: cmconform-report

outputs:
  report:
    description: The directory of index.html, report.json and junit.xml
    value: ${{ steps.places.outputs.report }}

runs:
  using: composite
  steps:
    - id: places
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/run" places >>"$GITHUB_OUTPUT"
      env:
        INPUT_CMAKE: ${{ inputs.cmake }}
    - if: inputs.wheel == ''
      uses: actions/cache/restore@v5
      id: built
      with:
        path: ${{ steps.places.outputs.built }}
        key: cmconform-${{ runner.os }}-${{ runner.arch }}-${{ steps.places.outputs.libc }}-${{ steps.places.outputs.sources }}
    - if: inputs.wheel == '' && steps.built.outputs.cache-hit != 'true'
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/run" build
    - if: inputs.wheel == '' && steps.built.outputs.cache-hit != 'true'
      uses: actions/cache/save@v5
      with:
        path: ${{ steps.places.outputs.built }}
        key: ${{ steps.built.outputs.cache-primary-key }}
    - shell: bash
      run: bash "$GITHUB_ACTION_PATH/run" install
      env:
        INPUT_WHEEL: ${{ inputs.wheel }}
    - uses: actions/cache/restore@v5
      id: releases
      with:
        path: ${{ steps.places.outputs.releases }}
        key: cmconform-cmake-${{ runner.os }}-${{ runner.arch }}-${{ steps.places.outputs.libc }}-${{ steps.places.outputs.wanted }}
    - id: judge
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/run" judge
      env:
        INPUT_CMAKE: ${{ inputs.cmake }}
        INPUT_CASES: ${{ inputs.cases }}
        INPUT_PROJECT: ${{ inputs.project }}
        INPUT_LOCK: ${{ inputs.lock }}
        INPUT_PREFIX: ${{ inputs.prefix }}
        INPUT_PACKAGE: ${{ inputs.package }}
        INPUT_ARGUMENTS: ${{ inputs.arguments }}
        INPUT_WHEEL: ${{ inputs.wheel }}
    # A gate that fails is run again soon, so its downloads are kept too.
    - if: ${{ !cancelled() && steps.judge.outcome != 'skipped' && steps.releases.outputs.cache-hit != 'true' }}
      uses: actions/cache/save@v5
      with:
        path: ${{ steps.places.outputs.releases }}
        key: ${{ steps.releases.outputs.cache-primary-key }}
    - if: ${{ !cancelled() }}
      uses: actions/upload-artifact@v6
      with:
        name: ${{ inputs.artifact }}
        path: ${{ steps.places.outputs.report }}
        if-no-files-found: ignore
