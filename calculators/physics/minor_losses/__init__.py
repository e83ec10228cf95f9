"""What fittings, junctions and an inlet lose."""
