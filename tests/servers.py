"""Private database and Redis servers on free loopback ports. Tests never use the machine's own."""

import os
import shutil
import signal
import subprocess
import tempfile
import uuid
from pathlib import Path

import psycopg

from tests.helpers import free_port, program
from tests.processes import Process


class Server:
    """`stop` and `start` keep the port, so a test can take the server away and bring it back."""

    ready = ""
    stop_signal = signal.SIGTERM

    def __init__(self):
        # Not under pytest's own folder, which another user could not enter.
        self.folder = Path(tempfile.mkdtemp(prefix="labunc-server-"))
        self.port = free_port()
        self.options = {"cwd": self.folder}
        self.process = None

    def start(self):
        if self.process is None:
            self.process = Process(self.command(), self.folder / "log", **self.options)
            self.process.wait_for(self.ready)

    def stop(self, how=None):
        if self.process:
            self.process.stop(how or self.stop_signal)
            self.process = None

    def run_as_nobody(self):
        """PostgreSQL and PgBouncer refuse to run as root."""
        if os.geteuid() == 0:
            shutil.chown(self.folder, "nobody")
            self.options |= {"user": "nobody", "group": 65534, "extra_groups": []}

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.stop()
        shutil.rmtree(self.folder)


class Redis(Server):
    ready = "Ready to accept connections"

    def __init__(self):
        self.program = program("redis-server", package="redis-server")
        super().__init__()
        self.url = f"redis://127.0.0.1:{self.port}/0"

    def command(self):
        return [self.program, "--bind", "127.0.0.1", "--port", self.port, "--save", ""]


class PostgreSQL(Server):
    ready = "ready to accept connections"
    stop_signal = signal.SIGINT  # SIGTERM would wait for every client to leave

    def __init__(self):
        debian = os.pathsep.join(map(str, sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True)))
        self.initdb = Path(program("initdb", package="postgresql", path=debian)).resolve()
        super().__init__()
        self.options["env"] = os.environ | {"LC_ALL": "C"}
        self.run_as_nobody()
        options = ["--username=labunc", "--auth=trust", "--encoding=UTF8", "--no-sync"]
        subprocess.run([self.initdb, *options, "data"], check=True, stdout=subprocess.DEVNULL, **self.options)

    def command(self):
        address = ["-h", "127.0.0.1", "-p", self.port, "-k", ""]
        return [self.initdb.with_name("postgres"), "-D", "data", *address, "-c", "fsync=off"]

    def url(self, database):
        return f"postgresql://labunc@127.0.0.1:{self.port}/{database}"

    def new_database(self, options=""):
        """The URL of an empty database."""
        name = f"labunc_{uuid.uuid4().hex}"
        with psycopg.connect(self.url("postgres"), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name} {options}")
        return self.url(name)


class PgBouncer(Server):
    """In transaction mode. It resets each session that it gets back, so no state survives by luck."""

    ready = "process up"

    def __init__(self, postgresql):
        self.program = program("pgbouncer", package="pgbouncer", path="/usr/sbin")
        super().__init__()
        self.run_as_nobody()
        self.postgresql = postgresql
        lines = [
            "[databases]",
            f"* = host=127.0.0.1 port={postgresql.port} user=labunc",
            "[pgbouncer]",
            "listen_addr = 127.0.0.1",
            f"listen_port = {self.port}",
            "unix_socket_dir =",
            "auth_type = any",
            "pool_mode = transaction",
            "server_reset_query_always = 1",
        ]
        (self.folder / "pgbouncer.ini").write_text("\n".join(lines))

    def command(self):
        return [self.program, "pgbouncer.ini"]

    def pooled(self, url):
        return url.replace(f":{self.postgresql.port}/", f":{self.port}/")
