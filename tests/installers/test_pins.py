import re
import runpy
import site
import sys

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from installers import licences, python_runtime
from installers.resolving import UNUSED_LIBRARIES, dependencies
from installers.targets import MACS, PYTHON, ROOT, WINDOWS, BuildError


@pytest.mark.parametrize("target", [WINDOWS, *MACS], ids=lambda target: target.name)
def test_each_dependency_is_pinned_with_a_checksum_and_no_address(target):
    lock = target.library_lock.read_text("utf-8")
    pinned = dict(re.findall(r"(?m)^([\w.-]+)==(\S+) --hash=sha256:\w{64}", lock))
    system = {
        "python_version": PYTHON,
        "sys_platform": "win32" if target.is_windows else "darwin",
        "platform_machine": "AMD64" if target.is_windows else target.architecture,
    }
    for requirement in map(Requirement, dependencies()):
        name = canonicalize_name(requirement.name)
        if name not in UNUSED_LIBRARIES and (
            not requirement.marker or requirement.marker.evaluate(system)
        ):
            assert name in pinned, "run scripts/build lock"
            assert pinned[name] in requirement.specifier, "run scripts/build lock"
    assert "://" not in lock + target.python_lock.read_text("utf-8")


def test_a_python_package_with_another_checksum_stops_the_build(tmp_path, monkeypatch):
    name = WINDOWS.python_lock.read_text("utf-8").splitlines()[1].split()[0]
    (tmp_path / name).parent.mkdir()
    (tmp_path / name).write_bytes(b"something else")
    monkeypatch.setenv("HAUSSTIL_CONDA_CHANNEL", tmp_path.as_uri())
    monkeypatch.setenv("HAUSSTIL_BUILD_CACHE", str(tmp_path / "cache"))
    with pytest.raises(BuildError, match="pinned checksum"):
        python_runtime.unpack_python(WINDOWS, tmp_path / "program")


def test_the_manual_still_has_the_credits_that_go_with_the_weights():
    assert "Wikipedia" in licences.training_texts().text


def test_a_checkout_is_found_through_a_link_without_umlauts(tmp_path, monkeypatch):
    checkout = tmp_path.resolve() / "Jürg Müller"
    packages = checkout / ".venv/Lib/site-packages"
    packages.mkdir(parents=True)
    (checkout / "server").mkdir()
    link = packages / "_editable_impl_hausstil.pth"
    link.write_text(str(checkout / "server"), "utf-8")
    project = runpy.run_path(str(ROOT / "scripts/project.py"))
    project["link_source_relatively"](checkout / ".venv", checkout / "server")
    monkeypatch.setattr(sys, "path", [])
    site.addsitedir(str(packages), set())
    assert link.read_bytes().isascii()
    assert str(checkout / "server") in sys.path
