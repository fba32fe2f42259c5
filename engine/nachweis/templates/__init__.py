"""New cases and the JSON Schema, from the rules' declarations. Private."""
