"""The working of heat transfer."""
