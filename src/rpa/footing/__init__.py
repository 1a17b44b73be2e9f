"""The one place that decides which calibration and which measure of λ an analysis stands on."""
