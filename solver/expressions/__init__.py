"""One grammar for authors and students. Text becomes our own tree, and is never run as code."""
