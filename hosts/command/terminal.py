"""Printing for the commands."""

import sys

import click


def say(text: str, *, err: bool = False) -> None:
    """Print text with nothing in it that a terminal would act on, or could not encode."""
    inert = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)
    encoding = (sys.stderr if err else sys.stdout).encoding or "utf-8"
    click.echo(inert.encode(encoding, "backslashreplace").decode(encoding), err=err)


def warn(text: str) -> None:
    say(text, err=True)
