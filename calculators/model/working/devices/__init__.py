"""The working of a pump."""
