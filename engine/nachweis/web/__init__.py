"""The workbench: a local page, and JSON routes for office tools."""
