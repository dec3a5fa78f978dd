import time
from collections.abc import Callable

from django.http import HttpResponse

# The server sends the page from another thread, which the work would otherwise compete with.
SECONDS_TO_SEND_REPLY = 0.05


class ReplyFirst(HttpResponse):
    """A page whose `work` is done once it has been sent, so that how long it took gives nothing away."""

    def __init__(self, page: str, work: Callable[[], None]) -> None:
        super().__init__(page)
        self.work = work

    def close(self) -> None:
        try:
            if not self.closed:
                time.sleep(SECONDS_TO_SEND_REPLY)
                self.work()
        finally:
            super().close()
