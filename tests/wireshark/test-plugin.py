#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
"""The plugin's behaviour in tshark, on captures that are made for each point."""

import re
import subprocess
from collections import Counter
from pathlib import Path

import captures
from captures import gsmtap, write
from harness import PLUGIN, assert_equal, home, items_by_frame, main, output_of, run, scratch
from harness import SOURCE, Skip, readable, sanitizer_environment, start_options, table, tests_in
from harness import SIMLENS, tshark

INFO = "_ws.col.Info"
ATR_BYTES = "3b 00"
RESET = gsmtap(ATR_BYTES, captures.ATR)
SELECT_USIM = "00a4040c 07 a0000000871002 9000"
READ_IMSI = "00b00000 09 080910101032547698 9000"
IMSI = "001010123456789"
USIM = "MF/ADF.USIM/"
ICCID_FCP = "620c 82024121 83022fe2 8002000a"


def select(fid: str) -> str:
    return f"00a4000c 02 {fid} 9000"


def session(name: str, *packets: bytes | str) -> Path:
    """The packets are frames 3 and on, in the USIM."""
    return write(name, [RESET, SELECT_USIM, *packets])


def matching(capture: Path, display_filter: str) -> list[int]:
    return [int(row[0]) for row in table(capture, ["frame.number"], "-Y", display_filter)]


def test_exports_only_the_plugin_symbols() -> None:
    symbols = output_of("nm", "-D", "--defined-only", "--format=just-symbols", PLUGIN).split()
    names = ["describe", "register", "version", "want_major", "want_minor"]
    assert_equal(symbols, [f"plugin_{name}" for name in names])


def test_registration() -> None:
    rows = [line.split("\t") for line in tshark("-G", "fields").splitlines()]
    names = Counter(row[2] for row in rows if row[0] == "F" and row[4] == "simlens")
    assert {"simlens.path", "simlens.imsi", "simlens.finding.content_malformed"} <= set(names)
    promised = (SOURCE / "tests/surface/promised.txt").read_text("utf-8")
    expected = re.findall(r"^(?:field|wireshark) (\S+)", promised, re.M)
    expected += [f"simlens.finding.{rule}" for rule in re.findall(r"^rule (\S+)", promised, re.M)]
    assert_equal([name for name in expected if name not in names], [])
    assert_equal([name for name, count in names.items() if count > 1], [])
    assert_equal([name for name in names if not re.fullmatch(r"simlens(\.[a-z0-9_]+)+", name)], [])


def test_info_column() -> None:
    capture = session(
        "info", select("6f07"), READ_IMSI, "00a4000c026f99 6a82",
        "00a40804 02 2fe2 610e", f"00c00000 0e {ICCID_FCP} 9000",
    )  # fmt: skip
    lines = [row[0] for row in table(capture, [INFO])]
    assert lines[0].startswith("RESET"), lines
    assert lines[3].startswith(f"READ BINARY  ADF.USIM/EF.IMSI  {IMSI}"), lines
    assert_equal(lines[4], "SELECT  ADF.USIM/6f99  6a82 file not found")
    assert lines[5].startswith("SELECT  EF.ICCID"), lines
    assert lines[6].startswith("SELECT (response)  EF.ICCID  transparent"), lines


def test_filters() -> None:
    capture = session(
        "filters",
        select("6f38"), "00b00000 10" + "00" * 15 + "08 9000",
        select("6f7b"), "00b00000 03 62f210 9000",
        select("5fc0"),
    )  # fmt: skip
    assert_equal(matching(capture, "simlens.ust.service == 124"), [4])
    assert_equal(matching(capture, 'simlens.mcc == "262"'), [6])
    assert_equal(matching(capture, 'simlens.path contains "5GS"'), [7])
    assert_equal(matching(capture, 'simlens.summary contains "262-01"'), [6])


def test_ordinary_packets_are_not_malformed() -> None:
    capture = session(
        "ordinary",
        ATR_BYTES.replace("00", "06 010203040506"), gsmtap("ff109679", captures.PPS),
        select("2f99"), "00b000000a 6982", "00b0000000" + "11" * 256 + "9000",
        "00b201040a 6c05", "00b2010405 0102030405 9000", "00d6000004 6982",
    )  # fmt: skip
    assert_equal(matching(capture, "_ws.malformed || _ws.expert.severity == error"), [])
    assert_equal(matching(capture, 'simlens.command == "RESET"'), [1, 3])


def test_built_in_fields_stay() -> None:
    capture = session("built-in", select("6f07"), READ_IMSI, "00b000000a 6982")
    fields = ["gsmtap.type", "gsm_sim.apdu.ins", "gsm_sim.file_id", "gsm_sim.apdu.sw"]
    rows = table(capture, fields)
    assert_equal(rows[1:], table(capture, fields, with_plugin=False)[1:])
    assert_equal([row[1] for row in rows], ["", "0xa4", "0xa4", "0xb0", "0xb0"])


def test_other_traffic_is_untouched() -> None:
    system_information = "550619" + "00" * 16 + "b90000" + "2b"
    radio = [gsmtap(system_information, 1, kind=captures.TYPE_UM), gsmtap("01", 1, kind=2)]
    arguments = ["-r", str(write("radio", [*radio])), "-P", "-V"]
    assert_equal(tshark(*arguments), tshark(*arguments, with_plugin=False))


def test_disabling_gives_plain_wireshark() -> None:
    arguments = ["-r", str(session("disabled", select("6f07"), READ_IMSI)), "-P", "-V"]
    plain = tshark(*arguments, with_plugin=False)
    assert_equal(tshark(*arguments, "--disable-protocol", "simlens"), plain)


def test_decode_as() -> None:
    apdus = [SELECT_USIM, select("6f07"), READ_IMSI]
    capture = write("port", [gsmtap(apdu, port=14729) for apdu in apdus])
    assert_equal(table(capture, ["simlens.imsi"])[2], [""])
    for protocol in "simlens", "gsmtap":
        rule = f"udp.port==14729,{protocol}"
        rows = table(capture, ["simlens.imsi", "gsm_sim.apdu.ins"], "-d", rule)
        assert_equal(rows[2], [IMSI, "0xb0"], protocol)


def test_icmp_copies_change_nothing() -> None:
    copy = captures.unreachable(gsmtap(select("6fad")))
    rows = table(session("icmp", select("6f07"), copy, READ_IMSI), ["simlens.path"])
    assert_equal(rows[3:], [[""], [USIM + "EF.IMSI"]])


def test_senders_have_their_own_cards() -> None:
    first = [SELECT_USIM, select("6f07"), READ_IMSI]
    second = [SELECT_USIM, select("6fad"), "00b00000 04 00000002 9000"]
    pairs = [(gsmtap(a, sender=50001), gsmtap(b, sender=50002)) for a, b in zip(first, second)]
    capture = write("senders", [packet for pair in pairs for packet in pair])
    expected = [["127.0.0.1:50001", USIM + "EF.IMSI"], ["127.0.0.1:50002", USIM + "EF.AD"]]
    for option in "-n", "-2":
        assert_equal(table(capture, ["simlens.source", "simlens.path"], option)[4:], expected)


def test_a_new_port_for_every_packet() -> None:
    apdus = [SELECT_USIM] + [select("6f07"), READ_IMSI] * 20
    capture = write("hops", [gsmtap(apdu, sender=40000 + i) for i, apdu in enumerate(apdus)])
    assert_equal(table(capture, ["simlens.imsi"])[2::2], [[IMSI]] * 20)


def test_parts_of_a_tpdu() -> None:
    capture = session(
        "parts",
        select("6f07"),
        gsmtap("00b0000009", captures.TPDU_HEADER),
        gsmtap("080910101032547698", captures.TPDU_RESPONSE),
        gsmtap("9000", captures.TPDU_STATUS),
    )
    fields = ["simlens.imsi", "simlens.frame.command", "simlens.frame.response", "_ws.malformed"]
    rows = table(capture, fields, "-2")
    assert_equal(rows[3:], [["", "", "6", ""], ["", "", "6", ""], [IMSI, "4", "", ""]])


def test_bytes_are_highlighted() -> None:
    capture = session(
        "bytes", select("6f7b"), "00b00000 04 00f110 00 9000", "00b00004 05 f120 00f130 9000"
    )
    items = items_by_frame(capture, "-x")
    ranges = {
        number: [tuple(raw[:3]) for name, raw in items[number] if name.endswith("plmn_raw")]
        for number in (4, 5)
    }
    data = 20 + 8 + 16 + 5  # IP, UDP, GSMTAP and the command's header
    assert_equal(ranges[4], [("00f110", data, 3)])
    assert_equal(ranges[5], [("00f120", 3, 3), ("00f130", data + 2, 3)])
    assert_equal(tshark("-r", capture, "-V", "-x").count("File content ("), 1)


def test_header_and_status_are_highlighted() -> None:
    """TS 102 221 11.1: a short identifier is in P1 beside an offset, and in P2 beside a record."""
    capture = session("header", "00b08701 01 09 9000", "00b2020c 01 ff 9000")
    items = items_by_frame(capture, "-x")
    header = 20 + 8 + 16  # IP, UDP and GSMTAP

    def bytes_of(frame: int, field: str) -> tuple[int, int]:
        _, position, length, *_ = dict(items[frame])[f"simlens.{field}_raw"]
        return position - header, length

    fields = ["channel", "command", "sfi", "offset", "data", "sw"]
    expected = [(0, 1), (1, 1), (2, 1), (3, 1), (5, 1), (6, 2)]
    assert_equal([bytes_of(3, field) for field in fields], expected)
    assert_equal([bytes_of(4, field) for field in ("record", "sfi")], [(2, 1), (3, 1)])


def test_links_and_changes() -> None:
    capture = session(
        "changes",
        select("6f07"), READ_IMSI,
        "00d60000 09 080910101032547608 9000",
        "00d60000 09 080910101032547608 9000",
        "00d60000 09 080910101032547618 6982",
        select("6f99"), "00d60000 02 0102 9000", "00d60001 02 0304 9000",
    )  # fmt: skip
    names = ["frame.select", "previous.frame", "previous.changed", "previous.old", "previous.new"]
    rows = table(capture, [f"simlens.{name}" for name in names])
    assert_equal(rows[3], ["3", "", "", "", ""])
    assert_equal(rows[4], ["3", "4", "imsi", IMSI, "001010123456780"])
    assert_equal(rows[5], ["3", "5", "", "", ""])
    assert_equal(rows[6], ["3", "", "", "", ""])
    assert_equal(rows[9], ["8", "9", "data", "02", "03"])


def test_what_was_not_read_before_is_no_change() -> None:
    capture = session(
        "unread", select("6f7b"), "00b00000 03 00f110 9000", "00b00003 03 00f120 9000",
        "00d60003 06 00f130 00f140 9000",
    )  # fmt: skip
    rows = table(capture, [f"simlens.previous.{name}" for name in ("frame", "old", "new")])
    assert_equal(rows[4:], [["", "", ""], ["5", "02", "03"]])


def test_findings_of_an_unfinished_exchange() -> None:
    capture = session("unfinished", gsmtap("00b0000009", captures.TPDU_HEADER), select("6f07"))
    rows = table(capture, ["simlens.frame.abandoned", "_ws.expert.message"])
    assert_equal((rows[3][0], rows[3][1][:14]), ("3", "Damaged packet"))


def test_findings_are_expert_info() -> None:
    capture = session("findings", select("6f07"), "00d60000 09 0809101010325476a8 9000", "00b0")
    warned = "_ws.expert.severity == warning && "
    assert_equal(matching(capture, warned + "simlens.finding.content_malformed"), [4])
    assert_equal(matching(capture, warned + "simlens.frame.damaged"), [5])
    assert "EF.IMSI is malformed" in tshark("-r", capture, "-q", "-z", "expert")


def test_snapped_packets_are_damaged() -> None:
    capture = write("snapped", [select("3f00"), READ_IMSI, select("3f00")], snap=54)
    assert_equal(table(capture, ["simlens.command"]), [["SELECT"], ["DAMAGED"], ["SELECT"]])


def test_statistics() -> None:
    capture = session(
        "statistics",
        select("6f07"), "00b0000000 6c09", READ_IMSI, READ_IMSI,
        "00d60000 09 080910101032547608 9000", "00d6000009 6982", "00a4000c026f99 6a82",
    )  # fmt: skip
    text = tshark("-r", capture, "-q", "-z", "simlens,tree")
    rows = re.findall(r"^ *(\S+) +(\d+) ", text, re.MULTILINE)
    assert_equal(rows[:3], [("Files", "5"), (USIM + "EF.IMSI", "4"), ("Reads", "2")])
    assert_equal(sorted(rows[3:5]), [("Failures", "1"), ("Updates", "1")])
    assert_equal(rows[5:], [(USIM + "6f99", "1"), ("Failures", "1")])


def test_statistics_count_an_unfinished_exchange() -> None:
    capture = session("no-retry", select("6f07"), "00b0000000 6c09", select("6fad"))
    text = tshark("-r", capture, "-q", "-z", "simlens,tree")
    rows = re.findall(r"^ *(\S+) +(\d+) ", text, re.MULTILINE)
    assert_equal(rows, [("Files", "1"), (USIM + "EF.IMSI", "1"), ("Failures", "1")])


def test_map_preference() -> None:
    capture = session("map", select("6f99"), READ_IMSI)
    path = scratch() / "private.ini"
    path.write_text("[ADF.USIM/6f99]\nname=EF.Second_IMSI\nlayout=imsi\n")
    rows = table(capture, ["simlens.path", "simlens.imsi"], "-o", f"simlens.map:{path}")
    assert_equal(rows[3], [USIM + "EF.Second_IMSI", IMSI])

    for bad, cause in (scratch() / "none", "No such file"), (scratch(), "directory"):
        result = run("-r", capture, "-o", f"simlens.map:{bad}")
        assert f"{bad}: " in result.stderr and cause in result.stderr, result.stderr
        assert "ADF.USIM/6f99" in result.stdout


def test_keys_preference() -> None:
    capture = readable(SOURCE / "traces/lab-card.pcapng")
    option = f"simlens.keys:{readable(SOURCE / 'traces/lab-card.csv')}"
    fields = ["simlens.auth.sqn", "simlens.auth.sqn_ms", "simlens.ota.counter", "simlens.finding"]
    rows = table(capture, fields, "-o", option)
    assert_equal(rows, table(capture, fields, "-o", option, "-2"))
    assert "op_opc_confused" in rows[5][3]
    assert_equal(rows[7][:2], ["64", "1000000"])
    assert_equal(rows[11][2], "7|7")

    (scratch() / "bad.csv").write_text("Ki\n1234\n")
    result = run("-r", capture, "-o", "simlens.keys:bad.csv")
    assert "bad.csv: row 2, column 1 (Ki)" in result.stderr and "AUTHENTICATE" in result.stdout


def test_column_keys_preference() -> None:
    capture = readable(SOURCE / "traces/lab-card.pcapng")
    key = bytes(range(16)).hex()
    values = "82916286ee3bf17274b425ab2cce7f91,cd63cb71954a9f4e48a5994e37a02baf,x"
    (scratch() / "keys.encr").write_text(f"KI,OPC,ADM1\n{values}\n")
    options = ["-o", "simlens.keys:keys.encr", "-o", f"simlens.column_keys:ADM1:{key}, KI:{key}"]
    assert_equal(table(capture, ["simlens.auth.sqn"], *options)[7], ["64"])


def test_remote_commands() -> None:
    capture = readable(SOURCE / "traces/remote-update.pcapng")
    wanted = 'simlens.path contains "FPLMN" && simlens.command == "UPDATE BINARY"'
    fields = ["frame.number", "simlens.remote.sw", "simlens.previous.frame", INFO]
    [[frame, sw, previous, info]] = table(capture, fields, "-Y", wanted)
    assert_equal([frame, sw, previous], ["8", "9000", "4"])
    assert info.endswith("> UPDATE BINARY  ADF.USIM/EF.FPLMN  001-08 (remote, path inferred)"), info

    # An excerpt of a receipt takes along both parts of the packet that it answers.
    excerpt = captures.excerpt_of(capture, "frame.number == 11")
    assert "Test Network (remote, path inferred)" in table(excerpt, [INFO])[-1][0]


def test_profile() -> None:
    capture = session("profile", select("6f07"), READ_IMSI, "00d6000009 6982")
    rows = table(capture, ["frame.coloring_rule.name"], "-C", "simlens", "--color")
    assert_equal(rows, [["Reset"], ["Selection"], ["Selection"], ["Read"], ["Refused"]])
    assert re.search(r"\b0 0x9000 READ BINARY", tshark("-r", capture, "-C", "simlens"))

    buttons = (home(True) / ".config/wireshark/profiles/simlens/dfilter_buttons").read_text()
    filters = re.findall(r'^"TRUE","[^"]*","([^"]*)"', buttons.replace("\\x22", "'"), re.MULTILINE)
    assert_equal(matching(capture, filters[0].replace("'", '"')), [1, 4, 5])
    assert_equal(matching(capture, " || ".join(f"({text})" for text in filters[2:])), [4, 5])
    assert_equal(table(capture, ["frame.number"], "-2", "-Y", filters[1]), [["1"], ["5"]])


def test_a_new_session_knows_nothing() -> None:
    """-M starts again as opening another file does."""
    capture = session("sessions", select("6f07"), READ_IMSI, *[READ_IMSI] * 3)
    paths = run("-r", capture, "-M", "4", "-T", "fields", "-e", "simlens.path").stdout.splitlines()
    assert_equal((len(paths), paths[3], paths[-1]), (7, USIM + "EF.IMSI", ""))


def test_no_leaks() -> None:
    if not sanitizer_environment():
        raise Skip("needs a build with AddressSanitizer")

    packets = [select("6f07"), READ_IMSI, "00d60000 09 0809101010325476a8 9000", "00b0"]
    capture = session("leaks", *packets * 3)

    def leaked(with_plugin: bool) -> list[str]:
        arguments = ["-r", str(capture), "-V", "-x", "-M", "8"]
        result = run(*arguments, with_plugin=with_plugin, ASAN_OPTIONS="detect_leaks=1")
        assert_equal("EF.IMSI" in result.stdout and "simlens" in result.stdout, with_plugin)
        return re.findall(r"^SUMMARY: .*", result.stderr, re.MULTILINE)

    assert_equal(leaked(True), leaked(False))


def test_a_read_filter_renumbers_frames() -> None:
    capture = session("renumbered", select("6f07"), READ_IMSI, select("6f07"), READ_IMSI)
    rows = table(capture, ["frame.number", "simlens.imsi"], "-2", "-R", "simlens.content")
    assert_equal(rows, [["1", IMSI], ["2", IMSI]])


def test_a_converted_log() -> None:
    log, capture = scratch() / "modem.log", scratch() / "modem.pcapng"
    log.write_text('AT+CRSM=176,28423,0,0,9\n+CRSM: 144,0,"080910101032547698"\nOK\n', "utf-8")
    output_of(SIMLENS, "convert", log, "-o", capture)
    capture.chmod(0o644)

    fields = ["frame.comment", "gsm_sim.apdu.ins", "udp.checksum.status", "simlens.path"]
    made_up, read = table(capture, [*fields, "simlens.imsi"], "-o", "udp.check_checksum:true")
    assert made_up[0].startswith("Made up by simlens"), made_up
    assert_equal(made_up[1:], ["0xa4", "1", "", ""])
    assert_equal(read, ["", "0xb0", "1", USIM + "EF.IMSI", IMSI])


def test_a_converted_session() -> None:
    log, capture = scratch() / "session.log", scratch() / "session.pcapng"
    log.write_text('AT+CCHO="A0000000871002"\n+CCHO: 1\nOK\n', "utf-8")
    output_of(SIMLENS, "convert", log, "-o", capture)
    capture.chmod(0o644)

    [[comment, path]] = table(capture, ["frame.comment", "simlens.path"])
    assert comment.startswith("Made up by simlens"), comment
    assert_equal(path, "MF/ADF.USIM")


def test_each_packet_of_a_stream_is_shown_at_once() -> None:
    command = ["tshark", "-l", "-r", "-", "-T", "fields", "-e", "simlens.path"]
    pipe = subprocess.PIPE
    steps = [("00a40804 02 2fe2 610e", "MF/EF.ICCID"), (SELECT_USIM, "MF/ADF.USIM")]
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, **start_options()) as process:
        assert process.stdin and process.stdout
        process.stdin.write(captures.FILE_HEADER)
        for apdu, path in steps:
            process.stdin.write(captures.record(gsmtap(apdu)))
            process.stdin.flush()
            assert_equal(process.stdout.readline().decode(), path + "\n")
    assert_equal(process.returncode, 0)


main(tests_in(globals()))
