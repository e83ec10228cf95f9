"""What it flows in: the section, the wall, and the sizes to choose from."""
