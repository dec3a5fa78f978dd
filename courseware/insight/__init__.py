"""What a class's answers tell its teachers, and the problems that students flag."""
