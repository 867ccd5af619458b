/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The frames of usbmon and USBPcap, and which of a bus's devices have to do with a SIM. */
#pragma once

#include "input/capture/link.h"
#include "input/capture/slot.h"

#define MAX_USB_DEVICES 1024

typedef struct Usb Usb;

bool usb_is_link_type(int link_type);

Usb *usb_new(Feed *feed);

/* Gives what still waits. */
void usb_free(Usb *usb);

/* TRAFFIC_CARRIER or TRAFFIC_USB. `is_swapped`: the frame is not in this machine's byte order. */
Traffic usb_take(Usb *usb, int link_type, SlBytes frame, bool is_swapped);
