"""Ordinary slips in the records behind a verification are refused or flagged by name."""

import pytest
from django.core.exceptions import ValidationError

from budgets.beta import references, services
from budgets.beta.models import ComparatorStudy
from budgets.equipment.models import InstrumentEvent
from budgets.equipment.services import save_event, save_instrument
from budgets.methods import beta
from budgets.runs import comparing, services as runs
from budgets.runs.models import Run
from labunc.documents import jobs
from labunc.example import sources, work as example
from labunc.example.equipment import certify, line, standard
from labunc.example.people import ago
from tests.bench import issue, replacement, seen

RATES = (5860, 1500)  # of the reference and the source, over a background of 1.9 1/s


@pytest.fixture
def standards(staff):
    return sources.equip(staff)


@pytest.fixture
def source(staff):
    return sources.source(staff, None, "1")


@pytest.fixture
def verify(staff, standards, source):
    def start(item=source, grade="1", days_ago=0, rates=RATES, reference=standards["reference"], **cells):
        item.refresh_from_db()
        chosen = standards | {"reference": reference}
        return sources.verify(staff, chosen, item, grade, days_ago, rates, **cells)

    return start


@pytest.fixture
def own(staff):
    passport = sources.PASSPORT | {"nominal_activity": "5000", "non_uniformity": "9"}
    return standard(staff.manager, "source", "Own plate", "9", **passport)


def change(staff, instrument, **fields):
    instrument.refresh_from_db()
    for name, value in fields.items():
        setattr(instrument, name, value)
    save_instrument(staff.manager, instrument)


def work(run):
    return runs.work(Run.objects.get(pk=run.pk))


def refusals(run):
    return " ".join(each.sentence for each in work(run).problems)


def test_a_reference_of_another_area_is_refused_and_not_offered(staff, standards, source, verify):
    run = verify()
    change(staff, source, area="10")
    assert "the source's own, 10 cm² (GOST 8.582-2003, 5.2); found 100 cm²" in refusals(run)
    assert "active area" in references.candidates(source, "1", ago(0))[standards["reference"]][0]
    change(staff, source, area="100.0")
    assert refusals(run) == ""


def test_a_source_last_verified_as_grade_2_is_no_reference(staff, own, verify):
    first = issue(staff, verify(own, "1", 50))
    issue(staff, verify(own, "2", 20))
    issue(staff, replacement(staff, first))
    assert "found grade 2" in refusals(verify(grade="2", reference=own))


def test_a_reference_has_the_grade_that_it_had_on_the_day(staff, own, verify):
    issue(staff, verify(own, "2", 50))
    issue(staff, verify(own, "1", 20))
    assert "found grade 2" in refusals(verify(grade="2", days_ago=30, reference=own))
    assert refusals(verify(grade="2", days_ago=10, reference=own)) == ""


def test_editing_its_record_makes_no_secondary_standard_of_a_verified_source(staff, own, verify):
    issue(staff, verify(own, "1", 50))
    change(staff, own, grade="secondary")
    assert "a secondary standard for grade 1" in refusals(verify(reference=own))


def test_a_reference_with_no_uncertainty_is_refused(staff, standards, verify):
    certify(staff.manager, standards["reference"], 10, line("activity", "20 kBq", "0 %"))
    assert "uncertainty of its activity, which is entered as zero" in refusals(verify())


def warnings(run):
    working = work(run)
    assert working.problems == []
    return {each["code"]: each["message"] for each in working.content["answer"]["warnings"]}


def sign_dead_time(staff, comparator, *, seconds):
    """The example's study, with the pulses of so many seconds typed as its rates."""
    pulses = {
        name: [f"{float(rate) * seconds:.0f}" for rate in sources.TWO_SOURCES[name]]
        for name in ("n1", "n12", "n2")
    }
    readings = sources.TWO_SOURCES | pulses
    study = ComparatorStudy(comparator=comparator, of="dead_time", made_on=ago(5), readings=readings)
    services.save_study(staff.technician, study)
    services.submit_study(staff.technician, study, based_on=study.version)
    services.approve_study(staff.reviewer, study, seen=seen(study))
    return study


def test_counts_typed_as_the_rates_of_a_dead_time_are_refused(staff, standards, verify):
    with pytest.raises(ValidationError, match=r"3\.61 ns"):  # 3.972 µs / 1100
        sign_dead_time(staff, standards["comparator"], seconds=1100)
    ratio = (1500 - 1.9) * (1 - 5860 * 3.972e-6) / ((5860 - 1.9) * (1 - 1500 * 3.972e-6))
    assert work(verify()).content["answer"]["ratio"] == pytest.approx(ratio, rel=0.003)


def test_such_a_study_that_is_signed_already_serves_no_run(staff, standards, verify, monkeypatch):
    with monkeypatch.context() as earlier_release:
        earlier_release.setattr(beta, "MIN_DEAD_TIME", 0)
        sign_dead_time(staff, standards["comparator"], seconds=1100)
    assert "needs a new study of its dead time" in refusals(verify())


def test_a_dead_time_from_rates_per_minute_is_flagged_on_the_study_and_the_run(staff, standards, verify):
    study = sign_dead_time(staff, standards["comparator"], seconds=60)
    assert "66.2 ns" in study.result["warnings"][0]  # 3.972 µs / 60
    assert list(warnings(verify())) == ["short_dead_time"]


@pytest.mark.parametrize(
    ("lines", "code", "words"),
    [
        (
            [("activity", "19500 Bq", "3 %"), ("surface emission", "7000 1/s", "3 %")],
            "unused_value",
            "“surface emission”",
        ),
        # U/k = 1.2 Bq in 20 000, times √3
        ([("activity", "20000 Bq", "2.4 Bq")], "small_reference_error", "only 0.01 %"),
    ],
)
def test_a_certificate_that_does_not_serve_as_meant_is_flagged(staff, standards, verify, lines, code, words):
    run = verify()
    assert warnings(run) == {}
    certify(staff.manager, standards["reference"], 10, *(line(*each) for each in lines))
    assert list(warnings(run)) == [code]
    assert words in warnings(run)[code]


def test_a_background_that_contradicts_its_check_is_flagged(verify):
    assert "above the comparator's largest, 3 1/s" in warnings(verify(t_f="10"))["background"]
    assert "but 1.9 1/s in the check" in warnings(verify(rates=(600, 150), t_f="300"))["background"]
    assert warnings(verify(t_f="300")) == {}  # 1.3 1/s in 1500


def test_a_source_is_flagged_if_it_has_moved_but_not_if_it_has_decayed(staff, verify):
    earlier = issue(staff, verify(days_ago=50, result_date=str(ago(1050))))
    stated = earlier.content["evaluation"]["answer"]["activity"]
    assert warnings(verify(result_date=str(ago(0)))) == {}  # 6.7 % less
    decayed = stated * 0.5 ** (1050 / 365.2422 / 28.8)
    assert f"{decayed:.0f} Bq after decay" in warnings(verify(result_date=str(ago(0)), t_p="60"))["moved"]


def test_a_notice_says_of_the_source_only_what_is_recorded(staff, source, verify, pdf_text):
    change(staff, source, nuclide="Cs-137", source_type="", area="")
    run = verify(rates=(), passport="bad")
    assert "is not recorded as Sr-90" in refusals(run)
    change(staff, source, nuclide="Sr-90")
    example.approve(staff, example.submit(staff, Run.objects.get(pk=run.pk)))
    jobs.sweep()
    text = pdf_text(Run.objects.get(pk=run.pk).certificate.pdf.content)
    assert "Type of source Sr-90/Y-90 Condition" in " ".join(text.split())


def test_a_notice_for_the_error_names_the_grade_whose_limit_it_is(verify):
    run = verify(outcome="notice")
    sheet = run.sheet
    sheet.points[0].entries["n_p"] = ["140000", "160000"] * 5
    run.sheet = sheet
    reason = runs.work(run).content["unsuitable"][0]
    assert reason.startswith("For grade 1, the error of the activity must be at most 4 %")


def test_a_newer_certificate_with_no_activity_is_flagged(staff, standards, verify):
    certify(staff.manager, standards["reference"], 10, line("activity of Sr-90", "19000 Bq", "3 %"))
    (flag,) = work(verify()).content["flags"]
    assert ("gives only activity of Sr-90" in flag["text"], flag["bears_on_result"]) == (True, True)


def test_decay_is_no_change_since_last_time(staff, verify):
    issue(staff, verify(days_ago=50, result_date=str(ago(1050))))
    run = verify(result_date=str(ago(0)))
    (change,) = comparing.since_last(run, work(run).content)["changes"]
    assert change["step"].percent == pytest.approx(0, abs=0.4)  # and not the 6.7 % of its decay


def test_no_study_outlasts_a_repair_of_the_comparator(staff, standards, verify):
    repair = {"kind": "repair", "happened_on": ago(20), "description": "A new preamplifier."}
    save_event(staff.technician, InstrumentEvent(instrument=standards["comparator"], **repair))
    assert "no signed study of its dead time" in refusals(verify())
    assert refusals(verify(days_ago=21)) == ""


def test_replacing_an_old_certificate_leaves_the_grade_of_a_later_one(staff, source, verify):
    first = issue(staff, verify(days_ago=50, grade="1"))
    issue(staff, verify(days_ago=10, grade="2"))
    issue(staff, replacement(staff, first))
    source.refresh_from_db()
    assert source.grade == "2"
