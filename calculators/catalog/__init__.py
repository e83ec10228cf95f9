"""Pipe sizes, roughness and fittings: each table once, with its source."""
