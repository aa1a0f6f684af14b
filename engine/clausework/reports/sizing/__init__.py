"""Capacities, designs, cures and load tables, as they are shown."""
