"""The record of runs: writing it, reading it back, and proving it whole. docs/store.md gives the format."""
