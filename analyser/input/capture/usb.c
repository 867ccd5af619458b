/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/capture/usb.h"

#include <pcap/dlt.h>
#include <pcap/usb.h>

#include "input/capture/ccid.h"
#include "input/capture/mbim.h"
#include "input/capture/simtrace.h"

/*
 * A capture may begin after the descriptors, and even inside a message, so a SIMtrace is searched
 * for in the bytes. The search ends early, lest a disk that holds such bytes be taken for one.
 */
#define MAX_SEARCH 4096

#define SETUP_SIZE 8
#define USBPCAP_HEADER_SIZE 27

enum {
    DESCRIPTOR_DEVICE = 1,
    DESCRIPTOR_CONFIGURATION = 2,
    DESCRIPTOR_INTERFACE = 4,
    DESCRIPTOR_ENDPOINT = 5,
    CLASS_CARD_READER = 0x0b,
    CLASS_VENDOR = 0xff, /* a SIMtrace, and some readers */
};

typedef struct {
    uint16_t bus, device;
    uint8_t endpoint; /* its address */
    uint8_t type;     /* usbmon and USBPcap number the types alike */
    SlBytes data;
    size_t missing;
} Transfer;

typedef struct {
    uint16_t bus, number;
    /* One bit for each endpoint. A device may have several configurations, so both can be set. */
    uint32_t of_our_classes, of_other_classes;
    Simtrace *simtrace;
    Ccid *ccid;
    Mbim *mbim;
} Device;

struct Usb {
    Feed *feed;
    GHashTable *devices;
    GPtrArray *devices_in_order;
    bool has_too_many;
};

bool usb_is_link_type(int link_type)
{
    return link_type == DLT_USB_LINUX || link_type == DLT_USB_LINUX_MMAPPED ||
           link_type == DLT_USBPCAP;
}

/* Data goes out with the submission of a transfer, and comes in with its completion. */
static bool holds_data(uint8_t endpoint, bool is_completion)
{
    return is_completion == ((endpoint & URB_TRANSFER_IN) != 0);
}

static void set_data(Transfer *transfer, SlBytes rest, size_t length)
{
    transfer->data = (SlBytes){rest.data, MIN(rest.length, length)};
    transfer->missing = length - transfer->data.length;
}

static bool parse_usbmon(SlBytes frame, size_t header_size, bool is_swapped, Transfer *transfer)
{
    pcap_usb_header header; /* the longer form begins with the same */

    if (frame.length < header_size)
        return false;
    memcpy(&header, frame.data, sizeof(header));
    *transfer = (Transfer){
        .bus = (uint16_t)(is_swapped ? GUINT16_SWAP_LE_BE(header.bus_id) : header.bus_id),
        .device = header.device_address,
        .endpoint = header.endpoint_number & 0x8f,
        .type = header.transfer_type};
    if (header.event_type != URB_ERROR &&
        holds_data(transfer->endpoint, header.event_type == URB_COMPLETE))
        set_data(transfer, sl_bytes_from(frame, header_size),
                 is_swapped ? GUINT32_SWAP_LE_BE(header.urb_len) : header.urb_len);
    return true;
}

/* Header length (2), id (8), status (4), function (2), direction, bus (2), device (2), endpoint,
 * type, data length (4); for a control transfer, its stage. */
static bool parse_usbpcap(SlBytes frame, Transfer *transfer)
{
    size_t header_size = frame.length >= USBPCAP_HEADER_SIZE ? sl_little_endian(frame.data, 2) : 0;

    if (header_size < USBPCAP_HEADER_SIZE || header_size > frame.length)
        return false;
    *transfer = (Transfer){.bus = (uint16_t)sl_little_endian(frame.data + 17, 2),
                           .device = (uint16_t)sl_little_endian(frame.data + 19, 2),
                           .endpoint = frame.data[21] & 0x8f,
                           .type = frame.data[22]};
    if (transfer->type == URB_CONTROL || holds_data(transfer->endpoint, frame.data[16] & 1))
        set_data(transfer, sl_bytes_from(frame, header_size), sl_little_endian(frame.data + 23, 4));
    if (transfer->type == URB_CONTROL && header_size > USBPCAP_HEADER_SIZE &&
        frame.data[USBPCAP_HEADER_SIZE] == 0)
        transfer->data = sl_bytes_from(transfer->data, SETUP_SIZE);
    return true;
}

static void free_device(gpointer data)
{
    Device *device = data;

    if (device->simtrace)
        simtrace_finish(device->simtrace);
    g_clear_pointer(&device->simtrace, simtrace_free);
    g_clear_pointer(&device->ccid, ccid_free);
    g_clear_pointer(&device->mbim, mbim_free);
    g_free(device);
}

Usb *usb_new(Feed *feed)
{
    Usb *usb = g_new0(Usb, 1);

    usb->feed = feed;
    usb->devices = g_hash_table_new(nullptr, nullptr);
    usb->devices_in_order = g_ptr_array_new_with_free_func(free_device);
    return usb;
}

void usb_free(Usb *usb)
{
    g_ptr_array_unref(usb->devices_in_order);
    g_hash_table_unref(usb->devices);
    g_free(usb);
}

/* nullptr past the limit. */
static Device *find_device(Usb *usb, const Transfer *transfer)
{
    gpointer key = GUINT_TO_POINTER((uint32_t)transfer->bus << 16 | transfer->device);
    Device *device = g_hash_table_lookup(usb->devices, key);

    if (device)
        return device;
    if (usb->devices_in_order->len == MAX_USB_DEVICES) {
        if (!usb->has_too_many)
            SINK_NOTIFY(usb->feed->sink, report_notice,
                        "the capture has more than %d USB devices; further ones are passed over",
                        MAX_USB_DEVICES);
        usb->has_too_many = true;
        return nullptr;
    }
    device = g_new0(Device, 1);
    device->bus = transfer->bus;
    device->number = transfer->device;
    g_hash_table_insert(usb->devices, key, device);
    g_ptr_array_add(usb->devices_in_order, device);
    return device;
}

static uint32_t bit_of(uint8_t endpoint)
{
    return UINT32_C(1) << ((endpoint & 0x0f) + (endpoint & URB_TRANSFER_IN ? 16 : 0));
}

static void take_descriptors(Device *device, SlBytes bytes)
{
    uint8_t class = CLASS_VENDOR;

    /* Another device may have got this address. */
    if (bytes.length == 18 && bytes.data[0] == 18 && bytes.data[1] == DESCRIPTOR_DEVICE) {
        device->of_our_classes = device->of_other_classes = 0;
        if (device->simtrace && !simtrace_is_recognised(device->simtrace))
            g_clear_pointer(&device->simtrace, simtrace_free);
    }
    if (bytes.length < 9 || bytes.data[0] != 9 || bytes.data[1] != DESCRIPTOR_CONFIGURATION)
        return;
    for (; bytes.length >= 7 && bytes.data[0] > 0; bytes = sl_bytes_from(bytes, bytes.data[0])) {
        if (bytes.data[1] == DESCRIPTOR_INTERFACE)
            class = bytes.data[5];
        else if (bytes.data[1] == DESCRIPTOR_ENDPOINT &&
                 (class == CLASS_CARD_READER || class == CLASS_VENDOR))
            device->of_our_classes |= bit_of(bytes.data[2]);
        else if (bytes.data[1] == DESCRIPTOR_ENDPOINT)
            device->of_other_classes |= bit_of(bytes.data[2]);
    }
}

static bool take_control(Usb *usb, Device *device, const Transfer *transfer)
{
    if (!mbim_is_message(transfer->data, transfer->missing)) {
        if (transfer->endpoint & URB_TRANSFER_IN)
            take_descriptors(device, transfer->data);
        return false;
    }
    if (!device->mbim)
        device->mbim = mbim_new(usb->feed, device->bus, device->number);
    return mbim_feed(device->mbim, transfer->data, transfer->missing);
}

static bool is_simtrace(const Device *device)
{
    return device->simtrace && simtrace_is_recognised(device->simtrace);
}

static bool is_reader(const Device *device)
{
    return device->ccid && ccid_is_recognised(device->ccid);
}

/* Until a device is known, its transfers go to both parsers. */
static void take_stream(Usb *usb, Device *device, const Transfer *transfer)
{
    static const char cut[] = "the capture holds only the beginning of a USB transfer";
    uint8_t endpoint = transfer->endpoint;

    if (!is_simtrace(device) && transfer->type == URB_BULK) {
        if (!device->ccid)
            device->ccid = ccid_new(usb->feed, device->bus, device->number);
        if (transfer->data.length > 0)
            ccid_feed(device->ccid, endpoint, transfer->data);
        if (transfer->missing > 0)
            ccid_report_gap(device->ccid, endpoint, cut);
    }
    if (is_reader(device))
        return;
    if (!device->simtrace)
        device->simtrace = simtrace_new(usb->feed, device->bus, device->number);
    if (is_simtrace(device) || simtrace_count_skipped(device->simtrace) < MAX_SEARCH) {
        simtrace_feed(device->simtrace, endpoint, transfer->data);
        if (transfer->missing > 0)
            simtrace_report_gap(device->simtrace, endpoint, cut);
    }
}

Traffic usb_take(Usb *usb, int link_type, SlBytes frame, bool is_swapped)
{
    size_t usbmon_size =
        link_type == DLT_USB_LINUX ? sizeof(pcap_usb_header) : sizeof(pcap_usb_header_mmapped);
    Transfer transfer = {0};

    if (link_type == DLT_USBPCAP ? !parse_usbpcap(frame, &transfer)
                                 : !parse_usbmon(frame, usbmon_size, is_swapped, &transfer))
        return TRAFFIC_USB;

    Device *device = find_device(usb, &transfer);
    if (!device)
        return TRAFFIC_USB;
    if (transfer.type == URB_CONTROL)
        return take_control(usb, device, &transfer) ? TRAFFIC_CARRIER : TRAFFIC_USB;
    if ((transfer.type != URB_BULK && transfer.type != URB_INTERRUPT) ||
        device->of_other_classes & ~device->of_our_classes & bit_of(transfer.endpoint))
        return TRAFFIC_USB;
    if (transfer.data.length + transfer.missing > 0)
        take_stream(usb, device, &transfer);
    return is_simtrace(device) || is_reader(device) ? TRAFFIC_CARRIER : TRAFFIC_USB;
}
