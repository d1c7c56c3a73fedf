import platform
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

from installers.tests.installed import Installed
from installers.tests.wine import Wine, missing_programs
from installers.windows import build_windows


@pytest.fixture(scope="session")
def wine(tmp_path_factory):
    if platform.machine() != "x86_64":
        pytest.skip("Wine runs the Windows Python only on an x86-64 processor")
    if missing := missing_programs():
        pytest.skip(f"the tests under Wine need {', '.join(missing)}")
    folder = tmp_path_factory.mktemp("wine")
    wine = Wine(folder / "prefix")
    yield wine
    wine.shut_down()
    shutil.rmtree(folder, ignore_errors=True)


@pytest.fixture(scope="session")
def installed(wine):
    """Builds the installer once, and runs it silently in the fresh prefix."""
    with ThreadPoolExecutor() as pool:
        booting = pool.submit(wine.boot)
        installer = build_windows(wine.drive.parent.parent, quick=True)
        booting.result()
    installed = Installed(wine, installer)
    installed.install()
    return installed
