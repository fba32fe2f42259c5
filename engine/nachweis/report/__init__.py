"""Output for terminals, programs and paper. Private: not part of the public interface."""
