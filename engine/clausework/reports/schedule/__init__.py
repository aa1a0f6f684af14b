"""The reports of a schedule. All start from the same columns and notes, so they agree."""
