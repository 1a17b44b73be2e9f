"""Checks of a fit against biology, and between the groups of fish that it pooled."""

from rpa.core.errors import InputError


class Misreading(InputError):
    """The file is not what it was taken for, so no model at all may go on."""
