"""Courses, who belongs to them, and the audit log."""
