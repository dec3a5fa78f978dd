"""Assignments, their problems, and the variant that each student is dealt."""
