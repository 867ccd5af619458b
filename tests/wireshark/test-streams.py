#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-or-later
"""The messages on a data channel reach Wireshark's own DNS, TLS and HTTP dissectors."""

from captures import write
from harness import SOURCE, assert_equal, main, readable, table, tests_in, tshark

PASSES = [(), ("-2",)]
QUESTION = b"\3eim\7example\0".hex() + "00010001"
QUERY = "123401000001000000000000" + QUESTION
ANSWER = "123481800001000100000000" + QUESTION + "c00c000100010000012c0004c000020a"


def sized(size, content):
    return f"{len(content) // 2:0{2 * size}x}{content}"


def command(details, objects, answer):
    return [
        "80120000" + sized(1, "d0" + sized(1, f"810301{details}{objects}")) + "9000",
        "80140000" + sized(1, f"810301{details}82028281830100{answer}") + "9000",
    ]


def open_channel(transport):
    return command("4001", f"82028182350103390205783c03{transport}3e0521c0000201", "38028100")


def send(data):
    return command("4301", "8202812136" + sized(1, data), "3701ff")


def receive(data, left=0):
    return command("4200", "820281213701ed", "36" + sized(1, data) + f"3701{left:02x}")


def handshake(kind, body):
    return "160303" + sized(2, kind + sized(3, body))


def shown(capture, fields):
    """The frames that have one of the fields. Both passes agree, and nothing is malformed."""
    tables = [table(capture, ["frame.number", "_ws.malformed", *fields], *how) for how in PASSES]
    assert_equal(tables[0], tables[1])
    assert_equal([row[0] for row in tables[0] if row[1]], [], "malformed")
    return {int(row[0]): row[2:] for row in tables[0] if any(row[2:])}


def test_dns():
    over_udp = open_channel("010035") + send(QUERY)
    over_udp += receive(ANSWER[:70], 10) + receive(ANSWER[70:])
    over_tcp = open_channel("020035") + send(sized(2, QUERY)) + receive(sized(2, ANSWER))
    name = "eim.example"
    assert_equal(
        shown(write("dns", over_udp + over_tcp), ["dns.qry.name", "dns.a", "dns.response_to"]),
        {
            3: [name, "", ""],
            8: [name, "192.0.2.10", "3"],
            11: [name, "", ""],
            14: [name, "192.0.2.10", "11"],
        },
    )


def test_each_tls_connection_starts_anew():
    hello = handshake("01", "0303" + "11" * 32 + "00000200a80100")
    answer = handshake("02", "0303" + "22" * 32 + "0000a800")
    finish = handshake("10", sized(2, b"card".hex())) + "140303000101" + "1603030028" + "33" * 40
    connection = open_channel("0201bb") + send(hello)
    connection += receive(answer[:20], 37) + receive(answer[20:]) + send(finish)
    once = {3: ["1", ""], 8: ["2", ""], 9: ["16", b"card".hex()]}
    assert_equal(
        shown(write("tls", connection * 2), ["tls.handshake.type", "tls.handshake.identity"]),
        once | {frame + len(connection): row for frame, row in once.items()},
    )


def test_http():
    request = b"GET /a HTTP/1.1\r\nHost: eim.example\r\n\r\n".hex()
    head = b"HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nContent-Length: 8\r\n\r\n".hex()
    packets = open_channel("020050") + send(request[:40]) + send(request[40:])
    packets += receive(head + b'{"a"'.hex(), 4) + receive(b": 1}".hex())
    assert_equal(
        shown(write("http", packets), ["http.host", "http.response.code"]),
        {5: ["eim.example", ""], 8: ["", "200"]},
    )


def test_columns_stay():
    """A filter makes tshark build the tree, and so call the other dissectors."""
    trace = readable(SOURCE / "traces/modem-esim.pcapng")
    lines = tshark("-r", trace).splitlines()
    for how in PASSES:
        chosen = tshark("-r", trace, "-Y", "dns or tls", *how).splitlines()
        assert_equal(len(chosen), 8)
        assert_equal([line for line in chosen if line not in lines], [])


main(tests_in(globals()))
