packages:
  - packages/*
  - apps/*
  - tools

ignoredBuiltDependencies:
  - msgpackr-extract
