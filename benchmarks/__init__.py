"""Each module with a function `measure()` adds figures to `python run.py bench`."""
