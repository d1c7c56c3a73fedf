"""Builds the installers for Windows and macOS, on Linux. `scripts/build` runs it."""
