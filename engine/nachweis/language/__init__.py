"""Expressions, units, dimension checks and printing. Private: not part of the public interface."""
