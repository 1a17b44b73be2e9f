"""Life-history formulas. Lengths are in mm and ages in years; each takes numbers or arrays."""
