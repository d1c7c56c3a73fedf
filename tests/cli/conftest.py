import gc
import os
import subprocess
import sys

import pytest

from hausstil.cli import batch, choosing
from hausstil.cli.main import main


@pytest.fixture
def hausstil(tmp_path):
    """Runs the command as a user does, in a folder that has the guide `house.txt`."""
    (tmp_path / "house.txt").write_text("(cash):(money):()\n", encoding="utf-8")

    def run(*arguments, **environment):
        command = [sys.executable, "-m", "hausstil", *map(str, arguments)]
        done = subprocess.run(
            command,
            cwd=tmp_path,
            env=os.environ | environment,
            capture_output=True,
            encoding="utf-8",
        )
        assert "Traceback" not in done.stderr
        return done

    return run


@pytest.fixture
def call(tmp_path, monkeypatch, capsys):
    """Runs the command like `hausstil`, but in the test's process, which is quicker."""
    (tmp_path / "house.txt").write_text("(cash):(money):()\n", encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(choosing, "_engines", {})
    monkeypatch.setattr(batch, "_cores", lambda: 1)
    monkeypatch.setattr("hausstil.cli.main._drop_output", lambda: None)
    thresholds = gc.get_threshold()

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["hausstil", *map(str, arguments)])
        with pytest.raises(SystemExit) as ended:
            main()
        out, err = capsys.readouterr()
        assert "error of its own" not in err
        return subprocess.CompletedProcess(arguments, ended.value.code, out, err)

    yield run
    gc.set_threshold(*thresholds)
