/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/capture/mbim-uicc.h"

#define MALFORMED "its MBIM message is malformed"
#define MODEM_FAILURE "the modem reports a failure in place of an answer"

enum {
    CID_ATR = 1,
    CID_OPEN_CHANNEL = 2,
    CID_CLOSE_CHANNEL = 3,
    CID_APDU = 4,
    CID_RESET = 6,
    CID_FILE_STATUS = 8,
    CID_READ_BINARY = 9,
    CID_READ_RECORD = 10,
};

/* The status of a response, from Microsoft's "MB low level UICC access" */
enum : uint32_t {
    STATUS_SUCCESS = 0,
    STATUS_NO_LOGICAL_CHANNELS = 0x87430001,
    STATUS_SELECT_FAILED = 0x87430002,
    STATUS_INVALID_LOGICAL_CHANNEL = 0x87430003,
};

/* P1 of MANAGE CHANNEL */
enum : uint8_t {
    OPEN_CHANNEL = 0x00,
    CLOSE_CHANNEL = 0x80,
};

static constexpr uint8_t CLA_EXTENDED = 0x80;
static constexpr uint16_t SW_SUCCESS = 0x9000;

/* A buffer is a row of four-byte fields, and then the arrays that pairs of them point to. */
typedef struct {
    SlBytes bytes;
    bool is_malformed;
} Buffer;

typedef struct {
    GByteArray *command;
    SlTarget target; /* its path is empty unless the modem has selected the file itself */
    SlBytes response;
    uint16_t sw;
    bool is_presumed; /* see SlPacket */
} Exchange;

static uint32_t field(Buffer *buffer, size_t index)
{
    if (buffer->bytes.length >= 4 * (index + 1))
        return sl_little_endian(buffer->bytes.data + 4 * index, 4);
    buffer->is_malformed = true;
    return 0;
}

/* The first CIDs put the size before the offset, and the later ones after it. */
static SlBytes array(Buffer *buffer, size_t offset_index, size_t size_index)
{
    SlBytes rest = sl_bytes_from(buffer->bytes, field(buffer, offset_index));
    size_t size = field(buffer, size_index);

    buffer->is_malformed |= size > rest.length;
    return (SlBytes){rest.data, MIN(size, rest.length)};
}

/* TS 102 221 tables 10.3 and 10.4a */
static uint8_t build_class_byte(bool is_extended, uint8_t channel, bool is_secured)
{
    unsigned type = is_extended ? CLA_EXTENDED : 0;

    if (channel < 4)
        return (uint8_t)(type | (is_secured ? 0x08 : 0) | channel);
    return (uint8_t)(type | 0x40 | (is_secured ? 0x20 : 0) | (channel - 4U));
}

/* Some modems give a handle in place of the channel's number. */
static uint8_t channel_of(uint32_t handle)
{
    return (uint8_t)(handle < SL_CHANNELS ? handle : 1 + handle % (SL_CHANNELS - 1));
}

static void put_header(Exchange *exchange, SlHeader header)
{
    g_byte_array_append(exchange->command, (const uint8_t *)&header, SL_HEADER_SIZE);
}

static void put(Exchange *exchange, SlBytes bytes)
{
    g_byte_array_append(exchange->command, bytes.data, (guint)bytes.length);
}

static void read_file_request(Exchange *exchange, uint32_t id, Buffer *request)
{
    SlBytes path = array(request, 3, 4);

    exchange->target = (SlTarget){.aid = array(request, 1, 2), .path = path};
    if (path.length < 2 || path.length % 2) {
        request->is_malformed = true;
    } else if (id == CID_FILE_STATUS) {
        put_header(exchange, (SlHeader){0, SL_INS_SELECT, 0x00, 0x0c, 2});
        put(exchange, sl_bytes_from(path, path.length - 2));
    } else if (id == CID_READ_BINARY) {
        uint32_t offset = field(request, 5), size = field(request, 6);

        request->is_malformed |= offset > INT16_MAX;
        put_header(exchange, (SlHeader){0, SL_INS_READ_BINARY, offset >> 8 & 0x7f, (uint8_t)offset,
                                        size <= UINT8_MAX ? (uint8_t)size : 0});
    } else {
        uint32_t record = field(request, 5);

        request->is_malformed |= record > UINT8_MAX;
        put_header(exchange, (SlHeader){0, SL_INS_READ_RECORD, (uint8_t)record, 0x04, 0});
    }
}

/*
 * Older lpac sends STORE DATA as CLA 8X with Type 0. A modem that replaces the class gets 6EXX or
 * 6DXX from the card, so any other status word shows that it kept the host's.
 */
static bool has_kept_host_class(const Exchange *exchange)
{
    const GByteArray *command = exchange->command;
    unsigned sw1 = exchange->sw >> 8;

    return command->len > 1 && command->data[0] & CLA_EXTENDED &&
           command->data[1] == SL_INS_STORE_DATA && sw1 != 0x6d && sw1 != 0x6e;
}

/* The modem replaces the host's CLA by one built from Channel, SecureMessaging and Type. */
static void read_apdu_request(Exchange *exchange, Buffer *request, uint8_t channel)
{
    put(exchange, array(request, 4, 3));
    if (exchange->command->len > 0)
        exchange->command->data[0] = build_class_byte(
            field(request, 2) || has_kept_host_class(exchange), channel, field(request, 1));
}

static void read_request(Exchange *exchange, uint32_t id, Buffer *request, uint8_t channel)
{
    if (id == CID_OPEN_CHANNEL) {
        SlBytes aid = array(request, 1, 0);

        request->is_malformed |= aid.length > UINT8_MAX;
        put_header(exchange, (SlHeader){build_class_byte(false, channel, false), SL_INS_SELECT,
                                        0x04, (uint8_t)field(request, 2), (uint8_t)aid.length});
        put(exchange, aid);
    } else if (id == CID_CLOSE_CHANNEL) {
        put_header(exchange, (SlHeader){0, SL_INS_MANAGE_CHANNEL, CLOSE_CHANNEL, channel, 0});
    } else if (id == CID_APDU) {
        read_apdu_request(exchange, request, channel);
    } else {
        read_file_request(exchange, id, request);
    }
    request->is_malformed |= exchange->command->len == 0;
}

static void read_answer(Exchange *exchange, uint32_t id, Buffer *answer)
{
    if (id >= CID_FILE_STATUS) {
        exchange->sw = (uint16_t)(field(answer, 1) << 8 | (field(answer, 2) & 0xff));
        if (id != CID_FILE_STATUS)
            exchange->response = array(answer, 3, 4);
        return;
    }

    /* SW1 is the first byte of its field. */
    exchange->sw = GUINT16_SWAP_LE_BE((uint16_t)field(answer, 0));
    if (id == CID_OPEN_CHANNEL)
        exchange->response = array(answer, 3, 2);
    else if (id == CID_APDU)
        exchange->response = array(answer, 2, 1);
}

static void give(Slot *slot, Moment asked, Exchange *exchange, const char *damage)
{
    size_t command_length = exchange->command->len;
    const uint8_t status[] = {(uint8_t)(exchange->sw >> 8), (uint8_t)exchange->sw};

    if (!damage) {
        put(exchange, exchange->response);
        put(exchange, (SlBytes){status, sizeof(status)});
    }
    slot_give(slot, asked,
              (SlPacket){.payload = {exchange->command->data, exchange->command->len},
                         .command_length = command_length,
                         .target = exchange->target.path.length > 0 ? &exchange->target : nullptr,
                         .is_presumed = exchange->is_presumed,
                         .damage = damage});
}

/* `channel` is 0 if the card assigned none. */
static void give_manage_channel(Slot *slot, Moment asked, uint8_t p1, uint8_t channel, uint16_t sw)
{
    g_autoptr(GByteArray) command = g_byte_array_new();
    bool opens = p1 == OPEN_CHANNEL;
    Exchange exchange = {.command = command,
                         .response = {&channel, opens && channel},
                         .sw = sw,
                         .is_presumed = true};

    put_header(&exchange, (SlHeader){0, SL_INS_MANAGE_CHANNEL, p1, opens ? 0 : channel, opens});
    give(slot, asked, &exchange, sw ? nullptr : MODEM_FAILURE);
}

bool uicc_reaches_card(uint32_t id)
{
    return (id >= CID_OPEN_CHANNEL && id <= CID_APDU) ||
           (id >= CID_FILE_STATUS && id <= CID_READ_RECORD);
}

/* The modem remembers the ATR, so asking for it shows a reset only where one is expected. */
static void take_atr(Slot *slot, Buffer answer)
{
    SlBytes atr = array(&answer, 1, 0);

    if (!answer.is_malformed && atr.length > 0 && (!slot->has_traffic || slot->reset.frame))
        slot_give(slot, slot->feed->now, (SlPacket){.kind = SL_PACKET_ATR, .payload = atr});
}

static uint8_t find_unused_channel(const Uicc *uicc)
{
    uint8_t channel = 1;

    while (channel < SL_CHANNELS - 1 && uicc->is_channel_open[channel])
        channel++;
    return channel;
}

/*
 * The channel that the request uses; 0 for a file access. A failed "open channel" names none, but
 * its SELECT was not on the basic channel either.
 */
static uint8_t get_channel(const Uicc *uicc, uint32_t id, Buffer *request, Buffer *response,
                           bool has_failed)
{
    if (id == CID_OPEN_CHANNEL)
        return has_failed ? find_unused_channel(uicc) : channel_of(field(response, 1));
    return id == CID_APDU || id == CID_CLOSE_CHANNEL ? channel_of(field(request, 0)) : 0;
}

/*
 * Whether the card's status word is valid although the MBIM status is a failure. Of the two
 * commands of "open channel", only STATUS_SELECT_FAILED attributes it to the SELECT.
 */
static bool has_card_error(const Exchange *exchange, uint32_t id, uint32_t status)
{
    if (exchange->sw >> 8 == 0 || exchange->sw == SW_SUCCESS)
        return false;
    return id == CID_OPEN_CHANNEL ? status == STATUS_SELECT_FAILED
                                  : status != STATUS_INVALID_LOGICAL_CHANNEL;
}

/* `damage` is nullptr if the modem has responded with STATUS_SUCCESS. */
static void take_exchange(Uicc *uicc, const UiccRequest *request, uint32_t status, Buffer answer,
                          const char *damage)
{
    g_autoptr(GByteArray) command = g_byte_array_new();
    const uint32_t id = request->id;
    Exchange exchange = {.command = command, .is_presumed = id != CID_APDU};
    Buffer buffer = {request->buffer, false};
    uint8_t channel = get_channel(uicc, id, &buffer, &answer, damage != nullptr);
    bool has_opened = id == CID_OPEN_CHANNEL && channel && !damage;
    bool select_has_failed = id == CID_OPEN_CHANNEL && status == STATUS_SELECT_FAILED;

    read_answer(&exchange, id, &answer);
    read_request(&exchange, id, &buffer, channel);
    /* Channel 0 stands for all channels of a group, which are not told apart here. */
    if (id == CID_CLOSE_CHANNEL && channel == 0)
        return;
    if (id == CID_OPEN_CHANNEL && status == STATUS_NO_LOGICAL_CHANNELS) {
        give_manage_channel(uicc->slot, request->asked, OPEN_CHANNEL, 0,
                            exchange.sw == SW_SUCCESS ? 0 : exchange.sw);
        return;
    }

    if (!damage)
        uicc->is_channel_open[channel] = id != CID_CLOSE_CHANNEL;
    if (damage && has_card_error(&exchange, id, status))
        damage = nullptr;
    else if (!damage && answer.is_malformed)
        damage = MALFORMED;
    if (has_opened || select_has_failed)
        give_manage_channel(uicc->slot, request->asked, OPEN_CHANNEL, channel, SW_SUCCESS);
    give(uicc->slot, request->asked, &exchange, buffer.is_malformed ? MALFORMED : damage);
    if (select_has_failed)
        give_manage_channel(uicc->slot, request->asked, CLOSE_CHANNEL, channel, SW_SUCCESS);
}

static const char *describe_failure(uint32_t status)
{
    if (status == STATUS_INVALID_LOGICAL_CHANNEL)
        return "the modem did not send it: its logical channel is not open";
    return status == STATUS_SUCCESS ? nullptr : MODEM_FAILURE;
}

void uicc_take_answer(Uicc *uicc, const UiccRequest *request, uint32_t status, SlBytes answer)
{
    if (uicc_reaches_card(request->id)) {
        take_exchange(uicc, request, status, (Buffer){answer, false}, describe_failure(status));
    } else if (request->id == CID_ATR && status == STATUS_SUCCESS) {
        take_atr(uicc->slot, (Buffer){answer, false});
    } else if (request->id == CID_RESET && request->is_set && status == STATUS_SUCCESS) {
        *uicc = (Uicc){.slot = uicc->slot};
        slot_announce_reset(uicc->slot);
    }
}

void uicc_take_unanswered(Uicc *uicc, const UiccRequest *request, const char *why)
{
    if (uicc_reaches_card(request->id))
        take_exchange(uicc, request, STATUS_SUCCESS, (Buffer){0}, why);
}
