# SPDX-License-Identifier: GPL-2.0-or-later
"""Reads what the real pcscd and scriptor print while they talk to a scripted card.

The card connects to vsmartcard's reader driver. That listens on every interface, and pcscd's socket
has a fixed path, so all of it runs in namespaces with only loopback and a /run of their own.

usage: test-pcscd.py SIMLENS
"""

import contextlib
import fcntl
import json
import os
import shutil
import socket
import struct
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path

DRIVER = Path("/usr/lib/pcsc/drivers/serial/libifdvpcd.so")
ATR = "3b9f96801f878031e073fe211b674a4c753034054ba9"
FCP = "62178202412183022fe28a01058b032f06038002000a880110"
LANGUAGES = "656e" + "ff" * 13  # scriptor breaks this answer inside its status word
SCRIPT = {
    "00a40804022fe2": "6119",
    "00c0000019": FCP + "9000",
    "00b000000a": "980001214365870921f89000",
    "00a4000c022f05": "9000",
    "00b000000f": LANGUAGES + "9000",
    "00d60000026465": "6982",
}
EXPECTED = [
    ("SELECT", "MF/EF.ICCID", "9000", None),
    ("READ BINARY", "MF/EF.ICCID", "9000", "980001214365870921f8"),
    ("SELECT", "MF/EF.PL", "9000", None),
    ("READ BINARY", "MF/EF.PL", "9000", LANGUAGES),
    ("UPDATE BINARY", "MF/EF.PL", "6982", None),
]
PORT = 35963
# Root needs no user namespace, and gets none in a chroot.
ISOLATE = ["unshare", *(["--map-root-user"] if os.geteuid() else []), "--mount", "--net"]
PRIVATE_RUN = ["mount", "-t", "tmpfs", "none", "/run"]
SIOCSIFFLAGS, IFF_UP = 0x8914, 1


def wait_until(succeeds):
    for _ in range(300):
        if succeeds():
            return
        time.sleep(0.1)
    raise TimeoutError("pcscd has not come up")


def play_card(card):
    """Each message has a length of two bytes. One of a single byte is for the reader itself."""
    with card, card.makefile("rb") as incoming, contextlib.suppress(ConnectionError):
        while header := incoming.read(2):
            message = incoming.read(int.from_bytes(header, "big")).hex()
            if len(message) > 2 or message == "04":
                answer = bytes.fromhex(ATR if message == "04" else SCRIPT[message])
                card.sendall(len(answer).to_bytes(2, "big") + answer)


def run_scriptor(folder):
    with (folder / "scriptor.log").open("w") as log:
        command = ["scriptor", "-r", "Scripted 00 00", folder / "commands"]
        return subprocess.run(command, stdout=log, stderr=log).returncode == 0


def record(folder, options):
    (folder / "readers").mkdir()
    (folder / "readers/scripted").write_text(
        f'FRIENDLYNAME "Scripted"\nDEVICENAME /dev/null:{PORT}\n'
        f"LIBPATH {DRIVER}\nCHANNELID {PORT}\n"
    )
    (folder / "commands").write_text("\n".join(["# a comment", "reset", *SCRIPT, ""]))
    command = ["pcscd", "--foreground", "--apdu", "--config", folder / "readers", *options]
    with (folder / "pcscd.log").open("w") as log, subprocess.Popen(command, stdout=log) as pcscd:
        try:
            card = socket.socket()
            wait_until(lambda: card.connect_ex(("127.0.0.1", PORT)) == 0)
            threading.Thread(target=play_card, args=[card], daemon=True).start()
            wait_until(lambda: run_scriptor(folder))
        finally:
            pcscd.kill()


def is_read_right(log, has_atr, has_two_resets):
    done = subprocess.run([sys.argv[1], "--json", log], capture_output=True, text=True)
    events = [json.loads(line) for line in done.stdout.splitlines()]
    found = [
        (e.get("command"), e.get("path"), e.get("sw"), e["data"] if e.get("content") else None)
        for e in events
        if e["type"] != "reset"
    ]
    # pcscd logs the reset at insertion with --info, and the one by scriptor only with --debug.
    reset_count = sum(e["type"] == "reset" for e in events)
    resets = (events[0].get("data") == ATR, reset_count > 1)
    if found == EXPECTED and not done.stderr and resets == (has_atr, has_two_resets):
        return True
    print(log.read_text(), found, done.stderr, file=sys.stderr)
    return False


def main():
    if not (DRIVER.exists() and all(map(shutil.which, ["pcscd", "scriptor", "unshare"]))):
        print("1..0 # SKIP pcscd, pcsc-tools or vsmartcard-vpcd is not installed")
        return
    if "--isolated" not in sys.argv:
        if subprocess.run([*ISOLATE, *PRIVATE_RUN]).returncode:
            print("1..0 # SKIP this system allows no namespaces")
            return
        os.execvp("unshare", [*ISOLATE, sys.executable, *sys.argv, "--isolated"])

    with socket.socket() as control:
        fcntl.ioctl(control, SIOCSIFFLAGS, struct.pack("16sh22x", b"lo", IFF_UP))
    results = []
    for options in (["--error"], ["--info"], ["--debug", "--color"]):
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            subprocess.run(PRIVATE_RUN, check=True)
            record(folder, options)
            has_atr = options != ["--error"]
            is_right = is_read_right(folder / "pcscd.log", has_atr, "--debug" in options)
            results.append((f"pcscd {options[0]}", is_right))
            results.append(("scriptor", is_read_right(folder / "scriptor.log", True, False)))

    print(f"1..{len(results)}")
    for number, (name, is_right) in enumerate(results, 1):
        print(f"{'ok' if is_right else 'not ok'} {number} {name}")
    sys.exit(not all(is_right for _, is_right in results))


main()
