"""Reading, converting and printing quantities. Inside the solver every value is an SI float."""
