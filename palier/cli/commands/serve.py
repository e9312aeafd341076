import socket
import threading
from contextlib import suppress
from dataclasses import replace
from typing import Annotated

import typer

from palier.cli.options import CatalogueDirs, RuleDirs
from palier_solver.errors import InputError, quoted
from palier_solver.wording import Text


def serve(
    host: Annotated[
        str, typer.Option(metavar="ADDRESS", help="Where to listen. There is no login: 0.0.0.0 lets your network in.")
    ] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, metavar="N", help="0 takes any free port.")] = 8000,
    open_browser: Annotated[bool, typer.Option("--open", help="Open the page in your browser.")] = False,
    jobs: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Audits and reports at work at once. Default: 2.")
    ] = None,
    queue: Annotated[
        int | None, typer.Option(min=0, metavar="N", help="Those that may wait; more are refused. Default: 8.")
    ] = None,
    time_limit: Annotated[
        int | None, typer.Option(min=1, metavar="SECONDS", help="When one is stopped. Default: 300.")
    ] = None,
    rules: RuleDirs = None,
    catalogue: CatalogueDirs = None,
) -> None:
    """Serve the web page and the HTTP API, until Ctrl-C.

    Example: palier serve --port 8080
    """
    import webbrowser

    from palier.web.app import create_app, limits_set
    from palier.web.server import Server

    given = {"jobs": jobs, "queue": queue, "time_limit": time_limit}
    limits = replace(limits_set(), **{name: value for name, value in given.items() if value is not None})
    app, is_ipv6 = create_app(rules, catalogue, limits), ":" in host
    try:
        # An empty host would mean every interface.
        listener = socket.create_server(
            (host or "127.0.0.1", port), family=socket.AF_INET6 if is_ipv6 else socket.AF_INET
        )
    except (OSError, TypeError) as error:
        raise InputError(
            Text(
                "can't listen on {host}, port {port}: {error}. Try another --port or --host.",
                host=quoted(host),
                port=port,
                error=error,
            )
        ) from None
    host, port = listener.getsockname()[:2]
    print(f"Palier is at {_url(host, port)} (Ctrl-C stops it)", flush=True)
    if open_browser:
        local = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
        # Some browsers return only when they are closed.
        threading.Thread(target=webbrowser.open, args=[_url(local, port)], daemon=True).start()
    with listener, suppress(KeyboardInterrupt):
        Server(app).run([listener])


def _url(host: str, port: int) -> str:
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"
