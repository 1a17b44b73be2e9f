"""What the analyses' summaries and figures are made with. Nothing here computes."""
