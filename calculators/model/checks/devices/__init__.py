"""Cautions on pumps, meters and control valves."""
