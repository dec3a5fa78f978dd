"""Answers, verdicts and scores, and the pages on which a student works."""
