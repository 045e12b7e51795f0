"""Reads a document as the server takes it."""
