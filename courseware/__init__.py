"""The Heatwork site: a Django project with one app per job."""
