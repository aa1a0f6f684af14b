"""The formula language: its tree, parser, printer and dimension checker."""
