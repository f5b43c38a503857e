"""Validate PDF/A with veraPDF."""

import os
import subprocess
import tempfile
from pathlib import Path

from lxml import etree

from tests.helpers import PATIENCE, ROOT, program


def pdfa_faults(documents):
    """The rules of PDF/A-3b that each of these named PDFs breaks; `{}` if all pass.

    Java starts slowly, so give every document in one call.
    """
    verapdf = program("verapdf", package="none; conda-forge has verapdf", path=ROOT / ".verapdf/bin")
    java = Path(verapdf).parents[1] / "lib/jvm"  # conda's own, which only an activated environment names
    env = os.environ | {"JAVA_OPTS": "-XX:TieredStopAtLevel=1"}
    if java.is_dir():
        env["JAVA_HOME"] = str(java)
    with tempfile.TemporaryDirectory() as folder:
        names = {f"{number}.pdf": name for number, name in enumerate(documents)}
        for file, name in names.items():
            Path(folder, file).write_bytes(bytes(documents[name]))
        command = [verapdf, "--flavour", "3b", "--format", "xml", *names]
        done = subprocess.run(command, cwd=folder, env=env, capture_output=True, timeout=PATIENCE)
    assert done.stdout, done.stderr
    faults = {name: ["not validated"] for name in documents}
    for job in etree.fromstring(done.stdout).iter("job"):
        name = names[Path(job.findtext("item/name")).name]
        if job.find("validationReport[@isCompliant='true']") is not None:
            del faults[name]
        elif rules := job.findall(".//rule[@status='failed']"):
            faults[name] = [
                f"{rule.get('clause')}-{rule.get('testNumber')}: {rule.findtext('description')}"
                for rule in rules
            ]
    return faults
