"""The scores of a class, as its teaching staff see them."""
