"""The tables and lists of the reference pages."""
