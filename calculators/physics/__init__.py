"""One published equation, one pure function: SI floats in and out."""
