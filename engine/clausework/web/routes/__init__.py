"""The JSON routes. Each takes an `Ask`, and gives data or a `Download`."""
