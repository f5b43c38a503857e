"""A laboratory that is worked through the API and the review page. All its figures are made up.

It uses nothing that release 1.0.0 lacks, so that planting.py can run it there.
"""

from itertools import count

from django.test import Client
from lxml import html

from budgets.procedures import services as procedures
from budgets.procedures.models import Version
from budgets.scope import services as scope
from budgets.scope.models import Line
from certificates import services as certificates
from certificates.impact import services as nonconformities
from certificates.impact.models import Nonconformity
from certificates.models import Certificate
from labunc.example.equipment import line as certified
from labunc.example.people import ago
from labunc.signoff.services import fingerprint
from tests.bench import seen
from tests.helpers import PASSWORD
from tests.labunc.api.calls import Api

AIR = {"reference_temperature": "20", "reference_pressure": "101.325"}


def value(quantity, figure, expanded, quality="", at=""):
    """From `value("correction", "0.01 °C", "0.02 °C", at="0 °C")`, with k = 2."""
    level, _, unit = at.partition(" ")
    return certified(quantity, figure, expanded, quality) | ({"at": level, "at_unit": unit} if at else {})


def point(quality="", label="", state="", **columns):
    entries = {name: column.split() for name, column in columns.items()}
    return {"quality": quality, "label": label, "state": state, "entries": entries}


def thrice(reading):
    return f"{reading} {reading} {reading}"


class Laboratory:
    def __init__(self, staff, library):
        self.staff, self.library, self.api = staff, library, Api(staff.manager)
        self.reviewer = Client()
        self.reviewer.force_login(staff.reviewer.person)
        self._numbers = count(90001)
        self.customer = self.api.post("customers/", {"name": "Made-up Clinic", "address": "3 Test Street"})[
            "id"
        ]

    def standard(self, kind, *values, days_ago=100, air=None, **fields):
        record = self._instrument("standards/", kind, fields)
        if values:
            self.certify(record, days_ago, *values, **air or {})
        return record

    def item(self, kind, **fields):
        return self._instrument("instruments/", kind, fields | {"owner": self.customer})

    def certify(self, standard, days_ago, *values, valid_for=1500, **fields):
        dates = {"calibrated_on": str(ago(days_ago)), "valid_until": str(ago(days_ago - valid_for))}
        about = {"standard": standard, "issuer": "Made-up Institute", "number": f"N-{next(self._numbers)}"}
        return self.api.post("calibrations/", about | dates | {"values": list(values)} | fields)

    def check(self, standard, series, values, days_ago=(90, 60, 30)):
        for figure, days in zip(values.split(), days_ago, strict=True):
            body = {"standard": standard, "series": series, "checked_on": str(ago(days)), "value": figure}
            self.api.post("checks/", body)

    def adopt(self, name, edit=None):
        """The id of an approved copy. `edit` may change its definition first."""
        definition = self.library[name].as_data()
        for blank in definition["inputs"]:
            if blank.get("from") == "cited":
                blank |= {"value": "1.20", "citation": "Made up."}
        if edit:
            edit(definition)
        return self.approve_procedure(
            self.api.post("procedures/", {"code": f"T-{next(self._numbers)}", "definition": definition})["id"]
        )

    def approve_procedure(self, pk):
        self.api.step(f"procedures/{pk}/", "submit")
        version = Version.objects.get(pk=pk)
        procedures.approve(self.staff.reviewer, version, seen=fingerprint(procedures.content(version)))
        return pk

    def accredit(self, procedure, standards, **fields):
        body = {"procedure": procedure, "service": "Made up", "standards": standards} | fields
        return self.approve_line(self.api.post("scope-lines/", body)["id"])

    def approve_line(self, pk):
        self.api.step(f"scope-lines/{pk}/", "submit")
        line = Line.objects.get(pk=pk)
        scope.approve(self.staff.reviewer, line, seen=seen(line))
        return pk

    def run(self, procedure, item, standards, *points, days_ago=0, entries=None, **fields):
        body = {"procedure": procedure, "instrument": item, "standards": standards, "points": list(points)}
        body |= {"measured_on": str(ago(days_ago)), "received_on": str(ago(days_ago)), "place": "Room 1"}
        return self.api.post("runs/", body | {"condition": "Good", "entries": entries or {}} | fields)["id"]

    def evaluation(self, run):
        return self.api.get(f"runs/{run}/evaluation/")

    def result(self, run, place=0):
        """The first result of a point, with its verdict, of a run that nothing blocks."""
        evaluation = self.evaluation(run)
        assert evaluation["problems"] == []
        stated = evaluation["stated"][place]
        return stated["results"][0] | {key: stated[key] for key in ("verdict", "accredited")}

    def problems(self, run):
        return " ".join(each["detail"] for each in self.evaluation(run)["problems"])

    def flags(self, run):
        return [each["text"] for each in self.evaluation(run)["flags"]]

    def decision(self, run):
        """What the reviewer would post with every box ticked."""
        form = html.fromstring(self.reviewer.get(f"/runs/{run}/").text).get_element_by_id("decision")[0]
        ticks = dict.fromkeys(form.xpath(".//input[@type='checkbox']/@name"), "on")
        return {"decision": "approve", "seen": form.inputs["seen"].value, "password": PASSWORD} | ticks

    def approve(self, run):
        self.api.step(f"runs/{run}/", "submit")
        answer = self.reviewer.post(f"/runs/{run}/", self.decision(run))
        assert answer.status_code == 302, answer.text
        return Certificate.objects.get(run=run)

    def issue(self, run):
        """With stand-ins for the documents, which take a second to render."""
        certificates.attach(self.approve(run), pdf=b"%PDF-", dcc=b"<dcc/>")
        return Certificate.objects.get(run=run)

    def replace(self, certificate):
        return self.api.step(f"certificates/{certificate.pk}/", "replace", reason="A new address.")["id"]

    def record_of(self, certificate):
        """The values of the calibration record that a certificate gave an own standard."""
        return self.api.get(f"calibrations/{certificate.calibration_id}/")["values"]

    def correct(self, standard, quantity, corrected, since, until=0):
        """The findings of a nonconformity, which is then signed."""
        body = {"standard": standard, "quantity": quantity, "corrected": corrected}
        body |= {
            "since": str(ago(since)),
            "until": str(ago(until)),
            "description": "Made up.",
            "actions": "Replace.",
        }
        pk = self.api.post("nonconformities/", body)["id"]
        self.api.step(f"nonconformities/{pk}/", "submit")
        record = Nonconformity.objects.get(pk=pk)
        nonconformities.approve(self.staff.reviewer, record, seen=seen(record))
        return record.findings

    def _instrument(self, path, kind, fields):
        about = {"kind": kind, "maker": "Made-up", "model": kind, "serial": str(next(self._numbers))}
        return self.api.post(path, about | fields)["id"]
