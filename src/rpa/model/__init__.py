"""From a resolved species to rates, matrices and simulations."""
