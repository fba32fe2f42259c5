"""Licensed tables that a user enters once, and that every case then finds."""
