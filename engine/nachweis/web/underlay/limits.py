"""How large an underlay may be."""

MAX_UNDERLAY_BYTES = 50 << 20
MOST_LINES = 200_000
MOST_TEXTS = 2000
MOST_PIXELS = 80_000_000
# A picture is shown with at most this many pixels along its longer side.
LONGEST_SIDE = 5000
