"""What changes between two editions, and what that does to a project."""
