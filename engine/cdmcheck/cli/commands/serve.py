"""`cdmcheck serve`."""

from typing import TYPE_CHECKING, Annotated

import typer

from cdmcheck.cli.options import RulesetFolders
from cdmcheck.cli.output import say
from cdmcheck.common.errors import InputError, Place

if TYPE_CHECKING:
    from socket import socket


def serve(
    port: Annotated[
        int, typer.Option("--port", metavar="N", min=0, max=65535, help="The port to listen on; 0 takes a free one.")
    ] = 8000,
    host: Annotated[
        str, typer.Option("--host", metavar="ADDRESS", help="Listen on this address, so that others can reach it.")
    ] = "127.0.0.1",
    open_browser: Annotated[bool, typer.Option("--open", help="Open the page in your browser.")] = False,
    rulesets: RulesetFolders = None,
) -> None:
    """Run the web app and its JSON API on this computer."""
    import webbrowser
    from contextlib import suppress

    import uvicorn

    from cdmcheck.web.app import create_app
    from cdmcheck.web.guard import EVERY_ADDRESS, LOOPBACK
    from cdmcheck.web.pages import offered

    # A faulty ruleset is reported here, and not as a broken start page.
    offered(rulesets or ())
    app = create_app(host, rulesets or ())
    with _listen(host, port) as listener:
        name = "localhost" if host in EVERY_ADDRESS else f"[{host}]" if ":" in host else host
        address = f"http://{name}:{listener.getsockname()[1]}/"
        say(f"cdmcheck is at {address} (Ctrl+C stops it).")
        if host not in LOOPBACK:
            say("It has no login and no encryption: anyone who can reach this address can use it.")
        if open_browser:
            webbrowser.open(address)
        with suppress(KeyboardInterrupt):
            uvicorn.Server(uvicorn.Config(app, log_level="warning", server_header=False)).run([listener])


def _listen(host: str, port: int) -> "socket":
    import socket

    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        reason = str(error.strerror).partition(" (while")[0]
        message = f"Port {port} of {host} cannot be used ({reason})."
        raise InputError([Place().problem("", message, "Choose another with --port, or check --host.")]) from error


def register(app: typer.Typer) -> None:
    app.command()(serve)
