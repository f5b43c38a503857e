"""A procedure is a budget document with blanks. Each blank names where its figure comes from."""

from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, ConfigDict, Field, model_validator

from budgets.engine import limits, names_in, units
from budgets.engine.document import BOUNDED, Coverage, Distribution, Name, Part, Positive, Text, require
from budgets.engine.numbers import as_decimal
from budgets.equipment.models import Kind
from budgets.equipment.values import is_additive

ITEM = "item"  # the role of the instrument that is being calibrated
TYPED = ("entry", "readings")
CERTIFIED = ("certificate", "reference_temperature", "reference_pressure", "elapsed")
STUDIED = ("sampling", "sampling_and_analysis", "between_groups", "reproducibility")
ANY_UNIT = "any"
SIZES = ("standard", "expanded", "half_width")

Origin = Literal[
    "entry", "readings", "fixed", "cited",
    "certificate", "reference_temperature", "reference_pressure", "elapsed", "half_life",
]  # fmt: skip
Draw = Literal[
    "certificate", "history", "checks", "stability", "resolution", "specification", "half_life", "setups",
    "inverse_square",
    "sampling", "sampling_and_analysis", "between_groups", "reproducibility",
]  # fmt: skip
Figure = Annotated[str, BeforeValidator(lambda given: "" if given == "" else str(as_decimal(given)))]


class Role(Part):
    """A place in the procedure for one of the laboratory's standards."""

    name: Name
    label: Text
    kind: Kind | Literal[""] = ""


class Row(Part):
    """A component of the budget. Its size is drawn from a record, or else written here."""

    label: Text
    group: Text = ""
    source: Text = ""
    type: Literal["A", "B"] = "B"
    status: Literal["counted", "negligible", "not_applicable", "included_elsewhere"] = "counted"
    draw: Annotated[list[Draw], Field(max_length=2)] = []  # the first that the records can give is used
    of: Text = ""
    quantity: Text = ""  # on a certificate; how the names of series of checks begin; a study's measurand
    material: Text = ""  # of a study, where that is not the item's
    protocol: Text = ""  # of a study, where several are approved
    at: Text = ""  # the input that is the distance, for the inverse-square law
    standard: Text = ""  # each size is a number, or a formula of the inputs
    expanded: Text = ""
    half_width: Text = ""
    k: Positive | None = None
    distribution: Distribution | None = None
    beta: Figure = ""
    dof: Positive | None = None
    unit: Text = ""
    relative: bool = False
    sensitivity: Figure = ""

    @property
    def size(self) -> tuple[str, str] | None:
        return next(((key, getattr(self, key)) for key in SIZES if getattr(self, key)), None)

    def reads_off(self, role: str) -> bool:
        """Whether it shows that its input is read off that instrument."""
        of_its_correction = "certificate" in self.draw and is_additive(self.quantity)
        return self.of == role and (of_its_correction or bool({"resolution", "specification"} & {*self.draw}))

    @model_validator(mode="after")
    def _has_a_size(self) -> Self:
        require(sum(bool(getattr(self, key)) for key in SIZES) < 2, "give one size.")
        sized = self.draw or self.size or self.distribution == "poisson"
        require(sized or self.status != "counted", "give a size, or a record to draw on.", "standard")
        require(bool(self.expanded) == bool(self.k), "an expanded uncertainty and k go together.", "k")
        require(
            self.distribution in BOUNDED or not self.half_width,
            "a half-width needs its shape.",
            "distribution",
        )
        return self


class Known(Part):
    """Repeatability from an earlier study, for runs with fewer readings than that had."""

    percent: Positive
    dof: Positive


class Limited(Part):
    name: Name
    label: Text = ""
    min: Figure = ""
    max: Figure = ""


class Blank(Limited):
    """An input of the budget."""

    model_config = ConfigDict(serialize_by_alias=True)

    origin: Origin = Field("entry", alias="from")
    per: Literal["run", "point"] = "point"
    group: Text = ""
    source: Text = ""
    value: Figure = ""  # a fixed input's value, or what an entry starts with
    values: dict[Text, Figure] = {}  # or its value in each beam quality
    citation: Text = ""
    unit: Text = ""  # may borrow another input's, as in "{M}/s"
    of: Text = ""
    like: list[Text] = []  # the unit is the instrument's, and must convert into one of these
    quantity: Text = ""
    quality: Text = ""  # of the certified value, where that is fixed
    by_quality: bool = False  # or else the point's
    at: Text = ""  # the input that is the standard's own indication, at which the certified value is taken
    optional: bool = False  # an entry that may stay empty, or a correction that a certificate may lack
    magnitude: bool = False  # its sign is only the polarity
    polarity_of: Text = ""  # the input that is read at the same polarity
    likely: dict[Text, Annotated[list[Figure], Field(min_length=2, max_length=2)]] = {}  # by beam quality
    least: Annotated[int, Field(ge=1, le=1000)] = 3
    type_a: Literal["mean", "single", "bayesian", "swing"] = "mean"
    readings_label: Text = ""
    known: Known | None = None
    reported: bool = False
    components: Annotated[list[Row], Field(max_length=limits.ROWS)] = []

    @property
    def typed(self) -> bool:
        return self.origin in TYPED

    @property
    def takes_unit(self) -> bool:
        """Whether a run may say which unit it was typed in. Barometers differ, whatever the procedure."""
        is_pressure = (
            self.origin == "readings" and "{" not in self.unit and units.compatible(self.unit, "kPa")
        )
        return bool(self.like) or is_pressure

    def is_like(self, unit: str) -> bool:
        """Whether it is a quantity of that unit's kind."""
        of_origin = {"reference_temperature": "K", "reference_pressure": "kPa"}.get(self.origin, "")
        own = [each for each in (self.unit, *self.like, of_origin) if each not in ("", ANY_UNIT)]
        return any("{" not in each and units.compatible(each, unit) for each in own)

    def is_read_off(self, role: str) -> bool:
        """It is typed, and names that instrument or has a row that draws on its accuracy."""
        return self.typed and (self.of == role or any(row.reads_off(role) for row in self.components))

    def certified_quality(self, of_point: str) -> str:
        return of_point if self.by_quality else self.quality

    @model_validator(mode="after")
    def _complete(self) -> Self:
        require(
            self.origin != "fixed" or self.value or self.values, "a fixed input needs its value.", "value"
        )
        if self.origin in CERTIFIED:
            require(self.of and self.quantity, "say which standard's certificate gives which quantity.", "of")
        require(self.of or self.origin != "half_life", "say which source it is the half-life of.", "of")
        if self.optional and not self.typed:
            fits = self.origin == "certificate" and is_additive(self.quantity) and self.like
            require(
                fits, "only an entry, or a certified correction with a unit, can be optional.", "optional"
            )
        require(all(map(all, self.likely.values())), "a likely range has two ends.", "likely")
        if self.origin == "readings":
            require(self.least > 3 or self.type_a != "bayesian", "this Type A needs four readings.", "least")
            require(self.least > 1 or self.known, "one reading needs a known repeatability.", "least")
        return self


class Outcome(Limited):
    units: list[Text] = []  # the first into which it converts is used
    # Of the first result. An error is the indication less the reference value, and a correction the reverse.
    means: Literal["", "value", "error", "correction"] = ""
    reference: Text = ""
    indication: Text = ""

    @model_validator(mode="after")
    def _has_its_terms(self) -> Self:
        compares = self.means in ("error", "correction")
        require(
            compares == bool(self.reference) == bool(self.indication),
            "an error or a correction names its reference value and its indication; nothing else does.",
            "means",
        )
        return self


class AirDensity(Part):
    """An equation that corrects one instrument's reading. It is 1 where that does not depend on the air."""

    factor: Name
    of: Name
    temperature: Name  # the inputs that hold the reference air
    pressure: Name
    assumed: bool = True  # whether it is applied where the instrument's record does not say


class Simulation(Part):
    """Certificates then report the Monte Carlo interval."""

    trials: Annotated[int, Field(ge=10_000, le=10_000_000)] = 1_000_000
    seed: Annotated[int, Field(ge=0)] = 1


class Correlation(Part):
    between: Annotated[list[Name], Field(min_length=2, max_length=2)]
    r: Figure


class Deviations(Part):
    """The first result is a response, indication over reference. Certificates tabulate and plot it less 1."""

    reference: Name
    indication: Name


class Permitted(Part):
    """The largest U that a rule allows. A run above it is flagged, and not blocked."""

    percent: Text  # a number, or a formula of the inputs
    citation: Text = ""


class Best(Part):
    """A best instrument and its readings, from which the BMC follows."""

    quality: Text = ""
    instrument: dict[Literal["unit", "resolution"], Text] = {}
    entries: dict[Name, Text] = {}  # readings are apart by spaces


class Definition(Part):
    format: Annotated[int, Field(ge=1, le=1)] = 1
    title: Annotated[Text, Field(min_length=1, max_length=200)]
    document: Text = "Calibration certificate"
    method: Text = ""
    performed_at: Literal["laboratory", "customer"] = "laboratory"
    items: list[Kind] = []  # the kinds of instrument that it is for; none means any
    qualities: list[Text] = []
    standards: list[Role] = []
    equations: Annotated[list[Text], Field(min_length=1, max_length=limits.EQUATIONS)]
    results: Annotated[list[Outcome], Field(min_length=1, max_length=limits.RESULTS)]
    intermediates: list[Outcome] = []
    inputs: Annotated[list[Blank], Field(max_length=limits.INPUTS)]
    components: Annotated[list[Row], Field(max_length=limits.ROWS)] = []
    coverage: Coverage = Coverage(k=2)
    rounding: Literal["two-digits", "two-digits-up", "one-digit"] = "two-digits"
    # The seed is the procedure's, so that the same records always give the same document.
    monte_carlo: Simulation | None = None
    correlations: list[Correlation] = []
    simultaneous: list[list[Name]] = []
    lines: list[dict[Literal["intercept", "slope", "x", "y"], Name | list[Figure]]] = []
    deviations: Deviations | None = None
    air_density: list[AirDensity] = []
    permitted: Permitted | None = None
    best: Best = Best()

    @cached_property
    def blanks(self) -> dict[str, Blank]:
        return {blank.name: blank for blank in self.inputs}

    @cached_property
    def in_model(self) -> set[str]:
        """Other inputs are conditions, or serve the formulas of rows."""
        return {name for text in self.equations for name in names_in(text)}

    def typed(self, per: str) -> list[Blank]:
        return [blank for blank in self.inputs if blank.typed and blank.per == per]

    def as_data(self) -> dict[str, Any]:
        data = self.model_dump(mode="json", exclude_defaults=True)
        if self.monte_carlo:  # or else a simulation with the usual figures would leave nothing to compare
            data["monte_carlo"]["trials"] = self.monte_carlo.trials
        return data

    def readings_of(self, role: str) -> list[Blank]:
        return [blank for blank in self.inputs if blank.is_read_off(role)]

    def taken_at(self, certified: Blank) -> list[str]:
        """The input that it names as its standard's indication, or else all the readings of that standard."""
        return [certified.at] if certified.at else [each.name for each in self.readings_of(certified.of)]

    def corrections(self) -> list[Blank]:
        """The certified errors and corrections that the equations use."""
        certified = (each for each in self.inputs if each.origin == "certificate")
        return [each for each in certified if is_additive(each.quantity) and each.name in self.in_model]

    def rows(self) -> list[tuple[Blank | None, Row]]:
        on_inputs = [(blank, row) for blank in self.inputs for row in blank.components]
        return [*on_inputs, *((None, row) for row in self.components)]

    @cached_property
    def takes_setups(self) -> bool:
        return any("setups" in row.draw for _, row in self.rows())
