"""Pages that students and authors look things up in. They store nothing."""
