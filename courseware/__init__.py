"""The Heatwork site: a Django project with one app per job."""

__version__ = "0.2.0"
