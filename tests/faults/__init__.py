"""Faults against real servers and databases. As a package, so that its servers stop when its last test ends."""
