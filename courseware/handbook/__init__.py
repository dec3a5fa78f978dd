"""Pages that a student looks things up in. They store nothing."""
