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

# In seconds. An unwanted task has this long to stop by itself, which keeps the files and rules that
# its process has read. After that the process is ended.
_GRACE, _POLL = 3.0, 0.1
_CANCELLED = refusal("The work was cancelled.", status=499)
_DIED = refusal("The work stopped before its end, perhaps for lack of memory.", status=500)


class _Unwanted(BaseException):
    """Ends a task at its next report of progress. No handler of faults catches it."""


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
                reply = None
            self.progress = (0, 0)
            if reply is None:
                self.stop()
                self._start()
            return reply or _DIED

    async def _reply(self, abandoned: Callable[[], Awaitable[bool]]) -> Reply | None:
        """None where the task is unwanted, and does not stop."""
        deadline = None
        while deadline is None or time.monotonic() < deadline:
            if await run_sync(self._pipe.poll, _POLL):
                message = self._pipe.recv()
                if isinstance(message, Reply):
                    return message
                self.progress = message
            if deadline is None and await abandoned():
                self._pipe.send(None)
                deadline = time.monotonic() + _GRACE
        return None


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
            if pipe.poll():
                raise _Unwanted
            pipe.send((done, total))

    workspace = Workspace(options, report)
    with suppress(EOFError, OSError):
        while True:
            # None asked the last task to stop.
            if (request := pipe.recv()) is not None:
                reply = _CANCELLED
                with suppress(_Unwanted):
                    reply = perform(workspace, *request)
                pipe.send(reply)
