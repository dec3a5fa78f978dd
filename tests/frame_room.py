"""Room for deep calls.

CPython keeps its frames in blocks of 16 kB, and hands a block back to the system as soon as it is empty. Under pytest
the ORM crosses a block's edge all the time, and can spend a quarter of a test getting that memory again.
"""


def with_room(work):
    return work()


# A frame of just over 512 kB gets a block of 1 MB, and the calls under it use the rest. Unused pages cost nothing.
with_room.__code__ = with_room.__code__.replace(co_stacksize=70_000)
