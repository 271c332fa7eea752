title: The project
project: ../p
cache:
  ZED_ROOT: $SOURCE/../upper
