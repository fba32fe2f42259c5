"""Demand-driven evaluation and its trace. Private: not part of the public interface."""
