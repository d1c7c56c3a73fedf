"""The checks of a Mac's binaries find each fault in a small library made for the purpose."""

import hashlib
import struct

import pytest

from installers.mach_o import binaries, faults

PAGE = 4096


def library(needs=b"/usr/lib/libSystem.B.dylib", macos=11, signed=True):
    directory = struct.pack(">9I4B", 0xFADE0C02, 72, 0x20001, 0, 40, 0, 0, 1, PAGE, 32, 2, 0, 12)
    signature = struct.pack(">5I", 0xFADE0CC0, 92, 1, 0, 20) + directory
    commands = [
        struct.pack("<6I40s", 0xC, 64, 24, 0, 0, 0, needs),
        struct.pack("<3I20s", 0x8000001C, 32, 12, b"@loader_path"),
        struct.pack("<6I", 0x32, 24, 1, macos << 16, 0, 0),
        *([struct.pack("<4I", 0x1D, 16, PAGE, 92)] if signed else []),
    ]
    sizes = len(commands), sum(map(len, commands))
    header = struct.pack("<8I", 0xFEEDFACF, 0x0100000C, 0, 6, *sizes, 0, 0)
    code = b"".join([header, *commands]).ljust(PAGE, b"\0")
    return code + signature + hashlib.sha256(code).digest()


@pytest.mark.parametrize(
    ("content", "architecture", "found"),
    [
        (library(), "arm64", []),
        (library(b"@rpath/a.dylib"), "arm64", []),
        (library(), "x86_64", ["has no code for x86_64"]),
        (library(signed=False), "arm64", ["has no signature, which Apple silicon demands"]),
        (library().replace(b"System", b"Sistem"), "arm64", ["was changed after it was signed"]),
        (library(macos=14), "arm64", ["needs macOS 14"]),
        (library(b"@rpath/b.dylib"), "arm64", ["needs @rpath/b.dylib, which is missing"]),
        (library(b"/opt/a.dylib"), "arm64", ["needs /opt/a.dylib, which is missing"]),
    ],
    ids=range(8),
)
def test_each_fault_is_found(tmp_path, content, architecture, found):
    (tmp_path / "a.dylib").write_bytes(content)
    (tmp_path / "a.py").write_text("pass")
    assert [list(faults(path, architecture)) for path in binaries(tmp_path)] == [found]
