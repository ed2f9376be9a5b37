"""The server: its socket, its routes and its limits."""

import errno
import mimetypes
import secrets
import socket
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from pathlib import Path

import uvicorn
from starlette.applications import Starlette
from starlette.requests import ClientDisconnect, Request
from starlette.responses import FileResponse, JSONResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles

from checker.problems import BadValueError
from checker.readers.files import MEGABYTE
from checker.readers.spreadsheet import FILE_LIMIT
from checker.readers.yaml_tree import LARGEST_FILE
from checker.web.guard import LOOPBACK, STATIC_PREFIX, Guard
from checker.web.messages import Reply, ServeOptions, refusal
from checker.web.worker import Worker

# A browser keeps what was typed by address, so the port should be the same at each start.
USUAL_PORTS = range(8456, 8466)
_STATIC = Path(__file__).with_name("static")


def listen(port: int | None) -> socket.socket:
    """A socket on the loopback address: at `port`, or else at the first usual one that is free."""
    for each in [*USUAL_PORTS, 0] if port is None else [port]:
        try:
            return socket.create_server((LOOPBACK, each))
        except OSError as error:
            reason = "is in use" if error.errno == errno.EADDRINUSE else "cannot be opened"
    raise BadValueError(f"Port {each} {reason}.", "Give another with --port.")


def serve(options: ServeOptions, port: int | None, announce: Callable[[str], None]) -> None:
    """Runs until it is interrupted. `announce` is given the address to open."""
    with listen(port) as listener:
        port, token = listener.getsockname()[1], secrets.token_urlsafe(24)
        config = uvicorn.Config(
            Guard(_application(options), port, token),
            log_level="error",
            access_log=False,
            server_header=False,
            proxy_headers=False,
            ws="none",
            timeout_graceful_shutdown=1,
        )
        announce(f"http://{LOOPBACK}:{port}/?token={token}")
        uvicorn.Server(config).run([listener])


def _application(options: ServeOptions) -> Starlette:
    @asynccontextmanager
    async def with_worker(_: Starlette) -> AsyncIterator[dict[str, Worker]]:
        worker = Worker(options)
        try:
            yield {"worker": worker}
        finally:
            worker.stop()

    # Windows' registry may call these plain text, which a browser refuses to run.
    for suffix, media_type in {".js": "text/javascript", ".css": "text/css"}.items():
        mimetypes.add_type(media_type, suffix)
    routes = [
        Route("/", _index),
        Route("/api/progress", _progress),
        Route("/api/{task}", _task, methods=["POST"]),
        Mount(STATIC_PREFIX.rstrip("/"), StaticFiles(directory=_STATIC)),
    ]
    return Starlette(routes=routes, lifespan=with_worker)


async def _index(_: Request) -> Response:
    return FileResponse(_STATIC / "index.html", media_type="text/html")


async def _progress(request: Request) -> Response:
    return JSONResponse(request.state.worker.progress)


async def _task(request: Request) -> Response:
    task = request.path_params["task"]
    limit = FILE_LIMIT if task == "upload" else LARGEST_FILE
    try:
        body = await _body(request, limit)
    except ClientDisconnect:
        return Response(status_code=400)
    reply: Reply
    if body is None:
        what = "file" if task == "upload" else "design"
        cause = f"The {what} is larger than the limit of {limit // MEGABYTE} MB. Split it."
        reply = refusal(cause, status=413)
    else:
        reply = await request.state.worker.run(task, body, request.is_disconnected)
    return Response(reply.content, reply.status, media_type=reply.media_type)


async def _body(request: Request, limit: int) -> bytes | None:
    """None where it exceeds the limit, which is known before it is all read."""
    if int(request.headers.get("content-length", 0)) > limit:
        return None
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > limit:
            return None
    return bytes(body)
