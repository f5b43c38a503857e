from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Any
from zoneinfo import ZoneInfo

from django.core.exceptions import ValidationError
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext, gettext_lazy as _

from budgets.engine import BudgetError
from budgets.engine.validation import read
from budgets.equipment.fields import known_unit
from budgets.equipment.models import Instrument
from budgets.procedures.definition import Best
from budgets.procedures.models import Procedure
from budgets.procedures.sheet import QUALITY_KEYS
from labunc.audit.facts import Fact, Facts, of_tree
from labunc.laboratory.models import Laboratory
from labunc.pages.fields import FigureField, positive
from labunc.signoff.models import Signable


class Line(Signable):
    """A line of the scope. Its accredited figure is the least U that a certificate inside it may state."""

    class Combine(models.TextChoices):
        SUM = "sum", _("Added")
        QUADRATURE = "quadrature", _("In quadrature")

    procedure = models.ForeignKey(Procedure, models.PROTECT, related_name="scope_lines")
    replaces = models.ForeignKey("self", models.PROTECT, null=True, blank=True, related_name="revisions")
    service = models.CharField(_("service"), max_length=200)
    conditions = models.CharField(_("conditions"), max_length=200, blank=True)
    qualities = models.JSONField(_("beam qualities"), default=list, blank=True)
    range_of = models.CharField(_("range of"), max_length=100, blank=True)
    range_min = FigureField(_("from"), blank=True)
    range_max = FigureField(_("to"), blank=True)
    range_unit = models.CharField(_("unit of the range"), max_length=40, blank=True, validators=[known_unit])
    percent = FigureField(_("accredited U, %"), blank=True, validators=[positive])
    percent_of = models.CharField(
        _("percent of"),
        max_length=100,
        blank=True,
        help_text=_("By default the result; for an error or a correction, the reference value."),
    )
    absolute = FigureField(_("accredited U, absolute"), blank=True, validators=[positive])
    absolute_unit = models.CharField(_("its unit"), max_length=40, blank=True, validators=[known_unit])
    combine = models.CharField(_("if both, they are"), max_length=10, blank=True, choices=Combine)
    holds_from = models.DateField(
        _("holds from"),
        null=True,
        blank=True,
        help_text=_(
            "Work that was measured earlier is not accredited by it. By default, the day it is signed."
        ),
    )
    standards = models.JSONField(default=dict, blank=True)
    best_figures = models.JSONField(_("best instrument"), default=dict, blank=True)
    # Each row's contribution when the line was saved, to tell later which row grew.
    baseline = models.JSONField(default=dict, blank=True)

    unlisted = ("standards", "best_figures", "baseline", "qualities")
    verbatim = QUALITY_KEYS

    class Meta:
        verbose_name = _("scope line")
        ordering = ["procedure__code", "id"]

    def __str__(self) -> str:
        return self.service

    def get_absolute_url(self) -> str:
        return reverse("scope-line", args=[self.pk])

    def clean(self) -> None:
        if not (self.percent or self.absolute):
            raise ValidationError(
                {"percent": gettext("Give the accredited figure: a percentage, a value, or both.")}
            )
        if self.percent and self.absolute and not self.combine:
            raise ValidationError({"combine": gettext("Say how the two parts combine.")})
        if self.percent_of and not self.percent:
            raise ValidationError({"percent_of": gettext("This needs an accredited percentage.")})
        if bool(self.range_of) != bool(self.range_min or self.range_max):
            raise ValidationError({"range_of": gettext("A range needs its quantity, and at least one end.")})
        if self.range_min and self.range_max and Decimal(self.range_min) > Decimal(self.range_max):
            raise ValidationError({"range_max": gettext("This is below the start of the range.")})
        try:
            read(Best, self.best_figures)
        except BudgetError as error:
            raise ValidationError(str(error)) from error

    def facts(self) -> Facts:
        named = Instrument.objects.in_bulk(self.standards.values())
        standards = {
            f"standard.{role}": Fact(role.capitalize(), str(pk), str(named.get(pk, "")))
            for role, pk in self.standards.items()
        }
        parts = {
            "beam qualities": self.qualities,
            "best instrument": self.best_figures,
            "rows when saved": self.baseline,
        }
        return super().facts() | standards | of_tree(parts)

    @property
    def best(self) -> Best:
        return read(Best, self.best_figures)

    @cached_property
    def start(self) -> date | None:
        """The first day of measurement that it covers. None while that waits for its signature."""
        if self.holds_from:
            return self.holds_from
        signature = self.signatures().first()
        return signature.at.astimezone(ZoneInfo(Laboratory.get().time_zone)).date() if signature else None

    def copy_for_revision(self) -> "Line":
        """Unsaved. It holds from its own date, and until then this line does."""
        kept = {field.name: getattr(self, field.name) for field in Line._meta.fields if field.editable}
        return Line(**kept | {"id": None, "replaces": self, "holds_from": None})

    @property
    def range(self) -> str:
        if not self.range_of:
            return ""
        ends = f"{self.range_min} to {self.range_max}" if self.range_min and self.range_max else ""
        ends = ends or (f"from {self.range_min}" if self.range_min else f"up to {self.range_max}")
        return f"{ends} {self.range_unit}".strip()

    @property
    def accredited(self) -> str:
        percent_unit = f"% of {self.percent_of}" if self.percent_of else "%"
        parts = [
            f"{figure} {unit}".strip()
            for figure, unit in ((self.percent, percent_unit), (self.absolute, self.absolute_unit))
            if figure
        ]
        if len(parts) == 2 and self.combine == self.Combine.QUADRATURE:
            return f"√(({parts[0]})² + ({parts[1]})²)"
        return " + ".join(parts)

    def supporting(self) -> list[Any]:
        """Its comparisons, and those of the lines that it replaced."""
        own = [each for each in self.comparisons.all() if not each.withdrawn]
        return own + (self.replaces.supporting() if self.replaces else [])

    def described(self) -> dict[str, Any]:
        texts = {
            name: getattr(self, name)
            for name in ("id", "service", "conditions", "qualities", "range_of", "range", "accredited")
        }
        return texts | {"procedure": self.procedure.code}
