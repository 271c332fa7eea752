title: A default applies to policies that the version leaves unset
rules: [language.policy-default]
releases: ">=3.12"
minimum: 3.10
cache: {CMAKE_POLICY_DEFAULT_CMP0074: NEW, CMAKE_POLICY_DEFAULT_CMP0069: OLD}
steps:
  - code: |
      cmake_policy(GET CMP0074 NEWER)
      cmake_policy(GET CMP0069 OLDER)
      cmake_policy(GET CMP0075 UNSET)
    observe: [NEWER, OLDER, UNSET]
