"""Derivations, checklists, comparisons and limits. Private: not part of the public interface."""
