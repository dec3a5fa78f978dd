"""Heatwork's engine: problem files, variants, worked solutions and marking. It imports no Django."""
