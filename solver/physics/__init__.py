"""Correlations, property tables and view factors, each with its source and its valid range."""
