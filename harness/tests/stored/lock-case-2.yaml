title: What the build finds
project: ../p
