"""Reading and validating case files. Private: not part of the public interface."""
