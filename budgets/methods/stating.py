"""An answer's results as a certificate states them: rounded, and in text."""

from typing import Any

Data = dict[str, Any]


def stated_budget(answer: Data) -> list[Data]:
    return [
        {key: each[key] for key in ("name", "label", "unit")}
        | _figures(each["value"], each["rounded"], stated_k(each), each["probability"])
        for each in answer["results"]
    ]


def stated_k(result: Data) -> float:
    """A simulation with no standard deviation gives no k, and the first-order one stands in. D-SI needs 1."""
    return float(max(result["reported_k"] or result["k"], 1))


def stated_sources(answer: Data) -> list[Data]:
    """GOST 8.582-2003 (6.5) equates its error at P = 0.95 with an expanded uncertainty at k = 2."""
    parts = [("A", "Activity", "Bq", answer), ("Φ", "Surface emission", "1/s", answer["emission"])]
    return [
        {"name": name, "label": label, "unit": unit}
        | _figures(part.get("activity") or part["value"], part["rounded"], 2, answer["probability"])
        for name, label, unit, part in parts
        if part
    ]


def _figures(unrounded: float, rounded: Data, k: float, probability: float) -> Data:
    coverage = {"k": f"{k:.3g}", "probability": f"{probability:.3f}"}
    return {"unrounded": unrounded, "value": rounded["value"], "expanded": rounded["expanded"]} | coverage
