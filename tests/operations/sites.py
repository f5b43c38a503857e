"""A laboratory at work, in either of its two deployments, and what must hold after any fault."""

import hashlib
import os
import re
import signal
from collections import defaultdict
from contextlib import contextmanager
from http.cookiejar import CookieJar, DefaultCookiePolicy
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, HTTPRedirectHandler, ProxyHandler, build_opener

from tests.forms import fields_of
from tests.helpers import PASSWORD, PATIENCE, wait_until
from tests.operations.laboratory import Laboratory
from tests.processes import SERVICES
from tests.visitor import Visitor

HOST = "laboratory.example"


@contextmanager
def frozen(process):
    os.killpg(process.popen.pid, signal.SIGSTOP)
    try:
        yield
    finally:
        os.killpg(process.popen.pid, signal.SIGCONT)


class _NoRedirects(HTTPRedirectHandler):
    def redirect_request(self, *_):
        return None


class Client(Visitor):
    """A person who is signed in. Their requests come as a TLS proxy would hand them on."""

    def __init__(self, server, username):
        super().__init__(server)
        self.headers = {"Host": HOST, "X-Forwarded-Proto": "https", "Origin": f"https://{HOST}"}
        self.cookies = CookieJar(DefaultCookiePolicy(secure_protocols=["http"]))
        self.opener = build_opener(ProxyHandler({}), HTTPCookieProcessor(self.cookies), _NoRedirects)
        assert self.submit("/sign-in/", username=username, password=PASSWORD).status == 302

    def post(self, path, **fields):
        (token,) = (cookie.value for cookie in self.cookies if cookie.name == "csrftoken")
        return self.open(path, urlencode(fields | {"csrfmiddlewaretoken": token}, doseq=True).encode())


class Site(Laboratory):
    def __init__(self, folder, prepared, **env):
        super().__init__(folder, **env)
        self.env |= {"LABUNC_ALLOWED_HOSTS": HOST, "LABUNC_BEHIND_TLS": "1"}
        self.env |= {} if os.environ.get("IN_FULL") else {"LABUNC_SWEEP_SECONDS": "1"}
        self.env |= {"STAGE_SLOW_WORK": "1"}
        self.runs = list(prepared.runs)
        self.acknowledged = set()

    def client(self, username="reviewer"):
        return Client(self.web, username)

    def approve(self, client, run):
        answer = client.post(f"/runs/{run['id']}/", decision="approve", seen=run["seen"], password=PASSWORD)
        if answer.status == 302:
            assert answer.headers["Location"].startswith("/certificates/")
            self.acknowledged.add(run["id"])
        return answer

    def approve_next(self):
        run = self.runs.pop()
        assert self.approve(self.reviewer, run).status == 302
        return run

    def confirm_next_number(self, **typed):
        manager, path = self.client("manager"), "/laboratory/next-number/"
        form = fields_of(manager.get(path), "record") | {"reason": "From the LIMS.", "password": PASSWORD}
        assert manager.post(path, **form | typed).status == 302

    def job(self, run):
        """The row of the job that renders this run's certificate."""
        names = ("id", "state", "attempts", "error")
        (row,) = self.rows(
            f"SELECT {', '.join(names)} FROM documents_job WHERE task = 'certificates.render' "
            f"AND subject = (SELECT id FROM certificates_certificate WHERE run_id = {run['id']})"
        )
        return dict(zip(names, row, strict=True))

    def make_due(self, job, state):
        past = "2000-01-01 00:00:00"
        self.rows(
            f"UPDATE documents_job SET due_at = '{past}' WHERE id = {job} AND state = '{state}' RETURNING id"
        )

    @contextmanager
    def holding(self, moment):
        """Work waits at this moment of staging.py. Gives a function that lists the waiting processes' ids."""
        for earlier in self.folder.glob(f"{moment}-*"):
            earlier.unlink()
        (self.folder / moment).touch()
        try:
            yield lambda: [int(file.name.split("-")[1]) for file in self.folder.glob(f"{moment}-*")]
        finally:
            (self.folder / moment).unlink()

    @contextmanager
    def failing(self, run):
        """Every render of this run's certificate fails."""
        mark = self.folder / f"fails-{run['number']}"
        mark.touch()
        try:
            yield
        finally:
            mark.unlink()

    def check(self):
        """The four things that no fault may disturb."""
        unfinished = "SELECT id FROM documents_job WHERE state IN ('waiting', 'running')"
        count = len(self.column(unfinished))
        while count:  # patience is for each step forward, so a long queue is no failure
            wait_until(lambda before=count: len(self.column(unfinished)) < before, "the jobs")
            count = len(self.column(unfinished))
        self._no_approval_is_lost()
        self._numbers_have_no_gap_or_double()
        self._each_certificate_has_one_pdf()
        self._the_trail_verifies()

    def _no_approval_is_lost(self):
        approved = self.column("SELECT id FROM runs_run WHERE stage = 'approved' ORDER BY 1")
        assert self.acknowledged <= set(approved)
        assert self.column("SELECT run_id FROM certificates_certificate ORDER BY 1") == approved
        signed = self.column("SELECT signed FROM signoff_signature WHERE signed LIKE 'runs.run:%'")
        assert sorted(signed) == sorted(f"runs.run:{pk}" for pk in approved)

    def _numbers_have_no_gap_or_double(self):
        by_year = defaultdict(list)
        for number in self.column("SELECT number FROM certificates_certificate ORDER BY id"):
            _, year, serial = number.split("-")
            by_year[year].append(int(serial))
        assert by_year
        for serials in by_year.values():
            assert serials == list(range(1, len(serials) + 1))

    def _each_certificate_has_one_pdf(self):
        promised = self.rows("SELECT number, pdf_id, pdf_sha256 FROM certificates_certificate")
        stored = self.rows("SELECT name, id, content FROM documents_storedfile WHERE name LIKE 'EX-%.pdf'")
        found = [(name[:-4], pk, hashlib.sha256(content).hexdigest()) for name, pk, content in stored]
        assert sorted(found) == sorted(promised)

    def _the_trail_verifies(self):
        """Through the status page, which spares us the start of another process."""
        (head,) = self.column("SELECT max(sequence) FROM audit_event")

        def outcome():
            assert self.reviewer.post("/status/verify/").status == 302
            wait_until(lambda: not self.column(verifying), "the verification")
            return self.column(
                f"SELECT fault FROM security_verification WHERE events = {head} OR fault <> ''"
            )

        verifying = "SELECT id FROM documents_job WHERE task = 'security.verify' AND state <> 'done'"
        assert set(wait_until(outcome, "a verification of the whole trail")) == {""}


class Embedded(Site):
    """`labunc serve` on SQLite."""

    def __init__(self, folder, prepared):
        super().__init__(folder, prepared)
        prepared.copy_to(self)

    def up(self, *arguments, **env):
        self.web = self.serve("--demo", *arguments, **env)
        self.reviewer = self.client()


class Composed(Site):
    """The commands and the environment of docker-compose.yml, on private servers."""

    def __init__(self, folder, prepared, postgresql, redis):
        keys = {name: (prepared.data / name).read_text().strip() for name in ("audit-key", "secret-key")}
        self.dot_env = {"LABUNC_HOST": HOST, "POSTGRES_PASSWORD": "unused"}
        self.dot_env |= {"LABUNC_AUDIT_KEY": keys["audit-key"], "LABUNC_SECRET_KEY": keys["secret-key"]}
        super().__init__(folder, prepared)
        self.env |= {name: self.filled(text) for name, text in SERVICES["web"]["environment"].items()}
        self.env |= {"DATABASE_URL": postgresql.new_database(), "REDIS_URL": redis.url}
        self.postgresql, self.redis, self.backup = postgresql, redis, prepared.backup

    def filled(self, text):
        """As Compose fills in variables: ${NAME:-default}, ${NAME:?complaint}, and $$ for a dollar."""

        def value(found):
            return self.dot_env.get(found[1], found[3]) if found[2] == "-" else self.dot_env[found[1]]

        return re.sub(r"\$\{(\w+):([-?])(.*?)\}", value, text).replace("$$", "$")

    def service(self, name, **env):
        return self.launch(name, map(self.filled, SERVICES[name]["command"]), env)

    def start_worker(self):
        self.worker = self.service("worker")

    def up(self):
        self.migrated = self.service("migrate")
        assert self.migrated.popen.wait(PATIENCE) == 0, self.migrated.output
        self.succeed("restore", self.backup)
        self.start_worker()
        self.beat, self.web = self.service("beat"), self.gunicorn()
        self.reviewer = self.client()
        self.confirm_next_number()
        self.worker.wait_for(" ready")
