"""Correcting a problem, and marking the stored answers to it again."""
