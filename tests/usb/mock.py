# SPDX-License-Identifier: GPL-2.0-or-later
"""SIMtrace2 boards for the real libusb: umockdev gives it sysfs, and this answers its ioctls.

Descriptors, messages and the short queue are those of the firmware in Osmocom's simtrace2
(usb.c, simtrace_prot.h, usb_buf.c and host_communication.c).
"""

import ctypes
import errno
import struct
import subprocess
import threading
import time
from collections import deque
from ctypes import c_char_p, c_int, c_long, c_size_t, c_ubyte, c_uint, c_ulong, c_void_p
from functools import cache
from pathlib import Path

from harness import Skip, sanitizer_environment

VENDOR, SIMTRACE2 = 0x1D50, 0x60E3
PACKET_SIZE, QUEUE_LENGTH, SERIAL_INDEX = 64, 3, 3
ROOT_HUB = "/devices/pci0000:00/0000:00:14.0/usb1"

# The numbers of the ioctls in linux/usbdevice_fs.h.
SET_INTERFACE, SET_CONFIGURATION, SUBMIT, DISCARD, REAP = 4, 5, 10, 11, 13
CLAIM, RELEASE, GET_CAPABILITIES = 15, 16, 26
CONTROL = 2

RESET_ASSERTED, RESET_RELEASED = 1 << 2, 1 << 3
INCOMPLETE, BAD_CHECKSUM = 1 << 5, 1 << 7


def message(kind, body):
    return struct.pack("<BBBBHH", 3, kind, 0, 0, 0, 8 + len(body)) + body


def change(flags):
    return message(0, struct.pack("<I", flags))


def data(kind, text, flags):
    payload = bytes.fromhex(text)
    return message(kind, struct.pack("<IH", flags, len(payload)) + payload)


def atr(text, flags=0):
    return data(2, text, flags)


def pps(text):
    return data(3, text, 0)


def tpdu(text, flags=0):
    return data(4, text, flags)


def interface(number, kind, endpoints=b""):
    return struct.pack("9B", 9, 4, number, 0, len(endpoints) // 7, *kind, 0) + endpoints


def endpoints(first):
    rows = [(first, 2), (0x80 | first + 1, 2), (0x80 | first + 2, 3)]
    return b"".join(struct.pack("<4BHB", 7, 5, *row, PACKET_SIZE, 0) for row in rows)


def descriptors(vendor, product, configurations):
    result = struct.pack("<BBH4B3H", 18, 1, 0x200, 0, 0, 0, 64, vendor, product, 2)
    result += bytes([0, 0, SERIAL_INDEX, len(configurations)])
    for number, interfaces in enumerate(configurations, 1):
        body = b"".join(interfaces)
        result += struct.pack("<BBH5B", 9, 2, 9 + len(body), len(interfaces), number, 0, 128, 50)
        result += body
    return result


DFU_RUNTIME = interface(1, (0xFE, 1, 1))
VERSION = [interface(0, (0xFF, 0xFF, 0))]
TRACE = [[interface(0, (0xFF, 1, 0), endpoints(1)), DFU_RUNTIME], VERSION]
CARD_EMULATION = [[interface(0, (0xFF, 2, 0), endpoints(4)), DFU_RUNTIME], VERSION]
BOOTLOADER = [[interface(0, (0xFE, 1, 2))], VERSION]


class Urb(ctypes.Structure):
    _fields_ = [
        ("type", c_ubyte),
        ("endpoint", c_ubyte),
        ("status", c_int),
        ("flags", c_uint),
        ("buffer", c_void_p),
        ("buffer_length", c_int),
        ("actual_length", c_int),
    ]


@cache
def function(name, result, *arguments):
    try:
        library = ctypes.CDLL("libumockdev.so.0")
    except OSError:
        raise Skip("umockdev is not installed")
    return ctypes.CFUNCTYPE(result, *arguments)((name, library))


def call(name, *arguments, result=c_void_p):
    """Numbers are pointers or sizes, unless they have a type of their own."""
    types = [{int: c_size_t, bytes: c_char_p}.get(type(value), type(value)) for value in arguments]
    return function(name, result, *types)(*arguments)


class Memory:
    """A piece of the client's memory, which umockdev copies back when an ioctl returns it."""

    def __init__(self, handle):
        self.handle = handle

    def follow(self, offset, length):
        return Memory(call("umockdev_ioctl_data_resolve", self.handle, offset, length, 0))

    def read(self):
        start, length = c_void_p(), c_int()
        arguments = ctypes.addressof(start), ctypes.addressof(length)
        call("umockdev_ioctl_data_retrieve", self.handle, *arguments)
        return ctypes.string_at(start, length.value)

    def write(self, offset, content):
        call("umockdev_ioctl_data_update", self.handle, offset, content, c_int(len(content)))


class Transfer:
    def __init__(self, argument):
        self.address = argument.read()
        self.memory = argument.follow(0, ctypes.sizeof(Urb))
        self.urb = Urb.from_buffer_copy(self.memory.read())
        self.buffer = self.memory.follow(Urb.buffer.offset, self.urb.buffer_length)
        self.length = 0


class Board:
    def __init__(self, serial, configuration):
        self.serial, self.configuration = serial, configuration
        self.lock = threading.Condition()
        self.owner = None  # the client that has claimed the sniffer
        self.is_plugged = True
        self.pending, self.done = deque(), {}
        self.sending, self.queue = deque(), deque(maxlen=QUEUE_LENGTH)
        signature = ctypes.CFUNCTYPE(c_int, c_void_p, c_void_p, c_void_p)
        self.callback = signature(self.handle_ioctl)
        self.handler = call("umockdev_ioctl_base_new")
        call("g_signal_connect_data", self.handler, b"handle-ioctl", self.callback, 0, 0, c_int(0))

    def emit(self, *messages):
        """As the firmware, it drops the oldest that waits if the host does not keep up."""
        with self.lock:
            for content in messages:
                self.queue.append(content)
                self.transmit()

    def send(self, *messages):
        """At a pace that the host can follow."""
        for content in messages:
            self.await_transfers(128)
            self.emit(content)

    def await_transfers(self, count):
        with self.lock:
            assert self.lock.wait_for(lambda: len(self.pending) >= count, 60), "nobody reads"

    def transmit(self):
        while self.queue or self.sending:
            if not self.sending:
                content = self.queue.popleft()
                starts = range(0, len(content), PACKET_SIZE)
                self.sending.extend(content[start:][:PACKET_SIZE] for start in starts)
                # Only a message of exactly one packet is ended by an empty one.
                self.sending.extend([b""] * (len(content) == PACKET_SIZE))
            if not self.pending:
                return
            packet, transfer = self.sending.popleft(), self.pending[0]
            transfer.buffer.write(transfer.length, packet)
            transfer.length += len(packet)
            if len(packet) < PACKET_SIZE or transfer.length == transfer.urb.buffer_length:
                self.complete(self.pending.popleft())

    def complete(self, transfer, error=0):
        transfer.memory.write(Urb.status.offset, struct.pack("i", -error))
        transfer.memory.write(Urb.actual_length.offset, struct.pack("i", transfer.length))
        self.done.setdefault(transfer.client, deque()).append(transfer)

    def fail_transfers(self, error):
        with self.lock:
            while self.pending:
                self.complete(self.pending.popleft(), error)

    def submit(self, client, transfer):
        transfer.client = client
        if transfer.urb.type == CONTROL:
            _, request, index, kind = transfer.buffer.read()[:4]
            assert (request, kind) == (6, 3), "only GET_DESCRIPTOR of a string is expected"
            text = {0: b"\x09\x04", SERIAL_INDEX: self.serial.encode("utf-16-le")}[index]
            answer = (bytes([2 + len(text), 3]) + text)[: transfer.urb.buffer_length - 8]
            transfer.buffer.write(8, answer)
            transfer.length = len(answer)
            self.complete(transfer)
        elif (transfer.urb.endpoint, self.configuration, self.owner) == (0x82, 1, client):
            self.pending.append(transfer)
            self.transmit()
            self.lock.notify_all()
        else:
            return errno.ENOENT
        return 0

    def answer(self, client, number, argument):
        """Gives an errno."""
        if number == REAP and self.done.get(client):
            pointer = argument.follow(0, ctypes.sizeof(c_void_p))
            transfer = self.done[client].popleft()
            call("umockdev_ioctl_data_set_ptr", pointer.handle, 0, transfer.memory.handle)
        elif not self.is_plugged:
            return errno.ENODEV
        elif number == REAP:
            return errno.EAGAIN
        elif number == SUBMIT:
            return self.submit(client, Transfer(argument))
        elif number == DISCARD:
            address = argument.read()
            transfer = next((t for t in self.pending if t.address == address), None)
            if not transfer:
                return errno.EINVAL
            self.pending.remove(transfer)
            self.complete(transfer, errno.ENOENT)
        elif number in (CLAIM, SET_CONFIGURATION) and self.owner not in (None, client):
            return errno.EBUSY
        elif number in (CLAIM, RELEASE):
            self.owner = client if number == CLAIM else None
        elif number == SET_CONFIGURATION:
            (self.configuration,) = struct.unpack("I", argument.follow(0, 4).read())
        elif number == GET_CAPABILITIES:
            argument.follow(0, 4).write(0, struct.pack("I", 0x1F))
        elif number != SET_INTERFACE:
            return errno.ENOTTY
        return 0

    def handle_ioctl(self, _handler, client, _data):
        number = call("umockdev_ioctl_client_get_request", client, result=c_ulong) & 0xFF
        with self.lock:
            argument = Memory(call("umockdev_ioctl_client_get_arg", client))
            error = self.answer(client, number, argument)
        # The mock's device file always polls as ready, so an idle client would spin.
        if error == errno.EAGAIN:
            time.sleep(0.0002)
        call("umockdev_ioctl_client_complete", client, c_long(-bool(error)), c_int(error))
        return 1


class Testbed:
    """Bus 1 of a machine, for the programs that are started with `environment`."""

    # umockdev's thread may call a board for as long as the program runs.
    boards = []

    def __enter__(self):
        self.handle = call("umockdev_testbed_new")
        self.root = Path(self.find_root())
        self.environment = {**sanitizer_environment(), "UMOCKDEV_DIR": str(self.root)}
        preloads = [self.environment.get("LD_PRELOAD"), "libumockdev-preload.so.0"]
        self.environment["LD_PRELOAD"] = " ".join(filter(None, preloads))
        self.last_address = 0
        self.add_device(ROOT_HUB, descriptors(0x1D6B, 2, [[interface(0, (9, 0, 0))]]), 1)
        return self

    def __exit__(self, *_):
        call("g_object_unref", self.handle)

    def find_root(self):
        return call("umockdev_testbed_get_root_dir", self.handle, result=c_char_p).decode()

    def next_node(self):
        return f"/dev/bus/usb/001/{self.last_address + 1:03}"

    def add_device(self, path, content, configuration):
        node = self.next_node()
        self.last_address += 1
        text = (
            f"P: {path}\nN: {node[5:]}={content.hex().upper()}\n"
            f"E: DEVNAME={node}\nE: DEVTYPE=usb_device\nE: SUBSYSTEM=usb\n"
            f"A: busnum=1\\n\nA: devnum={self.last_address}\\n\nA: speed=12\\n\n"
            f"A: bConfigurationValue={configuration}\\n\nH: descriptors={content.hex().upper()}\n"
        )
        assert call("umockdev_testbed_add_from_string", self.handle, text.encode(), 0, result=c_int)

    def plug(self, port, serial="a1", firmware=TRACE, *, product=SIMTRACE2, configuration=1):
        """A port such as 1-2.3 needs a device at 1-2, as its hub."""
        board = Board(serial, configuration)
        board.node = self.next_node()
        board.file = self.root / board.node[1:]
        hub = port.rpartition(".")[0]
        board.path = "/".join(filter(None, [ROOT_HUB, hub, port]))
        self.boards.append(board)
        call("umockdev_testbed_attach_ioctl", self.handle, board.node.encode(), board.handler, 0)
        self.add_device(board.path, descriptors(VENDOR, product, firmware), configuration)
        return board

    def unplug(self, board):
        board.is_plugged = False
        call("umockdev_testbed_remove_device", self.handle, f"/sys{board.path}".encode())
        board.fail_transfers(errno.ESHUTDOWN)

    def open_to_all(self):
        """For a program that runs as another user."""
        subprocess.run(["chmod", "-R", "a+rwX", self.root], check=True)
