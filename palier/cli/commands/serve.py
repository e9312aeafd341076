import socket
from contextlib import suppress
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
    rules: RuleDirs = None,
    catalogue: CatalogueDirs = None,
) -> None:
    """Serve the web page and the HTTP API, until Ctrl-C.

    Example: palier serve --port 8080
    """
    import uvicorn

    from palier.web.app import create_app

    app, is_ipv6 = create_app(rules, catalogue), ":" in host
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
    print(f"Palier is at http://{f'[{host}]' if is_ipv6 else host}:{port}/ (Ctrl-C stops it)", flush=True)
    with listener, suppress(KeyboardInterrupt):
        # No access log: each address holds someone's case.
        uvicorn.Server(uvicorn.Config(app, log_level="warning", access_log=False)).run([listener])
