import hypothesis

# The same examples on every run and machine, and no failure that depends on how busy the machine is.
hypothesis.settings.register_profile("heatwork", derandomize=True, deadline=None, database=None)
hypothesis.settings.load_profile("heatwork")
