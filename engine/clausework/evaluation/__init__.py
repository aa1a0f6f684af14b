"""The one evaluator, which works on columns, and the trail, which is a view of one row."""
