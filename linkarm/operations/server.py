"""Gunicorn, set up for this application."""

import selectors
import socket
import time
from collections.abc import Callable
from functools import partial
from typing import Any

from django.conf import settings
from django.core.servers.basehttp import get_internal_wsgi_application
from django.db import connections
from django.urls import get_resolver
from gunicorn.app.base import BaseApplication
from gunicorn.workers.gthread import ThreadWorker

from linkarm.environment import in_url
from linkarm.operations import memory

OPTIONS = {
    "worker_class": f"{__name__}.Worker",
    "threads": 4,
    "preload_app": True,  # a fault in loading stops the start, and the workers share memory
    # A thread may take as long as it likes. This is for a worker that is stuck altogether, and
    # leaves room for the libraries that hold the interpreter while they set a PDF or read a file.
    "timeout": 300,
    "graceful_timeout": 60,
    "keepalive": 30,
    "limit_request_line": 8190,
    "forwarded_allow_ips": "",  # Django reads a proxy's headers, if LINKARM_PROXY says so
    "control_socket_disable": True,
    "errorlog": None,  # it logs through Django's handler, which hides secrets
    "loglevel": "warning",
}
_DRAIN_SECONDS, _DRAIN_BYTES = 10, 100 * 2**20
_LARGE_JOB = 1  # seconds


class Worker(ThreadWorker):  # type: ignore[misc]
    def enqueue_req(self, conn: Any) -> None:
        """Let a new connection wait among the idle ones until it speaks.

        Browsers open spare connections, and gunicorn would lend each a thread for five seconds.
        """
        if conn.initialized or conn.data_ready:
            super().enqueue_req(conn)
            return
        _answer_to(conn.sock.getsockname()[0].removeprefix("::ffff:"))
        conn.data_ready = True
        conn.set_timeout()
        self.keepalived_conns.append(conn)
        when_it_speaks = partial(self.on_client_socket_readable, conn)
        self.poller.register(conn.sock, selectors.EVENT_READ, when_it_speaks)

    def handle_request(self, req: Any, conn: Any) -> bool:
        """Read on to the end of a body that was refused unread.

        Most clients send it all before they listen, and would get a broken pipe for an answer.
        """
        start = time.monotonic()
        keep_alive = super().handle_request(req, conn)
        if time.monotonic() - start > _LARGE_JOB:
            memory.give_back()
        deadline = time.monotonic() + _DRAIN_SECONDS
        return bool(conn.parser.finish_body(deadline, _DRAIN_BYTES) and keep_alive)


class Server(BaseApplication):  # type: ignore[misc]
    def __init__(self, listener: socket.socket, workers: int, ready: Callable[[], None]) -> None:
        self.options = OPTIONS | {
            "bind": f"fd://{listener.detach()}",
            "workers": workers,
            "when_ready": lambda _arbiter: ready(),
        }
        super().__init__()

    def load_config(self) -> None:
        for name, value in self.options.items():
            self.cfg.set(name, value)

    def load(self) -> Any:
        memory.share_one_heap()
        application = get_internal_wsgi_application()
        get_resolver().url_patterns  # noqa: B018 (imports every view now, not at the first request)
        connections.close_all()  # a connection must not cross a fork
        return application


def listen(host: str, port: int) -> socket.socket:
    """Take the port at once: gunicorn would try for five seconds, and only after migrating."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    listener = socket.create_server((host, port), family=family, backlog=2048)
    _answer_to(host)
    _answer_to(socket.gethostname())
    return listener


def _answer_to(host: str) -> None:
    """Accept this machine's own name and addresses as a Host, so that a LAN needs no setting."""
    if in_url(host) not in settings.ALLOWED_HOSTS:
        settings.ALLOWED_HOSTS.append(in_url(host))
