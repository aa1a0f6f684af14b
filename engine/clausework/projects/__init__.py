"""Whole jobs: case files, the links between checks, load combinations, assemblies and schedules."""
