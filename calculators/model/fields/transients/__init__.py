"""The fields of water hammer."""
