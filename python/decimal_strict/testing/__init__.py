"""Tools for testing an implementation of decimal mathematics, this one included."""

from decimal_strict.testing._golden import GoldenRow, GoldenTable, load_golden

__all__ = ["GoldenRow", "GoldenTable", "load_golden"]
