"""Real processes: started by a test, watched through their output, and stopped by their id."""

import os
import re
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import pytest
import yaml

from tests.helpers import PATIENCE, ROOT, free_port, wait_until
from tests.visitor import Visitor

SERVICES = yaml.safe_load((ROOT / "docker-compose.yml").read_text(encoding="utf-8"))["services"]


class Process:
    def __init__(self, command, log, **options):
        self.log = log
        with log.open("wb") as output:
            self.popen = subprocess.Popen(
                [str(part) for part in command],
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.STDOUT,
                start_new_session=True,
                **options,
            )

    @property
    def output(self):
        return self.log.read_text(encoding="utf-8", errors="replace")

    def wait_for(self, pattern):
        """The match, once the process has printed it."""

        def printed():
            ended = self.popen.poll() is not None
            found = re.search(pattern, self.output)
            if ended and not found:
                pytest.fail(f"The process ended before it printed {pattern!r}:\n{self.output}")
            return found

        return wait_until(printed, f"{pattern!r} in {self.log}")

    def stop(self, how=signal.SIGTERM):
        """The exit status. Children that outlive the process are killed."""
        if self.popen.returncode is None:
            self.popen.send_signal(how)
            try:
                self.popen.wait(PATIENCE)
            finally:
                with suppress(ProcessLookupError, PermissionError):
                    os.killpg(self.popen.pid, signal.SIGKILL)
        return self.popen.returncode


class Labunc:
    """The `labunc` command with the product's own settings and a data folder of its own."""

    def __init__(self, folder):
        self.folder, self.data = folder, folder / "data"
        self.command = [Path(sys.executable).with_name("labunc")]
        self.env = {name: value for name, value in os.environ.items() if not name.startswith("DJANGO_")}
        self.env |= {"LABUNC_DATA_DIR": str(self.data), "PYTHONUTF8": "1"}
        self.env["PATH"] = f"{self.command[0].parent}{os.pathsep}{self.env['PATH']}"
        self.started = []

    def run(self, *arguments, **env):
        """Run to the end. Keyword arguments are added to the environment."""
        return subprocess.run(
            [*self.command, *map(str, arguments)],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            encoding="utf-8",
            timeout=PATIENCE,
            cwd=self.folder,
            env=self.env | env,
        )

    def start(self, *arguments, **env):
        return self.launch(arguments[0], [*self.command, *arguments], env)

    def launch(self, name, command, env):
        log = self.folder / f"{name}-{len(self.started)}.log"
        self.started.append(Process(command, log, cwd=self.folder, env=self.env | env))
        return self.started[-1]

    def serve(self, *arguments, **env):
        """A server that is ready, with its address in `url`."""
        server = self.start("serve", "--port", free_port(), *arguments, **env)
        server.url = server.wait_for(r"(?s)Address: +(http://\S+)/\n.*Ctrl-C")[1]
        return server

    def gunicorn(self, workers=None, **env):
        """The web service of docker-compose.yml, ready, with its address in `url`. It does not migrate."""
        address = f"127.0.0.1:{free_port()}"
        command = [part.replace("0.0.0.0:8000", address) for part in SERVICES["web"]["command"]]
        assert address in command
        server = self.launch("web", [*command, *(["--workers", workers] if workers else [])], env)
        server.url = server.wait_for(r"Listening at: (http://\S+)")[1]
        Visitor(server).open("/healthz")  # answered once a worker has loaded
        return server

    def token(self, user):
        done = self.run("token", user)
        assert done.returncode == 0, done.stderr
        return done.stdout.splitlines()[-1]

    def stop(self):
        for process in self.started:
            process.stop()
