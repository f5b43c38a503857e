"""`labunc validate [--pdf FILE]`: the published examples, against this installation."""

import argparse
import sys
from pathlib import Path
from typing import Any

from budgets.validation import suite
from labunc.cli import use_settings

from . import any_script, table


def main(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="labunc validate", description="Run the published examples.")
    parser.add_argument("--pdf", type=Path, metavar="FILE", help="also write the report as a PDF")
    options = parser.parse_args(argv)
    any_script()
    report = suite.report()
    for each in report["suites"]:
        print(each["title"], end="\n\n")
        for example in each["examples"]:
            print(
                f"{example['title']} ({example['file']})", *_lines(example["checks"]), sep="\n  ", end="\n\n"
            )
    print(", ".join(f"{name} {version}" for name, version in report["versions"].items()))
    print(report["verdict"])
    if options.pdf and (fault := _write_pdf(report, options.pdf)):
        print(fault, file=sys.stderr)
        return 1
    return 0 if report["passed"] else 1


def _lines(checks: list[dict[str, Any]]) -> list[str]:
    def verdict(check: dict[str, Any]) -> str:
        return "agrees" if check["agrees"] else "DIFFERS"

    keys = ("what", "expected", "obtained", "tolerance")
    figures = [[*(check[key] for key in keys), verdict(check)] for check in checks if "in_words" not in check]
    words = [
        f"Expected {each['expected']}; obtained: {each['obtained']}  {verdict(each)}"
        for each in checks
        if "in_words" in each
    ]
    return (
        table([["", "Expected", "Obtained", "Tolerance", ""], *figures], text_columns=1) if figures else []
    ) + words


def _write_pdf(report: dict[str, Any], path: Path) -> str:
    """Why it could not be written, or nothing."""
    import django
    from django.template.loader import render_to_string

    use_settings()
    django.setup()
    from labunc.documents import pdf
    from labunc.documents.glyphs import MissingGlyphs

    if advice := pdf.missing_libraries():
        return advice
    html = render_to_string(
        "validation/document.html", {"name": "Software validation report", "report": report}
    )
    try:
        path.write_bytes(pdf.render(html))
    except MissingGlyphs as error:
        return str(error)
    except OSError as error:
        return f"{path} cannot be written: {error.strerror}."
    return ""
