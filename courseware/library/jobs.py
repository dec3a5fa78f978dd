"""Workers look here for the library's kinds of job."""

from courseware.library.checking import run_check
from courseware.library.uploads import finish_import

__all__ = ["finish_import", "run_check"]
