"""Schedules: many checks in a CSV file, a workbook or arrays, evaluated column by column."""
