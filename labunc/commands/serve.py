"""`labunc serve`: migrate, serve the pages, and do the background jobs, in one process."""

import argparse
import errno
import os
import signal
import socket
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import django
from django.conf import settings
from waitress.server import create_server

from labunc import __version__, datadir
from labunc.cli import use_settings

EVERY_ADDRESS = ("0.0.0.0", "::")
SECONDS_TO_FINISH_A_JOB = 10
THREADS = 16  # heavy work gets ten of them at most, and writers that are stuck five


def main(argv: list[str]) -> int:
    options = _parser().parse_args(argv)
    _set_backup_variables(options.backups, options.keep)
    # Also when a shell has started us in the background, with Ctrl-C ignored.
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, signal.default_int_handler)
    with suppress(KeyboardInterrupt), _listen(options.host, options.port) as listener:
        _serve(listener, options.host, example=options.demo)
    print("Stopped.")
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="labunc serve", description="Migrate the database and serve labunc."
    )
    parser.add_argument("--demo", action="store_true", help="open the example laboratory")
    parser.add_argument("--host", default="127.0.0.1", metavar="H", help="address to listen on (127.0.0.1)")
    parser.add_argument(
        "--port", default=8000, type=_port, metavar="N", help="port (8000); 0 picks a free one"
    )
    parser.add_argument("--backups", metavar="FOLDER", help="back up into this folder each day")
    parser.add_argument("--keep", metavar="N", help="how many daily backups to keep (14)")
    return parser


def _set_backup_variables(folder: str | None, keep: str | None) -> None:
    if (folder or keep) and os.environ.get("REDIS_URL"):
        raise SystemExit(
            "With REDIS_URL a worker makes the backups. In place of --backups and --keep, set "
            "LABUNC_BACKUP_DIR and LABUNC_BACKUPS_KEPT for the server and for every worker."
        )
    if folder:
        os.environ["LABUNC_BACKUP_DIR"] = folder
    if keep and not os.environ.get("LABUNC_BACKUP_DIR"):
        raise SystemExit("--keep needs --backups FOLDER.")
    if keep:
        os.environ["LABUNC_BACKUPS_KEPT"] = keep


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError("a port is a number from 0 to 65535")
    return int(text)


def _listen(host: str, port: int) -> socket.socket:
    """First of all, so that a port that is taken is reported before anything is written."""
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise SystemExit(
                f"Port {port} is taken, perhaps by another labunc. Stop that, or choose another with --port."
            ) from None
        raise SystemExit(f"labunc cannot listen on {host}, port {port}: {error.strerror}.") from None


def _serve(listener: socket.socket, host: str, *, example: bool) -> None:
    _set_up_django(host, example=example)
    # These need Django's models, which need the data folder to be chosen.
    from labunc import startup
    from labunc.wsgi import application

    url = f"http://{_in_url('localhost' if host in EVERY_ADDRESS else host)}:{listener.getsockname()[1]}"
    startup.prepare(url, example=example)
    server = create_server(
        application,
        sockets=[listener],
        threads=THREADS,
        channel_request_lookahead=1,  # or it could not tell that a client has gone
        ident="labunc",
        max_request_body_size=settings.LARGEST_REQUEST,
        clear_untrusted_proxy_headers=not settings.BEHIND_TLS,  # Django reads X-Forwarded-Proto
    )
    lines = [f"labunc {__version__}", f"  Address:      {url}/", f"  Data folder:  {settings.DATA_DIR}"]
    if settings.BACKUP_DIR:
        lines.append(
            f"  Backups:      {settings.BACKUP_DIR} (daily; the last {settings.BACKUPS_KEPT} are kept)"
        )
    if host in EVERY_ADDRESS:
        lines.append(f"  Host names:   {', '.join(settings.ALLOWED_HOSTS)} (LABUNC_ALLOWED_HOSTS adds more)")
    lines += startup.way_in(url, example=example)
    with _background_jobs():
        print(*lines, "Ctrl-C stops the server.", sep="\n", flush=True)
        server.run()


def _set_up_django(host: str, *, example: bool) -> None:
    os.umask(0o077)  # the database is for this user alone, whoever may enter its folder
    if not os.environ.get("LABUNC_DATA_DIR"):
        os.environ["LABUNC_DATA_DIR"] = str(datadir.default(example=example))
    use_settings()
    django.setup()
    name = socket.gethostname() if host in EVERY_ADDRESS else _in_url(host)
    settings.ALLOWED_HOSTS = list(dict.fromkeys([*settings.ALLOWED_HOSTS, name]))


def _in_url(host: str) -> str:
    return f"[{host}]" if ":" in host else host


@contextmanager
def _background_jobs() -> Iterator[None]:
    from labunc.documents import jobs

    if not settings.REDIS_URL:
        jobs.release_running()
    stop = threading.Event()
    # A daemon, so that a job that hangs cannot keep the process alive. The next start takes it up again.
    thread = threading.Thread(target=jobs.keep_sweeping, args=[stop], name="jobs", daemon=True)
    thread.start()
    try:
        yield
    finally:
        stop.set()
        jobs.wake()
        thread.join(SECONDS_TO_FINISH_A_JOB)
