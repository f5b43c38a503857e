from typing import Any

from django.http import HttpResponse
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from budgets.equipment.models import Instrument
from budgets.runs.models import Run
from certificates import models, services, views as pages
from labunc.accounts.roles import Ability
from labunc.api import filters, shapes, views
from labunc.api.problems import Refusal
from labunc.api.routes import runs
from labunc.api.routes.listed import Certificate, certificates
from labunc.documents import files
from labunc.laboratory.models import Customer


class Replacement(shapes.Reason):
    current_version = serializers.BooleanField(
        required=False, help_text="Work it out by the procedure's current version, and not by the original's."
    )


class Certificates(views.Records):
    """Certificates, and notices of unsuitability. Only a person can approve or withdraw one."""

    queryset = certificates()
    serializer_class = Certificate
    orderings = ("id", "number", "issued_on")
    filters = {
        "number": filters.exactly("number"),
        "status": filters.among("status", models.Certificate.Status),
        "run": filters.Of("run", Run),
        "instrument": filters.Of("run__instrument", Instrument),
        "customer": filters.Of("run__instrument__owner", Customer),
        **filters.days("issued", "issued_on"),
    }

    @views.download(files.PDF, waits=True)
    def pdf(self, request: Request, pk: str) -> HttpResponse:
        """The sealed PDF, as it was issued."""
        return files.serve(_rendered(self.get_object()).pdf)

    @views.download("application/xml", waits=True)
    def dcc(self, request: Request, pk: str) -> HttpResponse:
        """The Digital Calibration Certificate, as it was issued."""
        return files.serve(_rendered(self.get_object()).dcc)

    @views.download("application/zip", waits=True)
    def dossier(self, request: Any, pk: str) -> HttpResponse:
        """The certificate and all that it rests on, for an assessor."""
        return pages.everything(request, _rendered(self.get_object()).pk)

    @views.download(files.PDF, waits=True)
    def label(self, request: Any, pk: str) -> HttpResponse:
        """A label for the instrument, while the certificate is `issued`."""
        certificate = self.get_object()
        if certificate.status != models.Certificate.Status.ISSUED:
            raise Refusal("stage", f"{certificate} is {certificate.status}, so it has no label.")
        return pages.label(request, certificate.pk)

    @views.step(Replacement, makes=runs.Run)
    def replace(self, certificate: models.Certificate, **asked: Any) -> Response:
        """Start a replacement: a draft copy of the run. This certificate holds until that is approved."""
        if certificate.is_about_to_be_issued:
            raise _rendering()
        run = services.replace(self.actor, certificate, based_on=certificate.version, **asked)
        return self.beside(runs.Runs, "api-run").answer(run, 201)

    @views.step(needs=Ability.REVIEW, conditional=False)
    def retry(self, certificate: models.Certificate) -> None:
        """Send it to be rendered again, if it has no PDF yet. Needs a reviewer's token."""
        services.retry(self.actor, certificate)


def _rendered(certificate: models.Certificate) -> Any:
    """The certificate, provided that it has its documents."""
    if certificate.pdf_id:
        return certificate
    if certificate.has_ended:  # not `rendering`, or a client would wait for ever
        raise Refusal("stage", f"{certificate} was {certificate.status} before it had a PDF, and gets none.")
    raise _rendering()


def _rendering() -> Refusal:
    return Refusal("rendering", "This certificate is still being rendered. Ask again when it is “issued”.")
