# A GitLab job that gates a repository. Copy it, and set CMCONFORM_WHEEL to the URL or path of cmconform's wheel.
cmconform:
  image: python:3-bookworm
  variables:
    CMCONFORM_CACHE: $CI_PROJECT_DIR/.cmconform
    # To check the lock file: lock --check
    # To check an installed package: package stage Foo
    # To run cases: run cases --cmake 3.28 --cmake latest
    CMCONFORM_COMMAND: compare 3.28 latest --project .
    # For the project's cmake, such as -DWITH_SSL=ON
    CMCONFORM_CMAKE_ARGUMENTS: ""
  cache:
    key: cmconform
    paths: [.cmconform]
    when: always
  script:
    - pip install --no-index "$CMCONFORM_WHEEL"
    - cmconform $CMCONFORM_COMMAND --html report/index.html --junit report/junit.xml -- $CMCONFORM_CMAKE_ARGUMENTS
  artifacts:
    when: always
    paths: [report]
    reports:
      junit: report/junit.xml
