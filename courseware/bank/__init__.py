"""Problems and their immutable versions."""
