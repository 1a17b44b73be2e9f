"""The plan of a simulation, and its running: from plain data to the engine and back."""
