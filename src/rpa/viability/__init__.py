"""Extinction risk against population size, which mvp, mapv, recovery and project rest on."""
