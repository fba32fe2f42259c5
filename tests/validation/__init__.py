"""Writes docs/validation.md: `python run.py validate`."""
