"""Loaded into the product's processes. A test steers them through files in their working folder."""

import os
import threading
import time
from functools import cache
from pathlib import Path

from django.apps import AppConfig


class Staging(AppConfig):
    name, path = "tests.operations", str(Path(__file__).parent)

    def ready(self):
        from labunc.documents import pdf
        from labunc.signoff import services

        pdf.render, services.identify = _staged_render(pdf.render), _staged_identify(services.identify)
        if os.environ.get("STAGE_SLOW_WORK"):  # the engine takes a second to load
            from budgets.engine import montecarlo
            from labunc.security import tasks

            montecarlo.simulate, tasks.verify = (
                _staged_simulate(montecarlo.simulate),
                _staged_verify(tasks.verify),
            )


def _staged_render(real):
    blank = cache(lambda: real("<p>A page that took no time to lay out.</p>"))

    def render(html, **options):
        _wait_at("rendering")
        if any(file.name.removeprefix("fails-") in html for file in Path().glob("fails-*")):
            raise RuntimeError("This certificate cannot be laid out.")
        return real(html, **options) if os.environ.get("IN_FULL") else blank()

    return render


def _staged_identify(real):
    def identify(person, password):
        signer = real(person, password)
        _wait_at("signing")  # the run has been read, and the write lock is not yet taken
        return signer

    return identify


def _staged_simulate(real):
    def simulate(plan, slots, firsts, progress):
        _wait_at("simulating", meanwhile=lambda: progress(0))  # as a simulation without end would
        return real(plan, slots, firsts, progress)

    return simulate


def _staged_verify(real):
    def verify():
        _wait_at("verifying")
        return real()

    return verify


def _wait_at(moment, meanwhile=lambda: None):
    if Path(moment).exists():
        Path(f"{moment}-{os.getpid()}-{threading.get_ident()}").touch()
    while Path(moment).exists():
        meanwhile()
        time.sleep(0.02)
