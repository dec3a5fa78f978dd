from collections.abc import Callable

from django.http import HttpResponse


class ReplyFirst(HttpResponse):
    """A page whose `work` is done once it has been sent, so that how long it took gives nothing away."""

    def __init__(self, page: str, work: Callable[[], None]) -> None:
        super().__init__(page)
        self.work = work

    def close(self) -> None:
        try:
            if not self.closed:
                self.work()
        finally:
            super().close()
