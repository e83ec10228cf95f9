"""The heat that a line gains or loses."""
