"""Each kind of calculator, as the built page holds it before Python starts."""
