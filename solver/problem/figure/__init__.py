"""Figures: shapes placed by expressions, drawn as SVG from each variant's own numbers."""
