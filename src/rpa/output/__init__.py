"""From a result to the terminal, CSV, JSON, figures and reports. Nothing here computes."""
