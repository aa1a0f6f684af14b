"""Checks on the packs themselves: lint, examples and mutation."""
