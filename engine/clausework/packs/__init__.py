"""Packs of provisions: from YAML, through overlays and modules, to a checked and ordered ruleset."""
