"""What a replacement says of its original: which it is, why, and what changed (ISO/IEC 17025, 7.8.8)."""

from typing import Any

from budgets.runs.models import Run
from labunc.audit.facts import Fact, Facts, differences

Content = dict[str, Any]

_OF_THE_COPY = ("stage", "replaces", "replacement_reason", "instrument")


def statement(run: Run, content: Content) -> Content:
    """It cites what the customer holds: a replacement in between that never had a PDF is passed over."""
    assert run.replaces
    earlier, reasons = run.replaces, [run.replacement_reason]
    while not earlier.certificate.pdf_id and earlier.replaces:
        reasons.insert(0, earlier.replacement_reason)
        earlier = earlier.replaces
    original = earlier.certificate
    return {
        "number": original.number,
        "issued_on": original.issued_on.isoformat(),
        "sha256": original.pdf_sha256,
        "reason": "\n".join(reasons),
        "changes": differences(_facts(earlier, original.content), _facts(run, content)),
    }


def _facts(run: Run, content: Content) -> Facts:
    said = {
        "Title": content["title"],
        "Customer": content["customer"]["name"],
        "Customer's address": content["customer"]["address"],
        "Item": content["item"]["name"],
        "Description of the item": content["item"]["description"],
        "Firmware": content["item"]["firmware"],
        "Laboratory": content["laboratory"]["name"],
    }
    for point in content["evaluation"]["stated"]:
        for each in point["results"]:
            said[f"{point['name']}: {each['name']}"] = (
                f"({each['value']} ± {each['expanded']}) {each['unit']}"
            )
        said[f"{point['name']}: conformity"] = point["conformity"]["verdict"] if point["conformity"] else ""
        said[f"{point['name']}: accredited"] = "yes" if point["accredited"] else "no"
    for standard in content["evaluation"]["standards"]:
        said[f"{standard['role']}: certificate"] = ", ".join(
            each["number"] for each in standard["calibrations"]
        )
    entered = {key: fact for key, fact in run.facts().items() if key not in _OF_THE_COPY}
    return {label: Fact(label, text.strip()) for label, text in said.items()} | entered
