"""Loading, composing, linting and compiling rules. Private: not part of the public interface."""
