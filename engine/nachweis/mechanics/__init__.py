"""Numerical procedures that rules call. Private: not part of the public interface."""
