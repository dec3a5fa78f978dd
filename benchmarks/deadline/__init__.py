"""The parts of benchmarks/rush.py. It is also a Django app, which holds the floor."""
