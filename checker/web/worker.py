"""The process that does the page's work, one task at a time.

It is apart from the server so that any task can be cancelled, even inside a library, and so that
a task which runs out of memory does not take the page down with it.
"""

import multiprocessing
import signal
import time
from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import Any

import anyio
from anyio.to_thread import run_sync

from checker.web.messages import Reply, ServeOptions, refusal

# In seconds. An unwanted task may run on for a moment, since a new process costs more than that.
_GRACE, _POLL = 1.0, 0.1
_CANCELLED = refusal("The work was cancelled.", status=499)
_DIED = refusal("The work stopped before its end, perhaps for lack of memory.", status=500)


class Worker:
    """The server's end of the process. `progress` is the running task's count, and its total."""

    def __init__(self, options: ServeOptions) -> None:
        self.options = options
        self.progress = (0, 0)
        self._turn = anyio.Lock()
        self._start()

    def _start(self) -> None:
        # The only method that Windows has, so it is used everywhere.
        context = multiprocessing.get_context("spawn")
        self._pipe, other_end = context.Pipe()
        self._process = context.Process(target=_work, args=(other_end, self.options), daemon=True)
        self._process.start()
        other_end.close()

    def stop(self) -> None:
        self._process.kill()
        self._process.join()
        self._pipe.close()

    async def run(self, task: str, body: bytes, abandoned: Callable[[], Awaitable[bool]]) -> Reply:
        """Ends the task early once `abandoned` says that nobody waits for it."""
        async with self._turn:
            if await abandoned():
                return _CANCELLED
            try:
                await run_sync(self._pipe.send, (task, body))
                reply = await self._reply(abandoned)
            except (EOFError, OSError):
                reply = _DIED
            self.progress = (0, 0)
            if reply is _CANCELLED or reply is _DIED:
                self.stop()
                self._start()
            return reply

    async def _reply(self, abandoned: Callable[[], Awaitable[bool]]) -> Reply:
        started = time.monotonic()
        while True:
            if await run_sync(self._pipe.poll, _POLL):
                message = self._pipe.recv()
                if isinstance(message, Reply):
                    return message
                self.progress = message
            if time.monotonic() - started > _GRACE and await abandoned():
                return _CANCELLED


def _work(pipe: Any, options: ServeOptions) -> None:
    # Ctrl-C reaches every process of the console. The server ends this one.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    from checker.web.tasks import perform
    from checker.web.workspace import Workspace

    last_report = 0.0

    def report(done: int, total: int) -> None:
        nonlocal last_report
        if done == total or time.monotonic() - last_report > _POLL:
            last_report = time.monotonic()
            pipe.send((done, total))

    workspace = Workspace(options, report)
    with suppress(EOFError, OSError):
        while True:
            pipe.send(perform(workspace, *pipe.recv()))
