"""What can be wrong with an input. Every message is written to be shown to the user as it is."""


class InputError(ValueError):
    """The graph, file or argument cannot be used; the message names the cause."""


class LimitError(InputError):
    """The input is past a size limit; the message names the limit."""
