"""The record of runs, as it is shown."""
