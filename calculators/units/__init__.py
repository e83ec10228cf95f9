"""Reading and printing quantities."""
