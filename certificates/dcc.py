"""The certificate as a Digital Calibration Certificate (PTB, schema 3.3.0), with the PDF's own digits."""

from typing import Any

from lxml import etree
from lxml.builder import ElementMaker

from budgets.engine import units
from budgets.procedures.meaning import Meaning
from budgets.procedures.statements import in_english
from certificates import dsi
from certificates.content import Content
from labunc.files.text import normalize_all

_SPACES = {"dcc": "https://ptb.de/dcc", "si": "https://ptb.de/si"}
D = ElementMaker(namespace=_SPACES["dcc"], nsmap=_SPACES)
SI = ElementMaker(namespace=_SPACES["si"], nsmap=_SPACES)

Element = Any

_SENSES = {"error": "basic_measurementError", "correction": "labunc_correction"}

NOT_ACCREDITED = "This result is outside the laboratory's accredited scope."
EXAMPLE = "Example: the laboratory, the customer and the readings are made up."


def xml(content: Content) -> bytes:
    content = normalize_all(content)
    results = [_measurement(content, point) for point in content["evaluation"]["stated"]] or [
        _notice(content)
    ]
    root = D.digitalCalibrationCertificate(
        _administrative(content), D.measurementResults(*results), schemaVersion="3.3.0"
    )
    return bytes(etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True))


def _administrative(content: Content) -> Element:
    laboratory, customer, release = (
        content["laboratory"],
        content["customer"],
        content["evaluation"]["engine"],
    )
    run = content["run"]
    said = {
        "Example": EXAMPLE if content["example"] else "",
        "Condition of the item": run["condition"],
        "Place of work": run["place"],
        "Departures from the method": run["departures"],
        "Data supplied by the customer": run["supplied"],
        "Recalibrate by": run["recalibrate_by"] and f"{run['recalibrate_by']}: {run['recalibration_basis']}",
        "Valid until": content["valid_until"],
        "Treatment of the readings": " ".join(map(in_english, content["evaluation"].get("statements", []))),
        "Remarks": run["remarks"],
        "Reason for the replacement": content["replaces"] and content["replaces"]["reason"],
        "Statements": content["layout"]["statements"],
    }
    statements = [
        D.statement(_text("name", name), _text("declaration", text)) for name, text in said.items() if text
    ]
    return D.administrativeData(
        D.dccSoftware(D.software(_text("name", "labunc"), D.release(f"v{release}"))),
        _core(content),
        D.items(D.item(*_equipment(content["item"]))),
        D.calibrationLaboratory(D.contact(*_contact(laboratory))),
        D.respPersons(
            D.respPerson(D.person(_text("name", content["submitted"]["name"])), D.role("Measured")),
            D.respPerson(
                D.person(_text("name", content["signature"]["name"])),
                D.role("Authorised"),
                D.mainSigner("true"),
            ),
        ),
        D.customer(*_contact(customer)),
        D.statements(*statements),
    )


def _core(content: Content) -> Element:
    return D.coreData(
        D.countryCodeISO3166_1(content["laboratory"]["country"]),
        D.usedLangCodeISO639_1("en"),
        D.mandatoryLangCodeISO639_1("en"),
        D.uniqueIdentifier(content["number"]),
        *([D.receiptDate(received)] if (received := content["run"]["received_on"]) else []),
        D.beginPerformanceDate(content["run"]["measured_on"]),
        D.endPerformanceDate(content["run"]["measured_on"]),
        D.performanceLocation(content["procedure"]["performed_at"]),
        D.issueDate(content["issued_on"]),
        *([_previous(content["replaces"])] if content["replaces"] else []),
    )


def _previous(original: Content) -> Element:
    return D.previousReport(
        _text("referral", f"Replaced: certificate of {original['issued_on']}"),
        D.referralID(original["number"]),
        # The schema wants both, also of a certificate that never had a PDF.
        D.procedure("SHA256" if original["sha256"] else "none"),
        D.value(original["sha256"] or "No PDF was issued."),
    )


def _notice(content: Content) -> Element:
    reasons = D.data(_text("text", " ".join(content["unsuitable"])))
    return D.measurementResult(
        _text("name", content["title"]), D.results(D.result(_text("name", "Reasons"), reasons))
    )


def _measurement(content: Content, point: Content) -> Element:
    procedure = content["procedure"]
    version = procedure["version"] and f", version {procedure['version']}"
    method = [_text("name", f"{procedure['code']}{version}: {procedure['title']}")]
    method += [_text("description", procedure["method"])] if procedure["method"] else []
    standards = [D.measuringEquipment(*_equipment(each)) for each in content["evaluation"]["standards"]]
    conditions = [_condition(each) for each in point["conditions"]]
    meaning = Meaning.read(point.get("meaning"))
    results = [_result(each) for each in point["results"]]
    if meaning and meaning.is_additive:
        conditions += _levels(meaning)
        results[0].find("dcc:data/dcc:quantity", _SPACES).set("refType", _SENSES[meaning.sense])
    about = [] if point["accredited"] else [D.metaData(_text("declaration", NOT_ACCREDITED))]
    about += [_conformity(point["conformity"])] if point["conformity"] else []
    return D.measurementResult(
        _text("name", point["name"]),
        D.usedMethods(D.usedMethod(*method)),
        *([D.measuringEquipments(*standards)] if standards else []),
        *([D.influenceConditions(*conditions)] if conditions else []),
        D.results(*results),
        *([D.measurementMetaData(*about)] if about else []),
    )


def _levels(meaning: Meaning) -> list[Element]:
    """Where an error holds, so that a reader of the DCC can make a table of the points."""
    unit = meaning.indication.unit
    levels = (
        ("Reference value", "basic_referenceValue", units.convert(*meaning.reference, unit)),
        ("Indication", "basic_measuredValue", meaning.indication.value),
    )
    return [
        D.influenceCondition(
            _text("name", name), D.data(D.quantity(_real(f"{value:.10g}", unit), refType=kind))
        )
        for name, kind, value in levels
    ]


def _conformity(decided: Content) -> Element:
    """The schema has the same four verdicts, in camel case."""
    first, *rest = decided["verdict"].split()
    return D.metaData(_text("declaration", decided["sentence"]), D.conformity(first + "".join(rest).title()))


def _result(result: Content) -> Element:
    expanded = SI.expandedMU(
        SI.valueExpandedMU(result["expanded"]),
        SI.coverageFactor(result["k"]),
        SI.coverageProbability(result["probability"]),
    )
    real = _real(result["value"], result["unit"], SI.measurementUncertaintyUnivariate(expanded))
    return D.result(_text("name", f"{result['label']} {result['name']}".strip()), D.data(D.quantity(real)))


def _condition(condition: Content) -> Element:
    low, high, unit = condition["low"], condition["high"], condition["unit"]
    if low == high:
        data = [D.quantity(_real(low, unit))]
    else:
        data = [
            D.quantity(_text("name", end), _real(value, unit))
            for end, value in (("least", low), ("most", high))
        ]
    return D.influenceCondition(_text("name", condition["label"] or condition["name"]), D.data(*data))


def _equipment(instrument: Content) -> list[Element]:
    serial = D.identification(
        D.issuer("manufacturer"), D.value(instrument["serial"]), _text("name", "Serial number")
    )
    return [
        _text("name", instrument["kind"]),
        D.manufacturer(_text("name", instrument["maker"])),
        D.model(instrument["model"]),
        D.identifications(serial),
    ]


def _contact(party: Content) -> list[Element]:
    return [_text("name", party["name"]), D.location(_text("further", party["address"]))]


def _real(value: str, unit: str, *more: Element) -> Element:
    return SI.real(SI.value(value), SI.unit(dsi.notation(unit)), *more)


def _text(tag: str, text: str) -> Element:
    # The schema's strings may not start or end with a space, or hold a line break.
    lines = (" ".join(line.split()) for line in text.splitlines())
    return D(tag, D.content(", ".join(filter(None, lines)), lang="en"))
