# SPDX-License-Identifier: GPL-2.0-or-later
"""The capture interfaces in the real tshark, as scripts/install-plugin installs them for a user."""

import os
import socket
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

import harness
import mock
from harness import BUILD, SIMLENS, SOURCE, Skip, assert_equal, home, main, scratch, tests_in
from mock import Testbed, atr, change, pps, tpdu

EXTCAP = BUILD / "plugins/extcap/simlens-extcap"
SAMPLE = SOURCE / "traces/usim-start-up.pcapng"
ATR = "3b9f96801fc78031a073be21136743200718000001a5"
# What Wireshark's get_conn_cfilter() derives from SSH_CONNECTION.
SSH_FILTER = "not (tcp port 50022 and host 192.0.2.1 and tcp port 22 and host 192.0.2.2)"


def environment(bed=None):
    # Keeps out Wireshark's own extcap programs, which are slow to ask, and an installed simlens.
    return {"WIRESHARK_EXTCAP_DIR": str(home(False)), **(bed.environment if bed else {})}


@contextmanager
def testbed():
    if os.environ["HAS_LIBUSB"] != "true":
        raise Skip("built without libusb")
    with Testbed() as bed:
        yield bed


@contextmanager
def capturing(*arguments, bed=None):
    with subprocess.Popen(
        ["tshark", "-l", "-a", "duration:60", *arguments],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        **harness.start_options(**environment(bed)),
    ) as process:
        try:
            yield process
        finally:
            process.terminate()


def rows_of(process):
    output, said = process.communicate()
    assert process.returncode == 0 and "simlens:" not in said, said
    return [line.split("\t") for line in output.splitlines()]


def free_port():
    with socket.socket(type=socket.SOCK_DGRAM) as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def is_bound(port):
    return f" 0100007F:{port:04X} 00000000:" in Path("/proc/net/udp").read_text()


def await_that(condition):
    end = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < end
        time.sleep(0.02)


def test_udp_gives_what_the_file_does():
    port, fields = free_port(), ["simlens.path", "simlens.imsi"]
    expected = harness.table(harness.readable(SAMPLE), fields)
    options = ["-i", "simlens-udp", "-o", f"extcap.simlens_udp.listen:127.0.0.1:{port}"]
    options += ["-c", str(len(expected)), "-T", "fields", "-E", "aggregator=|"]
    with capturing(*options, *(f"-e{field}" for field in fields)) as process:
        await_that(lambda: is_bound(port) or process.poll() is not None)
        replay = [SIMLENS, "replay", "--rate", "2000", "--to", f":{port}", SAMPLE]
        subprocess.run(replay, check=True, stderr=subprocess.DEVNULL)
        assert_equal(rows_of(process), expected)
    assert any(imsi == "001010123456789" for _, imsi in expected)
    await_that(lambda: not is_bound(port))


def test_usb_carries_resets_pps_and_damage():
    with testbed() as bed:
        bed.plug("1-1", "aa11")
        board = bed.plug("1-2", "bb22")
        bed.open_to_all()
        options = ["-i", "simlens-usb", "-o", "extcap.simlens_usb.board:bb22", "-c", "6"]
        with capturing(*options, "-T", "fields", "-e", "_ws.col.Info", bed=bed) as process:
            board.await_transfers(256)
            board.send(change(mock.RESET_ASSERTED), atr(ATR), pps("ff109679"))
            board.send(tpdu("00a4000c02 2fe2 9000"), tpdu("00b000000a 980001214365870921f8 9000"))
            board.send(tpdu("00b000000a98", mock.INCOMPLETE), change(mock.RESET_ASSERTED))
            board.send(tpdu("80f2000c00 9000"))
            rows = rows_of(process)
        await_that(lambda: board.owner is None)
    parts = ["RESET", "PPS", "EF.ICCID", "8900101234567890128", "it is incomplete", "RESET"]
    assert len(rows) == 6 and all(part in row[0] for part, row in zip(parts, rows)), rows


def test_wireshark_shows_the_cause():
    with testbed() as bed:
        bed.open_to_all()
        with capturing("-i", "simlens-usb", bed=bed) as process:
            said = process.communicate()[1]
            assert "simlens: no SIMtrace2 is plugged in" in said, said

        board = bed.plug("1-2")
        bed.open_to_all()
        board.file.chmod(0o444)
        with capturing("-i", "simlens-usb", bed=bed) as process:
            said = process.communicate()[1]
            assert "no permission to open it; install the udev rule" in said, said


def test_gives_the_cause_before_the_pipe_ends():
    """Wireshark stops the program as soon as the pipe ends."""
    fifo = scratch() / "short-fifo"
    os.mkfifo(fifo)
    options = ["--extcap-interface", "simlens-udp", "--extcap-capture-filter", "udp and"]
    command = [EXTCAP, "--capture", *options, "--fifo", fifo]
    for _ in range(30):
        with subprocess.Popen(command, stderr=subprocess.PIPE) as process:
            fifo.read_bytes()
            process.terminate()
            assert b"invalid capture filter" in process.communicate()[1]


def test_offers_the_boards():
    with testbed() as bed:
        bed.plug("1-1", "aa11")
        bed.plug("1-2", "bb22")
        command = [EXTCAP, "--extcap-interface", "simlens-usb", "--extcap-config"]
        text = subprocess.check_output(command, env=bed.environment, encoding="utf-8")
    values = [line.split("{value=")[1].split("}")[0] for line in text.splitlines()[1:]]
    assert_equal(values, ["any", "aa11", "bb22"])


def test_validates_a_capture_filter():
    command = [EXTCAP, "--extcap-interface", "simlens-usb", "--extcap-capture-filter"]
    assert_equal(harness.output_of(*command, SSH_FILTER), "")
    assert_equal(harness.output_of(*command, ""), "")
    assert harness.output_of(*command, "udp and").startswith("invalid capture filter: ")


def test_applies_a_capture_filter():
    port = free_port()
    options = ["-i", "simlens-udp", "-o", f"extcap.simlens_udp.listen:127.0.0.1:{port}", "-c", "1"]
    options += ["-f", f"{SSH_FILTER} and udp[20] = 1", "-T", "fields", "-e", "simlens.command"]
    with capturing(*options) as process, socket.socket(type=socket.SOCK_DGRAM) as sender:
        await_that(lambda: is_bound(port) or process.poll() is not None)
        for sub_type, payload in (0, "80f2000c009000"), (1, ATR):
            header = bytes([2, 4, 4, *[0] * 9, sub_type, 0, 0, 0])
            sender.sendto(header + bytes.fromhex(payload), ("127.0.0.1", port))
        assert_equal(rows_of(process), [["RESET"]])


def test_ends_when_wireshark_has_gone():
    port, fifo = free_port(), scratch() / "fifo"
    os.mkfifo(fifo)
    options = ["--extcap-interface", "simlens-udp", "--listen", f":{port}", "--fifo", fifo]
    with subprocess.Popen([EXTCAP, "--capture", *options], stderr=subprocess.PIPE) as process:
        with fifo.open("rb") as reader:
            assert_equal(len(reader.read(24)), 24)
            await_that(lambda: is_bound(port))
        assert_equal((process.communicate(timeout=60)[1], process.returncode), (b"", 0))


def test_meson_installs_where_wireshark_looks():
    if not os.environ["EXTCAP_FOLDER"]:
        raise Skip("the folder was chosen by an option")
    folders = harness.tshark("-G", "folders", with_plugin=False).splitlines()
    paths = [line.split("\t")[-1] for line in folders if "extcap path" in line.lower()]
    assert os.environ["EXTCAP_FOLDER"] in paths, paths


main(tests_in(globals()))
