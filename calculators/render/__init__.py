"""A report as text, JSON or HTML, with its charts as SVG."""
