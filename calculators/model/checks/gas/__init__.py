"""Cautions that only a gas needs."""
