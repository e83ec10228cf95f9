"""The models that several liquids share: solutions in water, oils and fuels."""
