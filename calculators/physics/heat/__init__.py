"""Heat that passes between a fluid, its pipe and the air."""
