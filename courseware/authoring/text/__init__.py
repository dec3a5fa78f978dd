"""A problem file as the editor reads and changes it. Plain Python: nothing here imports Django."""
