"""Extinction risk against population size, which mvp, mapv and recovery all rest on."""
