# SPDX-License-Identifier: GPL-2.0-or-later
"""Small captures for the plugin's tests, as pcap with raw IP."""

import struct
from pathlib import Path

from harness import Skip, scratch, tshark

GSMTAP_PORT = 4729
LINK_RAW_IP = 101
ICMP, UDP = 1, 17
TYPE_UM, TYPE_SIM = 1, 4
APDU, ATR, PPS, _, TPDU_HEADER, TPDU_COMMAND, TPDU_RESPONSE, TPDU_STATUS = range(8)
SIGROK_RST, SIGROK_VCC = 0x10, 0x11
SIGROK_BAD_FCS = 0x01

FILE_HEADER = struct.pack("<IHHiIII", 0xA1B2C3D4, 2, 4, 0, 0, 65535, LINK_RAW_IP)


def ip(protocol: int, payload: bytes, fragment: int = 0) -> bytes:
    loopback = bytes([127, 0, 0, 1])
    header = struct.pack(">BBHHHBBH", 0x45, 0, 20 + len(payload), 0, fragment, 64, protocol, 0)
    return header + loopback + loopback + payload


def gsmtap(
    payload: str,
    sub_type: int = APDU,
    *,
    kind: int = TYPE_SIM,
    sender: int = 50000,
    port: int = GSMTAP_PORT,
    flags: int = 0,
) -> bytes:
    datagram = struct.pack("3B9xB2xB", 2, 4, kind, sub_type, flags) + bytes.fromhex(payload)
    return ip(UDP, struct.pack(">4H", sender, port, 8 + len(datagram), 0) + datagram)


def unreachable(packet: bytes) -> bytes:
    return ip(ICMP, struct.pack("BB6x", 3, 3) + packet)


def record(packet: bytes, snap: int = 65535) -> bytes:
    return struct.pack("<4I", 1, 0, len(packet[:snap]), len(packet)) + packet[:snap]


def write(name: str, packets: list[bytes | str], snap: int = 65535) -> Path:
    """A packet that is given as hex is an APDU."""
    records = [record(gsmtap(p) if isinstance(p, str) else p, snap) for p in packets]
    path = scratch() / f"{name}.pcap"
    path.write_bytes(FILE_HEADER + b"".join(records))
    return path


def excerpt_of(capture: Path, display_filter: str) -> Path:
    """What `tshark -Y -w` saves. Skips the test if tshark drops the packets that others need."""
    excerpt = scratch() / "excerpt.pcapng"
    excerpt.touch()
    excerpt.chmod(0o666)

    datagram = struct.pack(">4H8x", 1, 9, 16, 0)
    fragments = write("fragments", [ip(UDP, datagram[:8], 0x2000), ip(UDP, datagram[8:], 1)])
    tshark("-2", "-r", fragments, "-Y", "udp", "-w", excerpt)
    if len(tshark("-r", excerpt).splitlines()) < 2:
        raise Skip("this tshark does not even save the first fragment of a datagram with its last")
    tshark("-2", "-r", capture, "-Y", display_filter, "-w", excerpt)
    return excerpt
