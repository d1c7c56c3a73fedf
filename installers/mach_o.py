"""Checks the binaries of a Mac program as far as that can be done without a Mac."""

import hashlib
import os
import struct
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from macholib import mach_o
from macholib.MachO import MachO

from installers.targets import OLDEST_MACOS

_MAGIC = (b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe")
_PROCESSORS = {"x86_64": 0x01000007, "arm64": 0x0100000C}
_SYSTEM_FOLDERS = ("/usr/lib/", "/System/Library/")
_CODE_DIRECTORY = 0xFADE0C02
_HASHES = {1: hashlib.sha1, 2: hashlib.sha256}


def binaries(folder: Path) -> Iterator[Path]:
    for path in sorted(folder.rglob("*")):
        if path.is_file() and not path.is_symlink():
            with path.open("rb") as file:
                if file.read(4) in _MAGIC:
                    yield path


def faults(path: Path, architecture: str) -> Iterator[str]:
    """Yields each reason why a Mac of this architecture would not load the binary."""
    wanted = _PROCESSORS[architecture]
    part = next((h for h in MachO(str(path), True).headers if h.header.cputype == wanted), None)
    if part is None:
        yield f"has no code for {architecture}"
        return
    commands = [(load.cmd, command, data) for load, command, data in part.commands]
    signatures = [command for kind, command, _ in commands if kind == mach_o.LC_CODE_SIGNATURE]
    code = path.read_bytes()[part.offset : part.offset + part.size]
    if not signatures and architecture == "arm64":
        yield "has no signature, which Apple silicon demands"
    if not all(_is_as_signed(code, signature.dataoff) for signature in signatures):
        yield "was changed after it was signed"
    oldest = int(OLDEST_MACOS.partition(".")[0])
    for kind, command, _ in commands:
        if kind == mach_o.LC_BUILD_VERSION and command.minos >> 16 > oldest:
            yield f"needs macOS {command.minos >> 16}"
    yield from (f"needs {name}, which is missing" for name in _missing(path, commands))


def _is_as_signed(code: bytes, signature: int) -> bool:
    """Compares each page of the code with the checksum that the signature has for it."""
    (count,) = struct.unpack_from(">I", code, signature + 8)
    offsets = struct.unpack_from(f">{2 * count}I", code, signature + 12)[1::2]
    starts = (signature + offset for offset in offsets)
    directories = [at for at in starts if struct.unpack_from(">I", code, at)[0] == _CODE_DIRECTORY]
    for at in directories:
        first, _, _, pages, end, size, kind, _, bits = struct.unpack_from(">5I4B", code, at + 16)
        for page in range(pages):
            content = code[page << bits : min((page + 1) << bits, end)]
            stored = at + first + page * size
            if _HASHES[kind](content).digest()[:size] != code[stored : stored + size]:
                return False
    return bool(directories)


def _missing(path: Path, commands: list[tuple[int, Any, Any]]) -> Iterator[str]:
    def texts(wanted: int) -> list[str]:
        return [data.split(b"\0")[0].decode() for kind, _, data in commands if kind == wanted]

    for name in texts(mach_o.LC_LOAD_DYLIB):
        places = [name.replace("@rpath", folder) for folder in texts(mach_o.LC_RPATH)] or [name]
        own = (p.replace("@loader_path", str(path.parent)) for p in places if p.startswith("@"))
        if not name.startswith(_SYSTEM_FOLDERS) and not any(map(os.path.exists, own)):
            yield name
