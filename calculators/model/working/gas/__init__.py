"""The working of a gas line."""
