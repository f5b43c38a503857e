"""Whether a definition holds together, and what it still lacks before it can be approved."""

from collections.abc import Collection, Iterable

from budgets.engine import names_in, units
from budgets.engine.document import require
from budgets.engine.errors import Path, located, quoted, suggestion
from budgets.engine.expression import names_used, parse_equation
from budgets.engine.validation import read
from budgets.procedures import formulas
from budgets.procedures.definition import ANY_UNIT, ITEM, STUDIED, Blank, Definition, Row


def read_definition(data: object) -> Definition:
    definition = read(Definition, data)
    roles = [ITEM, *(role.name for role in definition.standards)]
    require(len(set(roles)) == len(roles), "Two standards have the same name.", "standards")
    require(len(definition.blanks) == len(definition.inputs), "Two inputs have the same name.", "inputs")
    _check_model(definition)
    for index, blank in enumerate(definition.inputs):
        with located(f"Input {blank.name!r}", "inputs", index):
            _check_blank(definition, blank, roles)
    for index, row in enumerate(definition.components):
        _check_row(definition, row, None, roles, ("components", index))
    _check_extras(definition)
    _check_meanings(definition, roles)
    return definition


def gaps(definition: Definition) -> list[str]:
    found = [
        f"The row “{row.label}” has no source." for _, row in definition.rows() if not row.source.strip()
    ]
    for blank in definition.inputs:
        if blank.origin == "readings" and blank.name in definition.in_model and not blank.source.strip():
            found.append(f"The Type A row of {blank.name} has no source.")
        if blank.origin == "cited" and not (blank.citation.strip() and (blank.value or blank.values)):
            found.append(f"Enter {blank.name} ({blank.label}), with its citation.")
        elif blank.values and not blank.value:
            lacking = [quality for quality in definition.qualities if quality not in blank.values]
            found += [f"{blank.name} has no value in {quality}." for quality in lacking]
    if definition.permitted and not definition.permitted.citation.strip():
        found.append("The largest permitted U has no citation.")
    return found + _corrected_twice(definition) + _unfit_factors(definition)


def _unfit_factors(definition: Definition) -> list[str]:
    """Certificates say that a declared factor was applied, and runs may set all of it to 1."""
    found = []
    of_air = {each.name for each in definition.inputs if each.is_like("K") or each.is_like("kPa")}
    equations = {formulas.name_defined_by(text): text for text in definition.equations}
    for name in (each.factor for each in definition.air_density):
        if name not in definition.in_model:
            found.append(f"{name} is declared as an air-density factor, but no equation uses it.")
        if others := sorted((names_in(equations[name]) & definition.blanks.keys()) - of_air):
            found.append(
                f"The air-density factor {name} also holds {others[0]}. Move that to another equation."
            )
    return found


def _corrected_twice(definition: Definition) -> list[str]:
    found, first = [], dict[tuple[str, ...], str]()
    for blank in definition.corrections():
        readings = definition.taken_at(blank)
        other = first.setdefault((blank.of, blank.quality, *readings), blank.name)
        if len(readings) == 1 and other != blank.name:
            found.append(f"{other} and {blank.name} both correct {readings[0]} by its certificate. Keep one.")
    return found


def _check_model(definition: Definition) -> None:
    equations = []
    for index, text in enumerate(definition.equations):
        with located(f"Equation {quoted(text)}", "equations", index):
            equations.append(parse_equation(text))
    fitted = [str(line.get(key)) for line in definition.lines for key in ("intercept", "slope")]
    known = [*definition.blanks, *(name for name, _ in equations), *fitted]
    for index, (_, items) in enumerate(equations):
        with located(f"Equation {quoted(definition.equations[index])}", "equations", index):
            _check_known(names_used(items), known, "input or equation")
    for key in ("results", "intermediates"):
        for index, outcome in enumerate(getattr(definition, key)):
            with located(f"Result {outcome.name!r}", key, index):
                _check_known([outcome.name], known, "equation for", "name")
                _check_units(definition, outcome.units, "units")


def _check_blank(definition: Definition, blank: Blank, roles: list[str]) -> None:
    _check_known(filter(None, [blank.of]), roles, "standard", "of")
    _check_units(definition, [blank.unit], "unit")
    _check_units(definition, [like for like in blank.like if like != ANY_UNIT], "like")
    _check_known(blank.values, definition.qualities, "beam quality", "value")
    _check_known(filter(None, [blank.at]), definition.blanks, "input", "at")
    _check_known(filter(None, [blank.polarity_of]), definition.blanks, "input", "polarity_of")
    require(
        not (blank.optional and blank.typed and blank.name in definition.in_model),
        "an equation uses it, so it cannot be optional.",
        "optional",
    )
    for lender in formulas.borrowed(blank.unit):
        fits = blank.per == "point" or definition.blanks[lender].per == "run"
        require(
            fits, f"it has one value for the run, so it cannot take each point's unit of {lender}.", "unit"
        )
    require(
        blank.name in definition.in_model or not blank.components, "it has rows, but no equation uses it."
    )
    for index, row in enumerate(blank.components):
        _check_row(definition, row, blank, roles, ("components", index))


def _check_row(definition: Definition, row: Row, blank: Blank | None, roles: list[str], path: Path) -> None:
    with located(f"Row {quoted(row.label)}", *path):
        if set(row.draw) & set(STUDIED):
            require(row.quantity or definition.qualities, "say which measurand the study is of.", "quantity")
        if set(row.draw) - {"setups", *STUDIED}:
            of = row.of or (blank.of if blank else "")
            require(of, "say which standard it draws on.", "of")
            _check_known([of], roles, "standard", "of")
        if "inverse_square" in row.draw:
            require(row.at and not blank, "put it on the result, and say which input is the distance.", "at")
            _check_known([row.at], definition.blanks, "input", "at")
        if row.size:
            with located("its size", row.size[0]):
                used = formulas.inputs_in(row.size[1], own=blank.name if blank else "")
                _check_known(used, definition.blanks, "input")


def _check_extras(definition: Definition) -> None:
    with located("Readings taken together", "simultaneous"):
        _check_known(
            (name for names in definition.simultaneous for name in names), definition.blanks, "input"
        )
    if definition.permitted:
        with located("The largest permitted U", "permitted"):
            _check_known(formulas.inputs_in(definition.permitted.percent), definition.blanks, "input")
    if definition.deviations:
        require(len(definition.results) == 1, "A table of deviations takes one result.", "deviations")
        shown = [*definition.blanks, *(each.name for each in definition.intermediates)]
        with located("The table of deviations", "deviations"):
            _check_known(definition.deviations.model_dump().values(), shown, "input or intermediate quantity")


def _check_meanings(definition: Definition, roles: list[str]) -> None:
    first = definition.results[0]
    shown = [
        *(definition.blanks.keys() & definition.in_model),
        *(each.name for each in definition.intermediates),
    ]
    with located(f"Result {first.name!r}", "results", 0):
        for key in ("reference", "indication"):
            _check_known(filter(None, [getattr(first, key)]), shown, "input or intermediate quantity", key)
    for key in ("results", "intermediates"):
        for index, outcome in enumerate(getattr(definition, key)):
            require(
                outcome is first or not outcome.means, "Only the first result says what it means.", key, index
            )
    defined = [formulas.name_defined_by(text) for text in definition.equations]
    for index, factor in enumerate(definition.air_density):
        with located(f"Air-density factor {factor.factor!r}", "air_density", index):
            _check_known([factor.factor], defined, "equation for", "factor")
            _check_known([factor.of], roles, "standard", "of")
            for key, unit in (("temperature", "K"), ("pressure", "kPa")):
                _check_known([getattr(factor, key)], definition.blanks, "input", key)
                blank = definition.blanks[getattr(factor, key)]
                fits = blank.origin == f"reference_{key}" or units.compatible(blank.unit, unit)
                require(fits, f"{blank.name} is no {key}.", key)


def _check_units(definition: Definition, written: list[str], key: str) -> None:
    for unit in written:
        _check_known(formulas.borrowed(unit), definition.blanks, "input", key)
        if "{" not in unit:
            with located("its unit", key):
                units.parse(unit)


def _check_known(names: Iterable[str], known: Collection[str], noun: str, *path: str | int) -> None:
    for name in names:
        require(name in known, f"there is no {noun} {name!r}.{suggestion(name, known)}", *path)
