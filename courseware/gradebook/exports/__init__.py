"""The gradebook as files: for a spreadsheet, and for an LMS."""
