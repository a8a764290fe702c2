"""The Graph page: the editor, the gallery, the generators, and files."""
