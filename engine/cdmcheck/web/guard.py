"""What every request must pass, so that another site open in the same browser cannot use this server."""

import re
import socket
from ipaddress import ip_address

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from cdmcheck.readers.limits import MAX_CASE_BYTES, MAX_TABLE_BYTES
from cdmcheck.web.responses import refusal

LOOPBACK = ("localhost", "127.0.0.1", "::1")
EVERY_ADDRESS = ("0.0.0.0", "::")
MAX_UPLOAD_BYTES = MAX_CASE_BYTES + MAX_TABLE_BYTES
_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([^\s:/@\[\]]+))(?::\d+)?")
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; connect-src 'self'; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-cache",
}


class Guard:
    def __init__(self, app: ASGIApp, host: str) -> None:
        self.app = app
        self.is_open = host in EVERY_ADDRESS
        self.names = {*LOOPBACK, host.lower()}
        if self.is_open:
            self.names.add(socket.gethostname().lower())

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        if scope["type"] != "http":
            return await self.app(scope, receive, send)
        headers = Headers(scope=scope)
        limit = MAX_UPLOAD_BYTES if is_multipart(headers) else MAX_CASE_BYTES
        if fault := self.fault(headers, limit):
            return await refusal(fault.status_code, fault.detail)(scope, receive, send_with_headers)
        await self.app(scope, _limited(receive, limit), send_with_headers)

    def fault(self, headers: Headers, limit: int) -> HTTPException | None:
        host, length = headers.get("host", "").lower(), headers.get("content-length", "")
        if not self.answers_to(host):
            return HTTPException(400, "This server does not answer to that name. Use localhost, or name it in --host.")
        if "origin" in headers and headers["origin"].lower() not in (f"http://{host}", f"https://{host}"):
            return HTTPException(403, "Requests from other sites are refused. Use this server's own page.")
        return _too_large(limit) if length.isdecimal() and int(length) > limit else None

    def answers_to(self, host: str) -> bool:
        """Another site can point its own name at this machine, which it cannot do with a numeric address."""
        found = _HOST.fullmatch(host)
        name = found[1] or found[2] if found else ""
        return name in self.names or (self.is_open and _is_address(name))


def is_multipart(headers: Headers) -> bool:
    return headers.get("content-type", "").lower().startswith("multipart/form-data")


def _is_address(name: str) -> bool:
    try:
        ip_address(name)
    except ValueError:
        return False
    return True


def _too_large(limit: int) -> HTTPException:
    return HTTPException(413, f"The upload is over the limit of {limit // 1_000_000} MB. Send fewer or smaller files.")


def _limited(receive: Receive, limit: int) -> Receive:
    """For a body that does not state its length."""
    received = 0

    async def counting() -> Message:
        nonlocal received
        message = await receive()
        received += len(message.get("body", b""))
        if received > limit:
            raise _too_large(limit)
        return message

    return counting
