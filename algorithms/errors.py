"""Why a method gives no answer for a good input. The messages are shown to the user as they are."""

from ..graphs.errors import InputError


class NotInstalled(InputError):
    """The method needs a package that is not here; the message names both."""


class Unsuited(InputError):
    """The method cannot answer for this graph, though another can; the message says why."""
