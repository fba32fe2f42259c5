"""The outline of a report as an edition declares it."""

# Users write these names, so they are fixed.
CHAPTERS = (
    "task", "building", "materials", "loads", "action", "method", "model", "forces", "checks",
    "construction", "appendix",
)  # fmt: skip
