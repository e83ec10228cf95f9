"""The working of water hammer."""
