"""Field data to estimates, one model a file. Each finds its own starting values."""
