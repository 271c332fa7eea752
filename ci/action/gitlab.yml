# A GitLab job that gates a repository. Copy it, and set CMCONFORM_WHEEL to the URL or path of cmconform's wheel.
cmconform:
  image: python:3-bookworm
  variables:
    CMCONFORM_CACHE: $CI_PROJECT_DIR/.cmconform
    # To judge cases: run cases --cmake 3.28 --cmake latest
    CMCONFORM_COMMAND: compare 3.28 latest --project .
  cache:
    key: cmconform
    paths: [.cmconform]
    when: always
  script:
    - pip install --no-index "$CMCONFORM_WHEEL"
    - cmconform $CMCONFORM_COMMAND --html report/index.html --junit report/junit.xml
  artifacts:
    when: always
    paths: [report]
    reports:
      junit: report/junit.xml
