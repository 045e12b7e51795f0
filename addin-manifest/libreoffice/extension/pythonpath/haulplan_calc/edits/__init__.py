"""Applies the edits that the server answers with."""
