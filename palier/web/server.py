"""Uvicorn, as `palier serve` runs it."""

import socket

import uvicorn
from fastapi import FastAPI


class Server(uvicorn.Server):
    def __init__(self, app: FastAPI) -> None:
        # No access log: each address holds someone's case.
        super().__init__(uvicorn.Config(app, log_level="warning", access_log=False))
        self._workers = app.state.service.workers

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        # Connections inherit it. Without it a body waits 40 ms for its headers to be acknowledged, and asyncio sets
        # it only on sockets of its own making.
        for listener in sockets or ():
            listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        await super().startup(sockets)

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        """The workers first, since uvicorn waits for the requests that wait for them."""
        self._workers.close()
        await super().shutdown(sockets)
