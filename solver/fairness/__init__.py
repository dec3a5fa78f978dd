"""Try a problem on many variants, and on simulated students, before real ones meet it."""
