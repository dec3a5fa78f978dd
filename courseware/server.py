"""Granian on loopback, with workers that never outlive the command that started them."""

import errno
import multiprocessing
import os
import signal
import socket
import threading
from collections.abc import Callable
from typing import Any

from django.core.handlers.wsgi import WSGIHandler
from django.core.management import CommandError
from granian.constants import Interfaces
from granian.log import LogLevels
from granian.server.mp import MPServer

from courseware.database import THREADS_PER_WORKER

HOST = "127.0.0.1"
MAX_WORKERS = 4
SECONDS_TO_FINISH_REQUESTS = 10


def check_port_is_free(port: int) -> None:
    """Granian cannot be left to find out: on Linux it would quietly share the port with another granian."""
    try:
        socket.create_server((HOST, port)).close()
    except OSError as error:
        cause = (
            f"Port {port} is already in use, perhaps by another Heatwork. Stop that program, or set"
            if error.errno == errno.EADDRINUSE
            else f"Cannot listen on port {port}: {os.strerror(error.errno or 0)}. Set"
        )
        raise CommandError(f"{cause} PORT to another number.") from error


class Server(MPServer):
    def __init__(self, port: int, on_ready: Callable[[], None]) -> None:
        super().__init__(
            "courseware.wsgi:application",
            address=HOST,
            port=port,
            interface=Interfaces.WSGI,
            workers=min(os.cpu_count() or 1, MAX_WORKERS) if os.name == "posix" else 1,
            blocking_threads=THREADS_PER_WORKER,
            websockets=False,
            respawn_failed_workers=True,
            workers_kill_timeout=SECONDS_TO_FINISH_REQUESTS,
            log_level=LogLevels.warning,
        )
        self.on_ready = on_ready

    def run(self) -> None:
        """Serve until Ctrl-C, SIGTERM or the closing of the terminal."""
        self.serve(target_loader=_start_worker, wrap_loader=False)

    def startup(self, spawn_target: Any, target_loader: Any) -> None:
        under_nohup = os.name == "posix" and signal.getsignal(signal.SIGHUP) == signal.SIG_IGN
        super().startup(spawn_target, target_loader)  # type: ignore[no-untyped-call]
        if os.name == "posix":
            # Granian takes a hang-up as a request to reload, and would live on after its terminal has gone.
            signal.signal(signal.SIGHUP, signal.SIG_IGN if under_nohup else self.signal_handler_interrupt)
        while not self.main_loop_interrupt.wait(0.05):
            if self._is_listening():
                self.on_ready()
                return

    def _is_listening(self) -> bool:
        with socket.socket() as probe:
            return probe.connect_ex((HOST, self.bind_port)) == 0


def _start_worker() -> WSGIHandler:
    # A forked worker inherits its parent's handler, and would ignore a request to stop while it is loading.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    if os.name == "posix":
        # The terminal signals every process, but the parent alone should answer. Two signals at once can both land
        # on one of granian's threads, where Python never wakes to handle them.
        signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT, signal.SIGHUP})
    threading.Thread(target=_stop_with_parent, daemon=True).start()

    from courseware.wsgi import application

    return application


def _stop_with_parent() -> None:
    """Free the port even when the parent is killed outright."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os.kill(os.getpid(), signal.SIGTERM)
