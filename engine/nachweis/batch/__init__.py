"""Many buildings in one run. Private: not part of the public interface."""
