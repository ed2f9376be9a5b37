"""Refuses a request that does not come from the page, and sets the headers of every response."""

import secrets

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

LOOPBACK = "127.0.0.1"
STATIC_PREFIX = "/static/"
TOKEN_HEADER = "X-Token"
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_NO_TOKEN = (
    "Open the whole address that 'is800 serve' printed. It changes each time the command starts.\n"
    "Whatever you typed is still kept in this browser."
)


class Guard:
    """ASGI middleware that checks the Host, the Origin and the token.

    The page's own scripts and styles are the same for everyone, so they need no token.
    """

    def __init__(self, app: ASGIApp, port: int, token: str) -> None:
        self.app, self.token = app, token.encode()
        # A browser leaves out the default port.
        suffix = "" if port == 80 else f":{port}"
        self.hosts = (f"{LOOPBACK}{suffix}", f"localhost{suffix}")

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        app = self.app
        if scope["type"] == "http" and (reason := self._refusal(Request(scope))):
            app = PlainTextResponse(reason, 403)
        await app(scope, receive, send_with_headers)

    def _refusal(self, request: Request) -> str | None:
        host = request.headers.get("host")
        if host not in self.hosts:
            return "This server answers only at the address that 'is800 serve' printed."
        if request.headers.get("origin") not in (None, f"http://{host}"):
            return "This server answers only its own page."
        if request.scope["path"].startswith(STATIC_PREFIX):
            return None
        token = request.headers.get(TOKEN_HEADER) or request.query_params.get("token", "")
        return None if secrets.compare_digest(token.encode(), self.token) else _NO_TOKEN
