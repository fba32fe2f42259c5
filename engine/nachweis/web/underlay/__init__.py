"""The architect's drawing beneath the plan. It belongs to a draft, and never to the case."""
