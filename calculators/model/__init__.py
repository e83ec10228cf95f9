"""What the calculators share: fields, the worksheet, and the groups of inputs with their physics."""
