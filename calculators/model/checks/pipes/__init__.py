"""What a pipe's wall can stand."""
