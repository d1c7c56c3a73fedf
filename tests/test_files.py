import errno
import os
from unittest.mock import Mock

import pytest

from hausstil.errors import InputError
from hausstil.files import write_atomically


@pytest.mark.parametrize(
    ("step", "code", "cause"),
    [
        ("os.fsync", errno.ENOSPC, "No space left"),
        ("os.open", errno.EROFS, "Read-only"),
        ("os.open", errno.EACCES, "a folder you may write to"),
        ("pathlib.Path.replace", errno.EACCES, "Close it in Word"),
    ],
)
def test_a_failed_write_names_its_cause_and_leaves_only_the_old_file(
    tmp_path, monkeypatch, step, code, cause
):
    letter = tmp_path / "letters" / "letter.docx"
    write_atomically(letter, b"old")
    with monkeypatch.context() as patch:
        patch.setattr(step, Mock(side_effect=OSError(code, os.strerror(code))))
        with pytest.raises(InputError, match=cause):
            write_atomically(letter, b"new")
    assert list(letter.parent.iterdir()) == [letter]
    assert letter.read_bytes() == b"old"


@pytest.mark.skipif(os.name == "nt", reason="Windows has no file groups")
def test_a_replaced_file_keeps_its_group_and_mode(tmp_path):
    guide = tmp_path / "team.toml"
    guide.write_bytes(b"old")
    own = guide.stat().st_gid
    others = [own + 1] if os.geteuid() == 0 else [g for g in os.getgroups() if g != own]
    if not others:
        pytest.skip("this user is in only one group")
    os.chown(guide, -1, others[0])
    guide.chmod(0o664)
    write_atomically(guide, b"new")
    assert (guide.stat().st_gid, guide.stat().st_mode & 0o777) == (others[0], 0o664)
    assert guide.read_bytes() == b"new"
