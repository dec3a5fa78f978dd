"""Measurements. Run each from the project's root as a script; docs/measurements.md has the current figures."""
