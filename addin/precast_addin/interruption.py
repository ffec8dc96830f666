"""Ctrl-C, remembered: a library may swallow the exception, or turn it into another."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager

_interrupted = threading.Event()


def stop_if_interrupted() -> None:
    if _interrupted.is_set():
        raise KeyboardInterrupt


@contextmanager
def watching_for_interrupts() -> Iterator[None]:
    """Whatever becomes of an interrupt within, it leaves as one."""

    def interrupt(*_: object) -> None:
        _interrupted.set()
        raise KeyboardInterrupt

    usual = signal.getsignal(signal.SIGINT) is signal.default_int_handler
    watches = usual and threading.current_thread() is threading.main_thread()
    if watches:
        signal.signal(signal.SIGINT, interrupt)
    try:
        yield
    finally:
        if watches:
            signal.signal(signal.SIGINT, signal.default_int_handler)
        if _interrupted.is_set():
            _interrupted.clear()
            raise KeyboardInterrupt
