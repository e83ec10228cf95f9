"""A gas that expands: in a line, in a main and through a valve."""
