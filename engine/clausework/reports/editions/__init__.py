"""The differences between editions, and their impact on a project, as they are shown."""
