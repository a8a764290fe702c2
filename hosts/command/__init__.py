"""The `below2n` command."""
