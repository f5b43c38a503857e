import json
from functools import lru_cache

from django.core.exceptions import ValidationError
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from budgets.engine import BudgetError
from budgets.procedures.coherence import read_definition
from budgets.procedures.definition import Definition
from budgets.procedures.sheet import QUALITY_KEYS
from labunc.audit.canonical import canonical
from labunc.audit.facts import Facts, of_tree
from labunc.audit.guards import Frozen
from labunc.audit.models import Event, Record
from labunc.files.text import normalize_all
from labunc.signoff.models import Signable, Stage


class Procedure(Record):
    code = models.CharField(
        max_length=40, unique=True, help_text=_("Its number in the laboratory's manual, such as CP-01.")
    )

    frozen = (Frozen(),)

    class Meta:
        verbose_name = _("procedure")

    def __str__(self) -> str:
        return self.code

    def current(self) -> "Version | None":
        return self.versions.filter(stage=Stage.APPROVED).first()


class Version(Signable):
    """Runs stay on the version they were made with, and an approved version never changes."""

    procedure = models.ForeignKey(Procedure, models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField(_("version"))
    title = models.CharField(max_length=200)
    text = models.TextField(_("definition"))

    unlisted = ("text",)  # the definition is listed part by part

    class Meta:
        verbose_name = _("procedure version")
        ordering = ["procedure__code", "-number"]
        constraints = [
            models.UniqueConstraint(fields=["procedure", "number"], name="one_version_of_a_number")
        ]

    def __str__(self) -> str:
        return f"{self.procedure.code} version {self.number}"

    def get_absolute_url(self) -> str:
        return reverse("procedure", args=[self.pk])

    def clean(self) -> None:
        try:
            _definition(self.text)
        except (BudgetError, json.JSONDecodeError) as error:
            raise ValidationError(str(error)) from error

    def withdrawal(self) -> Event | None:
        """A person's decision to take it out of use. Giving way to a newer version is none."""
        retired = self.own_events().filter(action="retired").exclude(actor=None)
        return retired.first() if self.stage == Stage.RETIRED else None

    def facts(self) -> Facts:
        return super().facts() | of_tree(json.loads(self.text))

    @property
    def definition(self) -> Definition:
        return _definition(self.text)

    def define(self, definition: Definition) -> None:
        self.title = definition.title
        self.text = canonical(normalize_all(definition.as_data(), keep=QUALITY_KEYS))


@lru_cache(maxsize=128)
def _definition(text: str) -> Definition:
    return read_definition(json.loads(text))
