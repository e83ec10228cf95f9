"""Pumps, meters and control valves."""
