"""A gas, whose density falls as it goes."""
