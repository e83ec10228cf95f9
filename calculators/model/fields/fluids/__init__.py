"""What flows, and in what state."""
