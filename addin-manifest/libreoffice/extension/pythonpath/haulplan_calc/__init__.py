"""Haulplan in Calc: sends cells to the local server, and applies the edits that come back."""

import uno  # noqa: F401 Importing it is what makes the com.sun.star modules exist.
