#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
"""Over every sample trace, tshark says what `simlens decode --json` says, in one pass and in two.

More captures can be named in SIMLENS_TRACES, separated by colons.
"""

import json
import os
from collections import deque
from functools import cache, partial
from itertools import takewhile
from pathlib import Path
from typing import Any

from harness import SIMLENS, SOURCE, Tree, assert_equal, items_by_frame, main, output_of, readable
from harness import table, tshark

# What the plugin adds of its own; every other item is a decoded field.
OWN = set(
    "path fids command channel record offset sw status data content source summary sfi tag "
    "finding previous frame episode story path_inferred ambiguous lsi".split()
)
FORWARD_LINK = "simlens.frame.response"


@cache
def field_types() -> dict[str, str]:
    rows = [line.split("\t") for line in tshark("-G", "fields").splitlines() if "\tsimlens" in line]
    return {row[2]: row[3] for row in rows if row[0] == "F"}


@cache
def value_names() -> dict[tuple[str, int], str]:
    lines = tshark("-G", "values").splitlines()
    rows = [line.split("\t") for line in lines if line.startswith("V\tsimlens.")]
    return {(row[1], int(row[2], 0)): row[3] for row in rows}


def typed(name: str, text: str) -> object:
    kind = field_types()[name]
    if kind == "FT_BOOLEAN":
        return text in ("1", "True")
    if kind == "FT_BYTES":
        return text.replace(":", "").replace("<MISSING>", "")
    return text if kind == "FT_STRING" else int(text, 0)


def key_of(name: str) -> str:
    return name.rpartition(".")[2]


def match_value(value: object, key: str | None, items: deque[tuple[str, Any]]) -> None:
    assert items, f"{key} = {value!r} is missing"
    name, text = items.popleft()
    shown = typed(name, text)
    if isinstance(shown, int) and isinstance(value, str):
        shown = value_names().get((name, shown))
    assert_equal((key_of(name), shown), (key or key_of(name), value), name)


def match(value: object, key: str | None, items: deque[tuple[str, Any]]) -> None:
    """Takes from the items those of a JSON value. An entry of a list has no key."""
    following = items[0][0] if items else ""

    if isinstance(value, list):
        for entry in value:
            match(entry, None, items)
    elif not isinstance(value, dict):
        match_value(value, key, items)
    elif list(value) == ["number", "name"] and key_of(following) != "number":
        match_value(value["number"], key, items)
        assert_equal(value_names().get((following, value["number"])), value["name"], following)
    else:
        for index, (member_key, member) in enumerate(value.items()):
            is_place_in_list = key is None and index == 0 and member_key == "position"
            if not is_place_in_list or key_of(following) == "position":
                match(member, member_key, items)


def check_event(event: dict[str, Any], frames: dict[int, Tree]) -> None:
    items = frames[event["frames"][-1]]
    # The commands of a remote script come last, and have a command and a path of their own.
    own = takewhile(lambda item: item[0] != "simlens.remote.command", items)
    shown = {name[len("simlens.") :]: text for name, text in own}
    if event["type"] == "damaged" and "command" not in shown:
        return  # the parts of a TPDU that was never finished

    for key in ("path", "fids", "source", "channel", "record", "offset", "sfi", "content"):
        value = typed(f"simlens.{key}", shown[key]) if key in shown else None
        assert_equal(value, event.get(key), key)
    assert_equal(shown["command"], event.get("command", event["type"].upper()))
    if "sw" in event:
        assert_equal(int(shown["sw"], 0), int(event["sw"], 16))
        assert_equal(shown["status"], event["status"])
    if "content" in event:
        assert_equal(typed("simlens.data", shown["data"]), event["data"])

    decoded = deque(
        (name, text)
        for name, text in items
        if name.split(".")[1] not in OWN and field_types()[name] != "FT_NONE"
    )
    match(event.get("fields", {}), "fields", decoded)
    assert not decoded, f"the JSON does not have {decoded}"


def check_links(event: dict[str, Any], frames: dict[int, Tree]) -> None:
    first, last = event["frames"][0], event["frames"][-1]
    if first != last and event["type"] == "command":
        assert_equal(dict(frames[first]).get(FORWARD_LINK), str(last))
        assert_equal(dict(frames[last]).get("simlens.frame.command"), str(first))


def check_findings(events: list[dict[str, Any]], frames: dict[int, Tree]) -> None:
    shown = [text for items in frames.values() for name, text in items if name == "simlens.finding"]
    expected = [finding["id"] for event in events for finding in event["findings"]]
    assert_equal(sorted(shown), sorted(expected))


def looking_back(items: Tree) -> Tree:
    """Without the items that depend on later frames."""
    later = (FORWARD_LINK, "simlens.episode", "simlens.story")
    return [item for item in items if not item[0].startswith(later)]


def check_trace(source: Path) -> None:
    trace = readable(source)
    lines = output_of(SIMLENS, "decode", "--json", trace).split("\n")
    events = [json.loads(line) for line in lines if line]
    one_pass, two_passes = items_by_frame(trace), items_by_frame(trace, "-2")

    assert events
    for number, items in two_passes.items():
        assert_equal(looking_back(one_pass[number]), looking_back(items), number)
    for event in events:
        try:
            check_event(event, two_passes)
            check_links(event, two_passes)
        except AssertionError as error:
            raise AssertionError(f"{source.name}, frames {event['frames']}") from error
    check_findings(events, two_passes)

    # Filters and columns get a tree that has only what they ask for.
    for frame, path, malformed in table(trace, ["frame.number", "simlens.path", "_ws.malformed"]):
        shown = dict(one_pass[int(frame)])
        paths = [text for name, text in one_pass[int(frame)] if name == "simlens.path"]
        assert_equal(path, "|".join(paths), frame)
        assert not malformed or "simlens.frame.damaged" in shown, f"{frame} is marked malformed"


traces = sorted(SOURCE.glob("traces/*.pcapng"))
traces += [Path(name) for name in os.environ.get("SIMLENS_TRACES", "").split(":") if name]
assert traces
main({trace.stem: partial(check_trace, trace) for trace in traces})
