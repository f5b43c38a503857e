"""Ordinary records from which release 1.0.0 made wrong certificates. Each function returns a draft run."""

from django.core.files.uploadedfile import SimpleUploadedFile

from budgets.equipment.models import Calibration
from budgets.equipment.services import save_calibration
from labunc.documents import files
from tests.helpers import ROOT
from tests.records.laboratory import AIR, point, thrice, value

ERROR_TABLE = ROOT / "tests/records/error-table.dcc.xml"
LIMITS = {"rule": "simple", "specification": "Made up"}
CHARGE = {"unit": "nC", "resolution": "0.001"}
SET_UP = {"T0": "20", "p0": "101.325", "d": "1.000", "RH": "45"}
TIMES = {"t_ref": "60", "t": "60"}
USUAL_AIR = {"T_ref": "20.00 20.00", "p_ref": "101.325 101.325", "T": "20.00 20.00", "p": "101.325 101.325"}
THIN_AIR = {"T_ref": "24.00 24.00", "p_ref": "92.000 92.000", "T": "24.00 24.00", "p": "92.000 92.000"}


def thermometer(lab, *values, **fields):
    return lab.standard("thermometer", *values, unit="°C", resolution="0.01", **fields)


def true_thermometer(lab):
    return thermometer(lab, value("correction", "0.00 °C", "0.02 °C"), days_ago=900)


def room(lab):
    barometer = lab.standard(
        "barometer", value("correction", "0.00 kPa", "0.02 kPa"), days_ago=900, unit="kPa"
    )
    return {"thermometer": true_thermometer(lab), "barometer": barometer}


def compare(lab, standard, item, *readings, procedure=None, **fields):
    """Each reading is the standard's and the item's, and perhaps a label and a state."""
    points = [point("", *rest, X_ref=thrice(ours), M=thrice(theirs)) for ours, theirs, *rest in readings]
    return lab.run(
        procedure or lab.adopt("direct-comparison"), item, {"standard": standard}, *points, **fields
    )


def against(lab, standard, ours, theirs, **fields):
    return compare(
        lab, standard, lab.item("thermometer", unit="°C", resolution="0.01"), (ours, theirs), **fields
    )


def own_thermometer(lab, labels=("", "", "")):
    """Its id and its certificate, with errors of 0.00, 0.90 and 1.80 at 20, 30 and 40 °C."""
    own = thermometer(lab, interval=120)
    readings = zip(("20.00", "30.00", "40.00"), ("20.00", "30.90", "41.80"), labels, strict=True)
    return own, lab.issue(compare(lab, true_thermometer(lab), own, *readings, days_ago=20))


def below_zero(lab, standard):
    return against(lab, standard, "-20.00", "-19.60", lower="-0.3", upper="0.3", limit_unit="°C", **LIMITS)


def a_certificate_for_each_level(lab):
    standard = thermometer(lab)
    for correction in ("-0.05", "0.01", "0.25"):
        lab.certify(standard, 100, value("correction", f"{correction} °C", "0.02 °C"))
    return below_zero(lab, standard)


def error_renamed_as_correction(lab, save=save_calibration):
    standard = thermometer(lab, value("correction", "0.14 K", "0.04 K"))
    scan = files.any_kind(SimpleUploadedFile("certificate.xml", ERROR_TABLE.read_bytes()))
    save(lab.staff.manager, Calibration.objects.get(instrument=standard), scan=scan, reason="Its DCC.")
    return against(lab, standard, "20.14", "20.00")


def accredited_pressure(lab, **line):
    standard = lab.standard(
        "barometer", value("correction", "0.000 kPa", "0.010 kPa"), unit="kPa", resolution="0.001"
    )
    procedure = lab.adopt("direct-comparison")
    ranged = {"range_of": "X", "range_min": "80", "range_max": "110", "range_unit": "kPa"}
    lab.accredit(procedure, {"standard": standard}, **{"accredited_percent": "0.1"} | ranged | line)
    item = lab.item("barometer", unit="kPa", resolution="0.01")
    return compare(lab, standard, item, ("100.000", "100.05"), procedure=procedure)


def dose(lab, *, pressure="0.0 hPa", temperature="0.0 °C", edit=None, **columns):
    """The hospital's worked example, which gives 1.000 Gy. Returns its standards too."""
    chamber = {"unit": "Gy", "resolution": "0.003", "accuracy_percent": "0.3", "stability": "0.5", "air": AIR}
    standards = {
        "chamber": lab.standard("chamber", value("N_D,w", "0.8978 Gy/Gy", "1.2 %", "Co-60"), **chamber),
        "thermometer": lab.standard(
            "thermometer",
            value("correction", temperature, "0.1 °C"),
            unit="°C",
            resolution="0.1",
            accuracy_absolute="0.2",
        ),
        "barometer": lab.standard(
            "barometer", value("correction", pressure, "0.3 hPa"), unit="hPa", accuracy_absolute="1.5"
        ),
    }
    entries = {"M": "1.460", "L": "0.000167", "k_Q": "1", "T": "19.8", "p": "100.3", "k_s": "1.0029"}
    entries |= {"PDD": "66.36", "n": "200"} | columns
    linac = lab.item("radiation_unit")
    return lab.run(
        lab.adopt("dose-photons-entered", edit), linac, standards, point("6 MV", **entries)
    ), standards


def diagnostic_chamber(lab, **fields):
    values = [value("N_K", "10.00 mGy/nC", "1 %", quality) for quality in ("RQR 5", "RQR 8")]
    return lab.standard("chamber", *values, air=AIR, stability="0.3", **CHARGE, **fields)


def diagnostic(lab, reference, item, *points, **fields):
    standards = room(lab) | {"reference": reference}
    return lab.run(lab.adopt("diagnostic-dosimeters"), item, standards, *points, entries=SET_UP, **fields)


def exposure(quality, reading, state=""):
    return point(quality, "", state, M_ref=thrice("1.000"), M=thrice(reading), **USUAL_AIR)


def semiconductor(lab, **fields):
    """It reads the true 11.164 mGy, which is 10 mGy × (297.15/293.15) × (101.325/92)."""
    item = lab.item("dosimeter", unit="mGy", resolution="0.001", **fields)
    shot = point("RQR 5", M_ref=thrice("1.000"), M=thrice("11.164"), **THIN_AIR)
    return diagnostic(lab, diagnostic_chamber(lab), item, shot)


def irradiator(lab, distances=(("1 m", "1.000"), ("4 m", "1.000"))):
    source = lab.standard("source", nuclide="Cs-137")
    lab.check(source, "Output", "0.999 1.000 1.001", (990, 960, 930))
    for distance, ratio in distances:
        figures = " ".join(f"{float(ratio) * each:.6g}" for each in (0.999, 1, 1.001))
        lab.check(source, f"Distance {distance}", figures, (990, 960, 930))
    return source


def output(lab, source, days_ago, distance, **rates):
    lines = [value("output", f"{rate} µGy/h", "2 %", name.replace("_", "-")) for name, rate in rates.items()]
    return lab.certify(source, days_ago, *lines, value("distance", distance, "0 m"))


def survey(lab, source, quality, distance, reading, *, item=None, air=("20", "101.325"), **fields):
    def both_nuclides(definition):
        definition["qualities"] = ["Cs-137", "Co-60"]
        for blank in (each for each in definition["inputs"] if each["name"] == "h_K"):
            blank["values"] = {"Cs-137": blank.pop("value"), "Co-60": "1.16"}

    procedure = lab.adopt("survey-meters-from-output", both_nuclides)
    shot = point(quality, d=distance, M=f"{reading} {reading}", M_bg="0", r="0.01")
    item = item or lab.item("survey_meter", unit="µSv/h")
    return lab.run(procedure, item, {"source": source}, shot, entries={"T": air[0], "p": air[1]}, **fields)


def two_nuclides(lab):
    """Co-60 decays to 0.76889 in 730 days, so the true rate is 1.16 × 76.889 µSv/h."""
    output(lab, source := irradiator(lab), 730, "2 m", Cs_137="200", Co_60="100")
    return survey(lab, source, "Co-60", "2", "89.19", lower="-15", upper="15", limit_unit="%", **LIMITS)


def output_at_two_distances(lab):
    """A replacement, after a nonconformity has put the later output 1 % higher. Returns the source too."""
    source = irradiator(lab)
    output(lab, source, 200, "1 m", Cs_137="400.0")
    certificate = lab.issue(survey(lab, source, "Cs-137", "2", "120.00", days_ago=200))
    output(lab, source, 50, "2 m", Cs_137="99.056")  # 150 days of decay leave 0.99056
    findings = lab.correct(source, "output in Cs-137", "100.0466", since=300)
    return lab.replace(certificate), source, findings


def therapy_reference(lab, *coefficients, **fields):
    reference = lab.standard("chamber", stability="0.3", unit="nC", resolution="0.0001", **fields)
    for days_ago, coefficient in coefficients or [(100, "44.12")]:
        lab.certify(reference, days_ago, value("N_K", f"{coefficient} mGy/nC", "0.84 %", "Co-60"), **AIR)
    return reference


def therapy(lab, *readings, reference=None, item=None, ours="11.2438", edit=None, standards=None, **fields):
    """N_K is 44.12 × 11.2438 / 10.874 = 45.62 mGy/nC. Further readings are repeats of the set-up."""
    points = [
        point("Co-60", "", "repeat" if place else "", M_ref=thrice(ours), M=thrice(each), **USUAL_AIR)
        for place, each in enumerate(readings or ["10.874"])
    ]
    standards = standards or room(lab) | {"reference": reference or therapy_reference(lab)}
    procedure = fields.pop("procedure", None) or lab.adopt("air-kerma-therapy", edit)
    item = item or lab.item("chamber", **CHARGE)
    return lab.run(procedure, item, standards, *points, **{"entries": SET_UP | TIMES} | fields)


def replaced_after_a_change_of_unit(lab):
    certificate = lab.issue(therapy(lab, item=(item := lab.item("chamber", **CHARGE))))
    lab.api.patch(f"instruments/{item}/", {"unit": "pC", "resolution": "1"})
    return lab.replace(certificate)


def repaired_reference(lab):
    return therapy_reference(lab, (900, "44.12"), (500, "44.13"), (100, "46.00"))


def circle(lab, depth=1):
    """The first thermometer is compared with the last of those that rest on it."""
    chain = [thermometer(lab, interval=120) for _ in range(depth + 1)]
    lab.certify(chain[0], 400, value("correction", "0.00 °C", "0.02 °C"), valid_for=380)
    for place in range(depth):
        lab.issue(compare(lab, chain[place], chain[place + 1], ("20.00", "20.01"), days_ago=100 - place))
    return compare(lab, chain[-1], chain[0], ("20.01", "20.00"))


def less_than_the_inverse_square(lab, distances=(("2 m", "1.000"), ("10 m", "0.930")), at="10"):
    output(lab, source := irradiator(lab, distances), 0, "2 m", Cs_137="1000")
    return survey(lab, source, "Cs-137", at, "44.64")


def adjusted_in_one_quality(lab):
    """Its id and its certificate. It had an outside certificate in both qualities."""
    own = diagnostic_chamber(lab, interval=120)
    points = [exposure("RQR 5", "1.000", "as_found"), exposure("RQR 8", "1.000", "as_found")]
    run = diagnostic(
        lab, diagnostic_chamber(lab), own, *points, exposure("RQR 5", "1.050", "as_left"), days_ago=20
    )
    return own, lab.issue(run)


def newer_certificate_lacks_a_quality(lab, **fields):
    reference = diagnostic_chamber(lab)
    lab.certify(reference, 50, value("N_K", "10.01 mGy/nC", "1 %", "RQR 5"), **AIR)
    points = [exposure(quality, "1.000") for quality in ("RQR 5", "RQR 8", "RQR 8")]
    return diagnostic(lab, reference, lab.item("chamber", **CHARGE, **fields), *points)


def replaced_after_accreditation(lab, **line):
    standards, procedure = room(lab) | {"reference": therapy_reference(lab)}, lab.adopt("air-kerma-therapy")
    certificate = lab.issue(therapy(lab, standards=standards, procedure=procedure, days_ago=60))
    lab.accredit(procedure, standards, accredited_percent="1.5", qualities=["Co-60"], **line)
    return lab.replace(certificate)


def multimeter(lab):
    standard = lab.standard(
        "other", value("correction", "0.0000 V", "0.0002 V"), unit="V", resolution="0.0001"
    )
    return compare(lab, standard, lab.item("other", unit="V", resolution="0.001"), ("500.0000", "500.2"))


def gauge(lab, edit=None, reading="5.020", **limits):
    standard = lab.standard(
        "other", value("correction", "0.0000 bar", "0.0002 bar"), unit="bar", resolution="0.0001"
    )
    item, procedure = lab.item("other", unit="bar", resolution="0.001"), lab.adopt("direct-comparison", edit)
    return compare(lab, standard, item, ("5.0000", reading), procedure=procedure, **limits)


def percent_of_full_scale(lab):
    return gauge(lab, lower="-1", upper="1", limit_unit="%", nominal="10", **LIMITS)


def simulated(definition):
    definition["monte_carlo"] = {"trials": 20000}


def with_row(**row):
    def add(definition):
        definition.setdefault("components", []).append({"label": "Added", "source": "Made up."} | row)

    return add
