"""What the Docker files must say. tests/operations runs their commands."""

import re
import tomllib

from tests.helpers import ROOT
from tests.processes import SERVICES


def test_no_secret_has_a_default_and_no_port_but_the_webs_is_open_and_that_on_loopback():
    for service in SERVICES.values():
        for name, value in service.get("environment", {}).items():
            if re.search("KEY|PASS", name):
                assert re.fullmatch(r"\$\{\w+:(\?.+|-)\}", value), name
    ports = [port for service in SERVICES.values() for port in service.get("ports", [])]
    assert [port.split(":")[0] for port in ports] == ["127.0.0.1"]


def test_the_image_does_not_run_as_root_and_is_given_all_that_the_wheel_is_built_from():
    assert re.findall(r"^USER (.+)", (ROOT / "Dockerfile").read_text(), re.MULTILINE) == ["labunc"]
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    given = re.findall(r"^!(.+)", (ROOT / ".dockerignore").read_text(), re.MULTILINE)
    assert set(project["tool"]["hatch"]["build"]["targets"]["wheel"]["only-include"]) <= set(given)


def test_every_services_log_has_a_limit_and_backups_outlive_their_container():
    assert all(
        {"max-size", "max-file"} <= service["logging"]["options"].keys() for service in SERVICES.values()
    )
    assert all(SERVICES[name]["volumes"] == ["data:/data"] for name in ("migrate", "web", "worker"))
