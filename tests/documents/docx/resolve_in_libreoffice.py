"""Run by a Python that has `uno`: saves each FILE as FILE.Accept.fodt and FILE.Reject.fodt.

resolve_in_libreoffice.py SOFFICE PROFILE_FOLDER FILE...
"""

import os
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException
from com.sun.star.lang import DisposedException


def service(context, name):
    return context.ServiceManager.createInstanceWithContext(f"com.sun.star.{name}", context)


def connect(address):
    resolver = service(uno.getComponentContext(), "bridge.UnoUrlResolver")
    for _ in range(600):
        with suppress(NoConnectException):
            return resolver.resolve(f"uno:{address}StarOffice.ComponentContext")
        time.sleep(0.2)
    raise TimeoutError("LibreOffice did not start")


def resolve(context, path, verdict):
    hidden = PropertyValue(Name="Hidden", Value=True)
    desktop = service(context, "frame.Desktop")
    document = desktop.loadComponentFromURL(path.as_uri(), "_blank", 0, (hidden,))
    frame, command = document.CurrentController.Frame, f".uno:{verdict}AllTrackedChanges"
    service(context, "frame.DispatchHelper").executeDispatch(frame, command, "", 0, ())
    flat = PropertyValue(Name="FilterName", Value="OpenDocument Text Flat XML")
    document.storeToURL(f"{path.as_uri()}.{verdict}.fodt", (flat,))
    document.close(True)


def main(soffice, profile, *files):
    address = f"pipe,name=hausstil-test-{os.getpid()};urp;"
    options = [f"-env:UserInstallation={Path(profile).as_uri()}", f"--accept={address}"]
    office = subprocess.Popen([soffice, "--headless", "--norestore", *options])
    context = connect(address)
    try:
        for file in files:
            for verdict in ("Accept", "Reject"):
                resolve(context, Path(file), verdict)
    finally:
        with suppress(DisposedException):
            service(context, "frame.Desktop").terminate()
        office.wait(60)


if __name__ == "__main__":
    main(*sys.argv[1:])
