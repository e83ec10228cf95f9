"""The charts of pumps, meters and control valves."""
