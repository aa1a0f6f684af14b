"""Renderings of results: text, Markdown, HTML, PDF and spreadsheets."""
