"""From a problem file's text to a checked Problem, or to faults that each name a line and a cause."""
