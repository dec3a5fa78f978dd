"""A course's own problems: publishing, history, sharing, import and export."""
