"""Fittings and equipment: their tables, and reading a list of them."""
