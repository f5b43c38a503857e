"""The laboratory in which the forms are sent: the records of the access tests, behind a live server."""

import sqlite3
from functools import cached_property
from http.cookiejar import Cookie

from django.db import connection
from django.test import Client
from django.urls import reverse

from labunc.accounts.models import Token, User
from labunc.accounts.services import make_token
from labunc.audit.models import Event
from labunc.documents.models import Job
from labunc.example.people import Staff
from labunc.security import lockout
from labunc.signoff.services import Signer
from tests.labunc import access_records
from tests.visitor import Visitor

ROUTES = dict(access_records.routes())


class Snapshot:
    """A copy of the test database, and the records in it that tests ask for by name."""

    def __init__(self, records=None):
        self.records, self.copy = records, sqlite3.connect(":memory:")
        connection.ensure_connection()
        connection.connection.backup(self.copy)

    def restore(self):
        connection.ensure_connection()
        self.copy.backup(connection.connection)


def build(staff, register, procedure, new_run, auditor, lims):
    return Snapshot(access_records.build(staff, register, procedure, new_run) | {"register": register})


class Laboratory:
    def __init__(self, server, settings, built, empty):
        self.server, self.settings, self.records, self.empty = server, settings, built.records, empty

    def __getitem__(self, name):
        """A record as it is stored now, by its name in access_records.py or in the example's register."""
        record = self.records.get(name) or self.records["register"][name]
        return type(record).objects.get(pk=record.pk)

    @cached_property
    def staff(self):
        return Staff(account("manager"), account("technician"), Signer(account("reviewer")))

    def address(self, route, record=None):
        if record is None:
            return access_records.address(route, ROUTES[route], self.records)
        return reverse(route, args=[record.pk])

    def visitor(self, username):
        """A browser in which this account is signed in, or with None nobody."""
        visitor = Visitor(self.server)
        if username:
            client = Client()
            client.force_login(account(username))
            visitor.cookies.set_cookie(_cookie("sessionid", client.cookies["sessionid"].value))
        return visitor

    def program(self, username):
        return Visitor(self.server, make_token(None, Token(user=account(username), name="Program")))


def account(username):
    return User.objects.get(username=username)


def writes():
    """What has been written. Every write leaves an event or a job; a wrong password is meant to leave one."""
    events = Event.objects.exclude(action__in=lockout.FAILURES).values_list("sequence", "action")
    return set(events) | set(Job.objects.values_list("task", "subject", "state"))


def _cookie(name, value):
    unset = dict.fromkeys(("port", "expires", "comment", "comment_url"))
    flags = dict.fromkeys(("port_specified", "domain_specified", "domain_initial_dot", "secure"), False)
    # The jar's own name for localhost, so that the server's next cookie replaces this one.
    scope = {"domain": "localhost.local", "path": "/", "path_specified": True}
    return Cookie(0, name, value, discard=True, rest={}, **unset, **flags, **scope)
