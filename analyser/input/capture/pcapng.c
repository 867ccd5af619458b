/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The pcapng format (draft-ietf-opsawg-pcapng). libpcap refuses files whose interfaces differ in
 * link type or snapshot length, or whose sections differ in byte order; mergecap writes them.
 */
#include "input/capture/capture.h"
#include "trouble.h"

#define MAX_BLOCK_SIZE ((size_t)16 * 1024 * 1024) /* as in libpcap */
#define MAX_INTERFACES 65536
#define FRAMING_SIZE 12 /* type and length before the body, and the length again after it */
#define BYTE_ORDER_MAGIC 0x1a2b3c4d

enum {
    INTERFACE_BLOCK = 1,
    OBSOLETE_PACKET_BLOCK = 2,
    SIMPLE_PACKET_BLOCK = 3,
    ENHANCED_PACKET_BLOCK = 6,
    JOURNAL_BLOCK = 9,
    SYSTEM_CALL_BLOCK = 0x204,
    FLAGGED_SYSTEM_CALL_BLOCK = 0x208,
    SYSTEM_CALL_BLOCK_2 = 0x216,
    FLAGGED_SYSTEM_CALL_BLOCK_2 = 0x217,
    LARGE_SYSTEM_CALL_BLOCK = 0x221,
    LARGE_FLAGGED_SYSTEM_CALL_BLOCK = 0x222,
    CUSTOM_BLOCK = 0xbad,
    SECTION_BLOCK = 0x0a0d0d0a,
    LOCAL_CUSTOM_BLOCK = 0x40000bad,
};

enum {
    OPTION_RESOLUTION = 9,
    OPTION_TIME_OFFSET = 14
};

typedef struct {
    int link_type;
    uint32_t snapshot_length;
    uint64_t ticks_per_second; /* 0 if 64 bits cannot hold it */
    int64_t offset_seconds;
} Interface;

typedef struct {
    Capture *capture;
    GArray *interfaces;
    bool is_swapped;
    bool is_wanted;
} Reader;

bool is_pcapng(SlBytes magic)
{
    return sl_bytes_match(magic, "0a0d0d0a");
}

static uint16_t u16_at(const Reader *reader, const uint8_t *at)
{
    uint16_t value;

    memcpy(&value, at, sizeof(value));
    return reader->is_swapped ? __builtin_bswap16(value) : value;
}

static uint32_t u32_at(const Reader *reader, const uint8_t *at)
{
    uint32_t value;

    memcpy(&value, at, sizeof(value));
    return reader->is_swapped ? __builtin_bswap32(value) : value;
}

static uint64_t u64_at(const Reader *reader, const uint8_t *at)
{
    uint64_t value;

    memcpy(&value, at, sizeof(value));
    return reader->is_swapped ? __builtin_bswap64(value) : value;
}

static uint64_t ticks_per_second(uint8_t resolution)
{
    uint64_t ticks = 1;

    for (unsigned power = resolution & 0x7f; power > 0; power--)
        if (__builtin_mul_overflow(ticks, resolution & 0x80 ? 2 : 10, &ticks))
            return 0;
    return ticks;
}

/* Each of these gives nullptr, or what is wrong with the block. */

static const char *take_interface(Reader *reader, SlBytes body)
{
    if (body.length < 8)
        return "an interface block is too short";
    if (reader->interfaces->len == MAX_INTERFACES)
        return "a section has more than " G_STRINGIFY(MAX_INTERFACES) " interfaces";

    Interface interface = {u16_at(reader, body.data), u32_at(reader, body.data + 4), 1000000, 0};
    for (size_t at = 8; at + 4 <= body.length;) {
        uint16_t code = u16_at(reader, body.data + at);
        size_t length = u16_at(reader, body.data + at + 2);

        if (at + 4 + length > body.length)
            break;
        if (code == OPTION_RESOLUTION && length == 1)
            interface.ticks_per_second = ticks_per_second(body.data[at + 4]);
        else if (code == OPTION_TIME_OFFSET && length == 8)
            interface.offset_seconds = (int64_t)u64_at(reader, body.data + at + 4);
        at += 4 + (length + 3) / 4 * 4;
    }
    g_array_append_val(reader->interfaces, interface);
    return nullptr;
}

static int64_t time_of(const Interface *interface, uint64_t ticks)
{
    uint64_t rate = interface->ticks_per_second;
    int64_t seconds;

    if (rate == 0 || __builtin_add_overflow(ticks / rate, interface->offset_seconds, &seconds))
        return SL_NO_TIME;

    uint64_t rest = ticks % rate;
    return capture_time(seconds, rate <= UINT32_MAX
                                     ? (int64_t)(rest * 1000000000 / rate)
                                     : (int64_t)((long double)rest * 1e9L / (long double)rate));
}

static const char *take_packet(Reader *reader, uint32_t type, SlBytes body)
{
    size_t header_size = type == SIMPLE_PACKET_BLOCK ? 4 : 20;

    if (body.length < header_size)
        return "a packet block is too short";

    uint32_t number = type == ENHANCED_PACKET_BLOCK   ? u32_at(reader, body.data)
                      : type == OBSOLETE_PACKET_BLOCK ? u16_at(reader, body.data)
                                                      : 0;
    if (number >= reader->interfaces->len)
        return "a packet is of an interface that was not described";

    const Interface *interface = &g_array_index(reader->interfaces, Interface, number);
    size_t length = u32_at(reader, body.data + header_size - 4);
    size_t captured = interface->snapshot_length ? MIN(length, interface->snapshot_length) : length;
    int64_t time = SL_NO_TIME;

    if (type != SIMPLE_PACKET_BLOCK) {
        captured = u32_at(reader, body.data + 12);
        time = time_of(interface, (uint64_t)u32_at(reader, body.data + 4) << 32 |
                                      u32_at(reader, body.data + 8));
    }
    if (captured > body.length - header_size)
        return "a packet is longer than its block";
    reader->capture->is_swapped = reader->is_swapped;
    reader->is_wanted = capture_take(reader->capture, interface->link_type, time,
                                     (SlBytes){body.data + header_size, captured}, length);
    return nullptr;
}

/* A custom block starts with an enterprise number. Wireshark's entry type is always little-endian.
 */
static bool is_process_information(const Reader *reader, SlBytes body)
{
    static constexpr uint32_t WIRESHARK_ENTERPRISE_NUMBER = 32622;
    static constexpr uint32_t PROCESS_INFORMATION_ENTRY = 3;

    return body.length >= 8 && u32_at(reader, body.data) == WIRESHARK_ENTERPRISE_NUMBER &&
           sl_little_endian(body.data + 4, 4) == PROCESS_INFORMATION_ENTRY;
}

/* For a block that is no packet: whether Wireshark 5.0 gives it a frame number. */
static bool has_frame_number(const Reader *reader, uint32_t type, SlBytes body)
{
    switch (type) {
    case JOURNAL_BLOCK:
    case SYSTEM_CALL_BLOCK:
    case SYSTEM_CALL_BLOCK_2:
    case LARGE_SYSTEM_CALL_BLOCK:
    case FLAGGED_SYSTEM_CALL_BLOCK:
    case FLAGGED_SYSTEM_CALL_BLOCK_2:
    case LARGE_FLAGGED_SYSTEM_CALL_BLOCK:
        return true;
    case CUSTOM_BLOCK:
    case LOCAL_CUSTOM_BLOCK:
        return !is_process_information(reader, body);
    default:
        return false;
    }
}

static const char *take_block(Reader *reader, uint32_t type, SlBytes body)
{
    switch (type) {
    case SECTION_BLOCK:
        g_array_set_size(reader->interfaces, 0);
        return body.length >= 8 && u16_at(reader, body.data + 4) == 1
                   ? nullptr
                   : "a section is not of pcapng version 1";
    case INTERFACE_BLOCK:
        return take_interface(reader, body);
    case OBSOLETE_PACKET_BLOCK:
    case SIMPLE_PACKET_BLOCK:
    case ENHANCED_PACKET_BLOCK:
        return take_packet(reader, type, body);
    default:
        if (has_frame_number(reader, type, body)) {
            reader->capture->frame_count++;
            reader->capture->counts[TRAFFIC_OTHER]++;
        }
        return nullptr;
    }
}

static bool damaged(const Capture *capture, const char *why, GError **error)
{
    return trouble(error, "the capture is damaged at frame %u: %s", capture->frame_count + 1, why);
}

bool read_pcapng(Stream *stream, Capture *capture, GError **error)
{
    g_autoptr(GArray) interfaces = g_array_new(FALSE, FALSE, sizeof(Interface));
    Reader reader = {capture, interfaces, false, true};
    SlBytes block;

    while (reader.is_wanted && (block = stream_peek(stream, FRAMING_SIZE)).length >= FRAMING_SIZE) {
        uint32_t type = u32_at(&reader, block.data);

        if (type == SECTION_BLOCK && u32_at(&reader, block.data + 8) != BYTE_ORDER_MAGIC)
            reader.is_swapped = !reader.is_swapped;
        if (type == SECTION_BLOCK && u32_at(&reader, block.data + 8) != BYTE_ORDER_MAGIC)
            return damaged(capture, "a section has no byte-order mark", error);

        size_t size = u32_at(&reader, block.data + 4);
        if (size > MAX_BLOCK_SIZE)
            return damaged(capture, "a block is longer than 16 MiB", error);
        if (size < FRAMING_SIZE || size % 4)
            return damaged(capture, "a block has an impossible length", error);
        if (block.length < size && (block = stream_peek(stream, size)).length < size)
            break;
        if (u32_at(&reader, block.data + size - 4) != size)
            return damaged(capture, "a block's two lengths differ", error);

        const char *why = take_block(&reader, type, (SlBytes){block.data + 8, size - FRAMING_SIZE});
        if (why)
            return damaged(capture, why, error);
        stream_skip(stream, size);
    }
    return !reader.is_wanted || block.length == 0 ||
           trouble(error, "the capture is cut short in frame %u", capture->frame_count + 1);
}
