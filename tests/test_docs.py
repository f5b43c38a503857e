"""The manual's links, examples and commands. Its two walks are in tests/browser."""

import json
import re
import shlex
import shutil

import pytest

from budgets.engine import evaluate
from budgets.procedures.coherence import gaps, read_definition
from labunc.cli import main
from tests.helpers import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
RELEASE = ROOT / "tests/releases/1.0.0"
FACTS = json.loads((RELEASE / "facts.json").read_text(encoding="utf-8"))
NEED_NO_DATABASE = ("evaluate", "beta", "sampling", "verify")
NEED_A_LABORATORY = ("backup", "restore", "token", "unlock", "audit", "recheck")
RUN_ELSEWHERE = ("serve", "worker", "validate")
DJANGOS_OWN = ("makemessages", "compilemessages")  # they need GNU gettext


def text_of(name):
    return (ROOT / "docs" / name).read_text(encoding="utf-8")


def json_in(name):
    return [json.loads(each) for each in re.findall(r"(?s)```json\n(.*?)```", text_of(name))]


def commands(*names):
    """Each as its variables and its arguments, in the manual's order."""
    lines = (line for page in PAGES for line in page.read_text(encoding="utf-8").splitlines())
    found = (re.fullmatch(r" {4}((?:\w+=\S+ )*)labunc (.*?)(?: +[#&].*)?", line) for line in lines)
    split = [
        (dict(each.split("=", 1) for each in one[1].split()), shlex.split(one[2])) for one in found if one
    ]
    return [(variables, words) for variables, words in split if not names or words[0] in names]


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text(encoding="utf-8"))
    return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}


@pytest.mark.parametrize("page", PAGES, ids=[each.name for each in PAGES])
def test_every_link_leads_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [each.name for each in PAGES[1:] if f"(docs/{each.name})" not in readme] == []


def test_the_budget_documents_evaluate():
    first, correlated = json_in("budget-document.md")
    (simulated,) = json_in("monte-carlo.md")
    result = evaluate(first | simulated).results[0]
    assert result.value == pytest.approx(295.15 / 293.15 * 101.325 / 99)
    assert result.monte_carlo
    inputs = [
        {"name": name, "value": 1, "components": [{"label": "Mass", "standard": 1}]} for name in ("m1", "m2")
    ]
    inputs += [{"name": name, "readings": [1, 2, last]} for name, last in (("V", 3), ("I", 5), ("phi", 2))]
    model = {"equations": ["y = m1 + m2 + V + I + phi + a + b"], "inputs": inputs}
    assert evaluate(model | correlated).lines


def test_the_procedure_is_complete():
    (procedure,) = json_in("formats.md")
    assert gaps(read_definition(procedure)) == []


def test_every_command_is_accounted_for():
    assert {words[0] for _, words in commands()} <= {
        *NEED_NO_DATABASE,
        *NEED_A_LABORATORY,
        *RUN_ELSEWHERE,
        *DJANGOS_OWN,
    }


@pytest.mark.parametrize("words", [words for _, words in commands(*NEED_NO_DATABASE)], ids=" ".join)
def test_a_command_that_needs_no_database_works(words, monkeypatch):
    given = {
        "certificate.pdf": str(RELEASE / "certificate.pdf"),
        "FINGERPRINT": FACTS["fingerprint"],
        "FILE...": "budgets/validation/examples/beta/alternating.json",
    }
    monkeypatch.chdir(ROOT)
    monkeypatch.setattr("sys.argv", ["labunc", *(given.get(each, each) for each in words)])
    assert main() == 0


def test_the_commands_for_a_laboratory_work(labunc, postgresql, tmp_path):
    shutil.copy(RELEASE / "laboratory.backup", tmp_path / "first.backup")
    assert labunc.run("restore", "first.backup").returncode == 0
    labunc.env["LABUNC_BACKUP_PASSPHRASE"] = "a made-up passphrase"
    for variables, words in commands(*NEED_A_LABORATORY):
        ours = {"LABUNC_DATA_DIR": str(tmp_path / "new")} if words[0] == "restore" else {}
        ours |= {"DATABASE_URL": postgresql.new_database()} if "DATABASE_URL" in variables else {}
        if words[0] == "audit":
            words = [*words[:2], "--head", FACTS["head"]]
        done = labunc.run(*(each.replace("USER", "technician") for each in words), **ours)
        assert done.returncode == 0, (words, done.stderr)
