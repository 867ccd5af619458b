/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Where live frames come from: a UDP socket, a network interface, or a SIMtrace2 on USB. */
#pragma once

#include <pcap/pcap.h>

#include "live/endpoint.h"

#define TAP_MAX_FRAME 262144

/* What the kernel is asked to hold while simlens is not running. */
#define TAP_BUFFER_SIZE (16 * 1024 * 1024)

typedef struct {
    struct pcap_pkthdr header;
    const uint8_t *data; /* until the next read; nullptr if no frame is waiting */
} Frame;

typedef struct Tap Tap;
struct Tap {
    char *name;
    int descriptor; /* to poll */
    int link_type;
    int latency; /* milliseconds for which the kernel may keep a frame back */
    bool (*read)(Tap *tap, Frame *frame, GError **error); /* never waits */
    void (*close)(Tap *tap);

    /* These may be nullptr. */
    void (*wait)(Tap *tap, int milliseconds); /* in place of polling the descriptor */
    void (*stop)(Tap *tap);                   /* lets read() give all that was held back */
    unsigned (*count_drops)(Tap *tap);

    GQueue news; /* messages for the user, which the tap's thread may not print itself */
};

/* Datagrams get IP and UDP headers, with `port` as their destination. */
Tap *tap_open_socket(const Endpoint *address, uint16_t port, GError **error);

Tap *tap_open_interface(const char *name, uint16_t port, GError **error);

/*
 * `board` is a USB port, a serial number, or nullptr for the only one. The frames are GSMTAP to
 * `port`. A board that is unplugged later is waited for.
 */
Tap *tap_open_usb(const char *board, bool may_be_absent, uint16_t port, GError **error);

/* Returns early if there may be a frame to read. */
void tap_wait(Tap *tap, int milliseconds);

void tap_tell(Tap *tap, const char *format, ...) G_GNUC_PRINTF(2, 3);

void tap_free(Tap *tap);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Tap, tap_free)
