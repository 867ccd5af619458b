#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
"""The story in tshark, and what filters must not break: links, findings and exported excerpts."""

import json
import re
from pathlib import Path

import captures
from captures import gsmtap, write
from harness import SIMLENS, SOURCE, assert_equal, home, main, output_of, readable, scratch, table
from harness import tests_in, tshark

RESET = gsmtap("3b 00", captures.ATR)
SELECT_USIM = "00a4040c 07 a0000000871002 9000"
SELECT_IMSI = "00a4000c 02 6f07 9000"
READ_IMSI = "00b00000 09 080910101032547698 9000"
IMSI = "001010123456789"


def sample(name: str) -> Path:
    return readable(SOURCE / f"traces/{name}.pcapng")


def story_of(trace: Path) -> list[tuple[int, int, str, str, str]]:
    objects = map(json.loads, output_of(SIMLENS, "summary", "--json", trace).splitlines())
    episodes = [each for each in objects if each["type"] == "episode" and not each["routine"]]
    return [(e["frame"], e["last_frame"], e["kind"], e["outcome"], e["summary"]) for e in episodes]


def listed_story(trace: Path, *options: str) -> list[tuple[int, int, str, str, str]]:
    text = tshark("-r", trace, *options, "-q", "-z", "simlens,story")
    rows = re.findall(r"^(\d+) *\| *(\d+) *\| *(\w+) *\| *(\w+) *\| *(.*?) *\|$", text, re.M)
    return [(int(first), int(last), *rest) for first, last, *rest in rows]


def test_the_list_is_that_of_summary() -> None:
    trace = sample("modem-esim")
    expected = story_of(trace)
    assert len(expected) > 15
    assert_equal(listed_story(trace, "-2"), expected)
    assert_equal(listed_story(trace), expected)


def test_the_story_filter_leaves_first_and_last_frames() -> None:
    trace = sample("toolkit-imsi-switch")
    rows = table(trace, ["frame.number"], "-2", "-Y", "simlens.story")
    expected = {frame for episode in story_of(trace) for frame in episode[:2]}
    assert_equal([int(row[0]) for row in rows], sorted(expected))


def test_fields_of_an_episode() -> None:
    capture = write("episode", [RESET, SELECT_USIM, "80f2000c00 9000", SELECT_IMSI, READ_IMSI])
    names = ["simlens.episode"] + [f"simlens.episode.{key}" for key in ("kind", "last", "outcome")]
    assert_equal(table(capture, names)[1], ["1", "start_up", "", ""])

    rows = table(capture, names, "-2")
    assert_equal(rows[1:3], [["1", "start_up", "5", "ok"], ["", "", "", ""]])
    assert_equal(rows[4], ["1|2", "start_up|identity", "5|5", "ok|ok"])


def test_a_read_filter_invents_no_finding() -> None:
    for name in "usim-start-up", "attach-good":
        assert_equal(table(sample(name), ["simlens.finding"], "-2", "-R", "simlens.finding"), [])


def test_a_read_filter_keeps_links_true() -> None:
    update = "00d60000 09 080910101032547608 9000"
    poll = "80f2000c00 9000"
    capture = write("links", [RESET, SELECT_USIM, SELECT_IMSI, READ_IMSI, poll, update])
    links = ["simlens.frame.select", "simlens.previous.frame", "simlens.previous.changed"]

    def rows(read_filter: str) -> list[list[str]]:
        return table(capture, links, "-2", "-R", read_filter)

    assert_equal(rows("simlens.content"), [["", "", ""], ["", "1", "imsi"]])
    assert_equal(rows('simlens.path contains "IMSI"')[1:], [["1", "", ""], ["1", "2", "imsi"]])
    assert_equal(rows('simlens.command contains "UPDATE"'), [["", "", "imsi"]])


def test_an_inferred_path_is_marked() -> None:
    log, capture = scratch() / "at.log", scratch() / "at.pcapng"
    log.write_text('AT+CRSM=176,28423,0,0,9\n+CRSM: 144,0,"080910101032547698"\n')
    output_of(SIMLENS, "convert", log, "-o", capture)
    capture.chmod(0o644)
    assert_equal(table(capture, ["simlens.imsi"], "-Y", "simlens.path_inferred == 1"), [[IMSI]])


def assert_excerpt_keeps_names(trace: Path, display_filter: str) -> int:
    """Gives the number of packets in the excerpt."""
    excerpt = captures.excerpt_of(trace, display_filter)
    fields = ["frame.time_epoch", "udp.payload", "simlens.path", "simlens.record"]
    wanted, kept = table(trace, fields, "-2", "-Y", display_filter), table(excerpt, fields)
    assert wanted
    assert_equal([row for row in wanted if row not in kept], [], (trace.name, display_filter))
    return len(kept)


def test_brief_excerpts_keep_their_names() -> None:
    buttons = (home(True) / ".config/wireshark/profiles/simlens/dfilter_buttons").read_text()
    brief = re.findall(r'"Brief","([^"]*)"', buttons)[0].replace("\\x22", '"')
    for name in "usim-start-up", "classic-sim":
        assert_excerpt_keeps_names(sample(name), brief)


def test_a_narrow_excerpt_keeps_only_what_it_needs() -> None:
    packets = [
        RESET, SELECT_USIM, SELECT_IMSI, READ_IMSI,
        "00a4000c 02 5fc0 9000", "00a4000c 02 4f01 9000", "00a4000c 02 4f03 9000",
        "80f2000c00 9000", "00b20002 02 ffff 9000", "00b20002 02 abcd 9000",
    ]  # fmt: skip
    assert_equal(assert_excerpt_keeps_names(write("narrow", packets), "frame.number == 10"), 6)


def write_sigrok_capture() -> Path:
    packets: list[bytes | str] = [
        RESET, SELECT_USIM, SELECT_IMSI, gsmtap("000100", captures.SIGROK_RST), READ_IMSI,
        gsmtap("000000", captures.SIGROK_VCC), READ_IMSI,
        gsmtap(READ_IMSI, flags=captures.SIGROK_BAD_FCS),
    ]  # fmt: skip
    return write("sigrok", packets)


def test_sigrok_line_events_and_error_flag() -> None:
    capture = write_sigrok_capture()
    for options in [], ["-2"]:
        rows = table(capture, ["_ws.col.Info", "simlens.imsi", "_ws.malformed"], *options)
        assert_equal([rows[3], rows[5]], [["RST released", "", ""], ["VCC removed", "", ""]])
        assert_equal([rows[4][1], rows[6][1], rows[7][1]], [IMSI, "", ""])
        assert rows[7][0].startswith("DAMAGED"), rows[7]


def test_an_excerpt_keeps_a_discontinuity() -> None:
    assert_excerpt_keeps_names(write_sigrok_capture(), "frame.number == 7")


main(tests_in(globals()))
