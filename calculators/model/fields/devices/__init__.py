"""The fields of pumps, meters and valves."""
