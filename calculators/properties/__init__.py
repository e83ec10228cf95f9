"""Density and viscosity of real fluids. Each refuses a state outside its range."""
