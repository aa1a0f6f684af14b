"""The web page and its JSON routes. They call what the command line calls, and add no rules."""
