# SPDX-License-Identifier: GPL-2.0-or-later
"""`simlens live --usb` with the real libusb, and the boards of mock.py."""

import errno
import json
import os
import signal
import subprocess
from contextlib import contextmanager

import mock
from harness import SIMLENS, assert_equal, main, output_of, scratch, tests_in
from mock import Testbed, atr, change, pps, tpdu

ATR = "3b9f96801fc78031a073be21136743200718000001a5"
RESET = [change(mock.RESET_ASSERTED), change(mock.RESET_RELEASED)]
SELECT_ICCID = tpdu("00a4000c02 2fe2 9000")
READ_ICCID = tpdu("00b000000a 980001214365870921f8 9000")
STATUS = tpdu("80f2000c00 9000")
ICCID = "8900101234567890128"

# Root may open any file, unless it gives that up.
AS_A_USER = ["setpriv", "--bounding-set=-dac_override"] if os.geteuid() == 0 else []


def launch(bed, *options):
    environment = {**os.environ, **bed.environment}
    if "ASAN_OPTIONS" in bed.environment:
        del environment["ASAN_OPTIONS"]  # simlens must not leak
    return subprocess.Popen(
        [*AS_A_USER, SIMLENS, "live", "--duration", "60", *options],
        env=environment,
        cwd=scratch(),
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        encoding="utf-8",
    )


def await_line(stream, wanted):
    seen = []
    for line in stream:
        seen.append(line)
        if wanted in line:
            return "".join(seen)
    raise AssertionError(f"no {wanted!r} in {seen}")


@contextmanager
def live(bed, *options):
    with launch(bed, "--json", *options) as process:
        try:
            process.greeting = await_line(process.stderr, "listening on USB")
            yield process
        finally:
            process.kill()


def finish(process):
    process.terminate()
    events = [json.loads(line) for line in process.stdout]
    assert_equal(process.wait(), 0, process.stderr.read())
    return events


def outline(events):
    return [event.get("command") or event["type"] for event in events]


def assert_refused(bed, options, cause):
    process = launch(bed, *options)
    output, said = process.communicate()
    assert (process.returncode, output) == (2, "") and cause in said, said


def test_resets_pps_and_damage_are_shown_and_saved():
    with Testbed() as bed:
        board = bed.plug("1-2")
        with live(bed, "--usb", "-w", "saved.pcap") as process:
            assert "the SIMtrace2 at USB port 1-2, serial number a1" in process.greeting
            board.send(*RESET, atr(ATR), pps("ff109679"), pps("ff109679"))
            board.send(mock.message(1, b"\x96"), SELECT_ICCID, READ_ICCID)
            board.send(tpdu("00b000000a98", mock.INCOMPLETE), *RESET, atr(ATR, mock.BAD_CHECKSUM))
            board.send(STATUS, change(mock.RESET_ASSERTED))
            events = finish(process)

    expected = "reset,pps,pps,SELECT,READ BINARY,damaged,damaged,STATUS,reset"
    assert_equal(outline(events), expected.split(","))
    assert_equal(events[4]["fields"]["iccid"], ICCID)
    assert "it is incomplete" in json.dumps(events[5])
    assert "its checksum is wrong" in json.dumps(events[6])
    saved = output_of(SIMLENS, "--json", scratch() / "saved.pcap")
    assert_equal([json.loads(line) for line in saved.splitlines()], events)


def test_messages_that_fill_their_packets_come_at_once():
    with Testbed() as bed:
        board = bed.plug("1-2")
        with live(bed, "--usb") as process:
            for size in (63, 64, 65, 128, 256, 276):
                content = bytes(range(size - 21)).hex()
                board.send(tpdu(f"00b00000{size - 21:02x}{content}9000"))
                assert content in process.stdout.readline(), size
            assert_equal(finish(process), [])


def test_more_packets_than_transfers():
    with Testbed() as bed:
        board = bed.plug("1-2")
        with live(bed, "--usb", "--count", "300") as process:
            board.send(*(tpdu(f"00b0{offset:04x}01 00 9000") for offset in range(300)))
            events = [json.loads(line) for line in process.stdout]
    assert_equal([event.get("offset") for event in events], list(range(300)))


def test_what_the_board_kept_from_before_names_no_file():
    with Testbed() as bed:
        board = bed.plug("1-2")
        select_other = tpdu("00a4000c02 2f05 9000")
        board.emit(tpdu("00a4080c02 2fe2 9000"), select_other, STATUS, STATUS, STATUS)
        with live(bed, "--usb") as process:
            board.send(tpdu("00b000000a 656e6465ffffffffffff 9000"))
            events = finish(process)
    assert_equal(outline(events), ["SELECT", "damaged", *["STATUS"] * 3, "READ BINARY"])
    assert "EF.ICCID" in json.dumps(events[0]) and "EF.ICCID" not in json.dumps(events[-1])


def test_a_reset_that_the_board_kept_is_no_gap():
    with Testbed() as bed:
        board = bed.plug("1-2")
        board.emit(change(mock.RESET_ASSERTED))
        with live(bed, "--usb") as process:
            board.send(change(mock.RESET_RELEASED), atr(ATR), STATUS)
            assert_equal(outline(finish(process)), ["reset", "STATUS"])


def test_a_stall_leaves_a_gap_where_the_board_dropped():
    with Testbed() as bed:
        board = bed.plug("1-2")
        with live(bed, "--usb") as process:
            process.send_signal(signal.SIGSTOP)
            os.waitpid(process.pid, os.WUNTRACED)
            board.emit(*(tpdu(f"00b0{offset:04x}01 00 9000") for offset in range(300)))
            process.send_signal(signal.SIGCONT)
            lines = await_line(process.stdout, '"offset":299').splitlines()
    offsets = [json.loads(line).get("offset") for line in lines]
    assert_equal(offsets[:259], [*range(257), None, 297])
    # On a busy machine, catching up may stall too.
    assert_equal([offset for offset in offsets[259:] if offset], [298, 299])


def test_waits_for_the_board_and_for_its_return():
    with Testbed() as bed, live(bed, "--usb") as process:
        assert "no SIMtrace2 is plugged in; waiting" in process.greeting
        board = bed.plug("1-2")
        await_line(process.stderr, "reading the SIMtrace2 at USB port 1-2")
        board.send(*RESET, atr(ATR), SELECT_ICCID)
        bed.unplug(board)
        await_line(process.stderr, "lost the SIMtrace2 at USB port 1-2; waiting")

        other = bed.plug("1-2", "b2")
        board = bed.plug("1-4", firmware=mock.BOOTLOADER)
        await_line(process.stderr, "1-4: it is in its bootloader")
        bed.unplug(board)
        board = bed.plug("1-4")
        await_line(process.stderr, "reading the SIMtrace2 at USB port 1-4")
        board.send(READ_ICCID)
        assert other.owner is None
        events = finish(process)
    assert_equal(outline(events), ["reset", "SELECT", "damaged", "READ BINARY"])
    assert ICCID not in json.dumps(events)


def test_a_failing_board_is_opened_again():
    with Testbed() as bed:
        board = bed.plug("1-2")
        with live(bed, "--usb") as process:
            board.fail_transfers(errno.EPROTO)
            await_line(process.stderr, "reading the SIMtrace2")
            board.send(STATUS, b"\xff" * 40, STATUS)
            assert_equal(outline(finish(process)), ["STATUS", "damaged", "STATUS"])


def test_chooses_among_several():
    with Testbed() as bed:
        first = bed.plug("1-1", "aa11", configuration=2)
        bed.plug("1-2", firmware=[[mock.interface(0, (9, 0, 0))]], product=0x4002)
        second = bed.plug("1-2.3", "bb22")
        bed.plug("1-4", "c}\n\x1b3", mock.CARD_EMULATION)

        listing = launch(bed, "--list-boards").communicate()[0].splitlines()
        expected = ["1-1 aa11 sniffer", "1-2.3 bb22 sniffer", "1-4 cxxx3 it"]
        assert_equal([" ".join(line.split()[:3]) for line in listing], expected)
        assert_refused(bed, ["--usb"], "2 SIMtrace2 boards, at USB ports 1-1, 1-2.3; choose one")
        assert_refused(bed, ["--board", "1-4"], "1-4: it runs the firmware for card emulation")

        with live(bed, "--board", "AA11") as one, live(bed, "--board", "1-2.3") as two:
            assert_refused(bed, ["--board", "1-1"], "another program has it")
            first.send(STATUS)
            second.send(SELECT_ICCID)
            assert_equal(outline(finish(one) + finish(two)), ["STATUS", "SELECT"])

        bed.unplug(first)
        with live(bed, "--usb") as process:
            assert "USB port 1-2.3" in process.greeting


def test_names_the_cause():
    with Testbed() as bed:
        for firmware, cause in [
            (mock.CARD_EMULATION, "card emulation; flash the `trace` firmware"),
            (mock.BOOTLOADER, "in its bootloader"),
            ([mock.VERSION], "its firmware has no sniffer"),
        ]:
            board = bed.plug("1-2", firmware=firmware)
            assert_refused(bed, ["--usb", "-w", "unmade.pcap"], cause)
            bed.unplug(board)
        assert not (scratch() / "unmade.pcap").exists()

        bed.plug("1-2").file.chmod(0o444)
        for options in (["--usb"], ["--board", "1-2"], ["--board", "a1"]):
            assert_refused(bed, options, "no permission to open it; install the udev rule")
        assert_refused(bed, ["--board", "/dev/ttyUSB0"], "--board takes a USB port")
        assert_refused(bed, ["--usb", "--listen", ":0"], "not both")


main(tests_in(globals()), needs_tshark=False)
