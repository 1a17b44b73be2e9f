"""One function for each command. An analysis returns a Result and prints nothing."""
