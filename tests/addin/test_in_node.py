"""Runs each `*.test.js` below this folder with Node's own test runner."""

import shutil
import subprocess
from pathlib import Path

import pytest

FOLDER = Path(__file__).parent
FILES = sorted(path.relative_to(FOLDER).as_posix() for path in FOLDER.rglob("*.test.js"))


@pytest.mark.parametrize("file", FILES)
def test_in_node(file):
    node = shutil.which("node")
    assert node, "The pane's tests need Node.js 20 or newer."
    result = subprocess.run(
        [node, "--test-reporter=tap", file], cwd=FOLDER, capture_output=True, encoding="utf-8"
    )
    assert result.returncode == 0, result.stdout + result.stderr
    assert "\nok 1 " in result.stdout, f"{file} ran no test."
