"""Many runs of an analysis: over a grid of values, or over what is not known."""
