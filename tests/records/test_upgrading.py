"""Laboratories that release 1.0.0 stored: see planting.py. Their records are made up."""

import json
import re
from pathlib import Path

import pytest
from lxml import html

from tests.forms import fields_of
from tests.helpers import PASSWORD
from tests.visitor import Visitor

STORED = Path(__file__).parent / "1.0.0"
FACTS = json.loads((STORED / "planted.json").read_text(encoding="utf-8"))
NUMBERS = FACTS["certificates"]

# What 1.0.0 stated, what is right, and words of the cause. The right values are worked out in cases.py.
PLANTED = {
    "lost points": ("1.800 ± 0.031", "0.000 ± 0.031", "lost points 1, 2"),
    "rival certificates": ("0.150 ± 0.026", None, "several certificates"),
    "sign": ("-0.280 ± 0.043", "0.000 ± 0.043", "wrong sign"),
    "percent of an error": ("0.050 ± 0.015", "0.05 ± 0.10", "taken of the error"),
    "correction": ("0.991 ± 0.020", "1.010 ± 0.021", "was not applied"),
    "air density": ("0.896 ± 0.022", None, "+11.6 %"),
    "nuclide": ("0.805 ± 0.039", "1.000 ± 0.048", "another nuclide"),
    "distance": ("3.96 ± 0.19", "0.990 ± 0.047", "another distance"),
    "unit": ("45600 ± 4900", "45.62 ± 0.52", "new unit"),
    "coverage": ("45.62 ± 0.77", "45.6 ± 1.1", "covers less than 94 %"),
    "jump": ("47.6 ± 2.4", None, "across a jump"),
    "circle": ("0.010 ± 0.035", None, "circle"),
    "inverse square": ("0.930 ± 0.043", None, "holds at 10 m"),
    "as found": ("10.00 ± 0.34", None, "as it was left"),
    "newer certificate": ("10.01 ± 0.25", None, "passed over with no flag"),
    "accreditation": ("45.62 ± 0.69", "45.62 ± 0.52", "became accredited"),
    "digits": ("0.2000 ± 0.0012", "0.20 ± 0.12", "fewer digits"),
    "limits": ("0.0200 ± 0.0012", "0.0200 ± 0.0012", "exclude zero"),
    "k_Q": ("0.919 ± 0.019", None, "unlikely in 6 MV"),
    "no k": ("45.62 ± 0.52", "45.62 ± 0.52", "no coverage factor"),
    "ppm": ("45.6 ± 4.6", "45.62 ± 0.52", "is in ppm"),
    "middle of a chain": ("1.900 ± 0.031", "0.100 ± 0.031", "lost points"),
    "end of a chain": ("1.800 ± 0.035", "0.000 ± 0.035", "It rests on"),
    "area": ("5140 ± 120", None, "active area"),
}


def restore(labunc, name):
    restored = labunc.run("restore", STORED / f"{name}.backup")
    assert restored.returncode == 0, restored.stderr
    return re.search(r"Head hash: (\w+)", restored.stdout)[1]


def recheck(labunc):
    done = labunc.run("recheck", "--json")
    report = json.loads(done.stdout)
    assert done.returncode == bool(report["certificates"] or report["records"])
    return {each["number"]: each for each in report["certificates"]}, report


def spelt(figures):
    return figures and f"{figures['value']} ± {figures['expanded']}"


class Manager(Visitor):
    def __init__(self, server, username="manager"):
        super().__init__(server)
        self.submit("/sign-in/", username=username, password=PASSWORD)
        self.program = Visitor(server, FACTS["token"])

    def read(self, path):
        return json.loads(self.program.get(f"/api/v1/{path}"))

    def send(self, path, body, method="POST"):
        address = f"{self.url}/api/v1/{path}"
        headers = {"Content-Type": "application/json", "If-Match": "*"}
        response = self.program.open(address, json.dumps(body).encode(), method=method, **headers)
        assert response.status < 300, response.content
        return json.loads(response.content)

    def press(self, page, action):
        """Post the page's form that has no fields."""
        token = re.search(rb'csrfmiddlewaretoken" value="(\w+)', self.get(page))[1]
        return self.open(action, b"csrfmiddlewaretoken=" + token).content.decode()

    def confirm_next_number(self):
        form = fields_of(self.get("/laboratory/next-number/"), "record")
        self.submit("/laboratory/next-number/", **form | {"reason": "None is later.", "password": PASSWORD})

    def approve(self, run):
        form = html.fromstring(self.get(f"/runs/{run}/")).get_element_by_id("decision")[0]
        ticks = dict.fromkeys(form.xpath(".//input[@type='checkbox']/@name"), "on")
        signed = {"decision": "approve", "seen": form.inputs["seen"].value, "password": PASSWORD}
        return self.submit(f"/runs/{run}/", **signed, **ticks).content.decode()


def test_a_sound_laboratory_has_nothing_to_replace(labunc):
    restore(labunc, "sound")
    done = labunc.run("recheck")
    assert done.returncode == 0
    assert (
        "Certificates in force: 23. Touched by a corrected fault: 0. Calibration records touched: 0"
        in done.stdout
    )


def test_recheck_finds_each_planted_fault_and_no_other_and_changes_nothing(labunc):
    head = restore(labunc, "planted")
    touched, report = recheck(labunc)
    assert touched.keys() == set(NUMBERS.values())
    for name, (stated, right, cause) in PLANTED.items():
        found = touched[NUMBERS[name]]
        first = found["results"][0]
        assert (spelt(first["stated"]), spelt(first["right"])) == (stated, right), name
        assert cause in " ".join(found["causes"]), name
    assert touched[NUMBERS["nuclide"]]["results"][0]["right"]["verdict"] == "pass"
    assert touched[NUMBERS["end of a chain"]]["after"] == [NUMBERS["middle of a chain"]]
    lossy = next(each for each in report["records"] if "lost points" in each["cause"])
    assert [[float(line["value"]) for line in lossy[key]] for key in ("stated", "right")] == [
        [-1.8],
        [0, -0.9, -1.8],
    ]
    assert f"Head hash: {head}" in labunc.run("audit", "verify").stdout


@pytest.mark.parametrize(("name", "held"), [("planted", set(NUMBERS.values())), ("sound", set())])
def test_just_those_with_a_fault_would_not_be_sealed_if_they_still_waited_for_their_pdf(labunc, name, held):
    restore(labunc, name)
    script = (
        "from certificates import models, vetting\n"
        "for each in models.Certificate.objects.filter(status='issued'):\n"
        "    print(each.number if vetting.why_not_issue(each) else '')"
    )
    done = labunc.run("shell", "--no-imports", "-c", script)
    assert (done.returncode, set(done.stdout.split())) == (0, held)


def test_the_manager_goes_from_the_page_to_right_replacements(labunc):
    restore(labunc, "planted")
    touched, report = recheck(labunc)
    server = labunc.serve("--demo")
    manager, reviewer = Manager(server), Manager(server, "reviewer")
    manager.confirm_next_number()
    page = manager.get("/recheck/").decode()
    assert all(number in page for number in NUMBERS.values())

    lost = touched[NUMBERS["lost points"]]
    assert f"/certificates/{lost['id']}/replace/?reason=" in page
    run = manager.send(f"certificates/{lost['id']}/replace/", {"reason": "A fault is corrected."})["id"]
    assert "must derive it again" in manager.read(f"runs/{run}/evaluation/")["problems"][0]["detail"]
    number = re.search(r"certificate (\S+) of", lost["causes"][0])[1]
    own = manager.read(f"certificates/?number={number}")["results"][0]["page"]
    assert "correction at 30.9 °C" in manager.press(own, f"{own}derive/")
    assert NUMBERS["lost points"] in recheck(labunc)[0]
    manager.send(f"runs/{run}/submit/", {})
    assert "is approved" in reviewer.approve(run)
    assert manager.read(f"runs/{run}/evaluation/")["stated"][0]["results"][0]["value"] == "0.000"

    end = touched[NUMBERS["end of a chain"]]
    run = manager.send(f"certificates/{end['id']}/replace/", {"reason": "A fault is corrected."})["id"]
    assert NUMBERS["middle of a chain"] in manager.read(f"runs/{run}/evaluation/")["problems"][0]["detail"]

    for name in ("correction", "nuclide", "unit"):
        found = touched[NUMBERS[name]]
        run = manager.send(f"certificates/{found['id']}/replace/", {"reason": "A fault is corrected."})["id"]
        assert spelt(manager.read(f"runs/{run}/evaluation/")["stated"][0]["results"][0]) == PLANTED[name][1]

    semiconductor = manager.read(f"certificates/{touched[NUMBERS['air density']]['id']}/")
    item = manager.read(f"runs/{semiconductor['run']}/")["instrument"]
    manager.send(f"instruments/{item}/", {"depends_on_air_density": "no"}, "PATCH")
    now, later = recheck(labunc)
    assert now[NUMBERS["air density"]]["results"][0]["right"]["value"] == "1.000"
    assert NUMBERS["lost points"] not in now
    assert len(later["records"]) == len(report["records"]) - 1

    assert "submitted under release 1.0.0" in reviewer.approve(FACTS["submitted"]["wrong"])
    assert "is approved" in reviewer.approve(FACTS["submitted"]["sound"])
    assert labunc.run("audit", "verify").returncode == 0
