/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/capture/mbim.h"

#include "input/capture/mbim-uicc.h"

#define TYPE_COMMAND 0x00000003U
#define TYPE_DONE 0x80000003U
#define MAX_MESSAGE_SIZE ((size_t)128 * 1024)

/* Every field has four bytes, the least significant first (MBIM 1.0 clause 9). */
enum {
    AT_LENGTH = 4,
    AT_TRANSACTION = 8,
    AT_FRAGMENT_COUNT = 12,
    AT_FRAGMENT_NUMBER = 16,
    AT_SERVICE = 20, /* from here on, a message is spread over its fragments */
    AT_COMMAND_ID = 36,
    AT_STATUS = 40, /* in a command: query or set */
    AT_BUFFER = 48,
};

static const uint8_t uicc_service[] = {0xc2, 0xf6, 0x58, 0x8e, 0xf0, 0x37, 0x4b, 0xc9,
                                       0x86, 0x65, 0xf4, 0xd4, 0x4b, 0xd0, 0x93, 0x67};

typedef struct {
    GByteArray *bytes;
    Moment began;
    uint32_t next_fragment;
} Message;

struct Mbim {
    Uicc uicc;
    Message unfinished[2]; /* a command and an answer; `bytes` is nullptr if none */
    GArray *requests;      /* of Message, the oldest first */
};

static uint32_t field(const uint8_t *message, size_t at)
{
    return sl_little_endian(message + at, 4);
}

static SlBytes buffer_of(const Message *message)
{
    return sl_bytes_from((SlBytes){message->bytes->data, message->bytes->len}, AT_BUFFER);
}

static UiccRequest request_of(const Message *command)
{
    return (UiccRequest){field(command->bytes->data, AT_COMMAND_ID),
                         field(command->bytes->data, AT_STATUS) != 0, buffer_of(command),
                         command->began};
}

static void clear_message(void *message)
{
    g_clear_pointer(&((Message *)message)->bytes, g_byte_array_unref);
}

bool mbim_is_message(SlBytes bytes, size_t missing)
{
    return bytes.length >= AT_SERVICE &&
           (field(bytes.data, 0) == TYPE_COMMAND || field(bytes.data, 0) == TYPE_DONE) &&
           field(bytes.data, AT_LENGTH) == bytes.length + missing &&
           field(bytes.data, AT_FRAGMENT_NUMBER) < field(bytes.data, AT_FRAGMENT_COUNT);
}

Mbim *mbim_new(Feed *feed, unsigned bus, unsigned device)
{
    Mbim *mbim = g_new0(Mbim, 1);

    mbim->uicc.slot = slot_new(feed, "usb%u.%u.0:0", bus, device);
    mbim->uicc.slot->misses_traffic = true;
    mbim->requests = g_array_new(FALSE, FALSE, sizeof(Message));
    g_array_set_clear_func(mbim->requests, clear_message);
    return mbim;
}

/* The number of requests if none has this transaction. */
static guint find_request(const Mbim *mbim, const Message *message)
{
    guint i = 0;

    while (i < mbim->requests->len &&
           field(g_array_index(mbim->requests, Message, i).bytes->data, AT_TRANSACTION) !=
               field(message->bytes->data, AT_TRANSACTION))
        i++;
    return i;
}

static void abandon_request(Mbim *mbim, guint index)
{
    UiccRequest request = request_of(&g_array_index(mbim->requests, Message, index));

    uicc_take_unanswered(&mbim->uicc, &request, "the capture has no answer to it");
    g_array_remove_index(mbim->requests, index);
}

static void take_command(Mbim *mbim, Message *command)
{
    guint earlier = find_request(mbim, command);

    if (earlier < mbim->requests->len)
        abandon_request(mbim, earlier);
    else if (mbim->requests->len == MAX_MBIM_REQUESTS)
        abandon_request(mbim, 0);
    g_array_append_val(mbim->requests, *command);
    command->bytes = nullptr;
}

static void take_answer(Mbim *mbim, const Message *answer)
{
    guint index = find_request(mbim, answer);
    uint32_t id = field(answer->bytes->data, AT_COMMAND_ID);

    if (index < mbim->requests->len) {
        UiccRequest request = request_of(&g_array_index(mbim->requests, Message, index));

        if (request.id == id) {
            uicc_take_answer(&mbim->uicc, &request, field(answer->bytes->data, AT_STATUS),
                             buffer_of(answer));
            g_array_remove_index(mbim->requests, index);
            return;
        }
    }
    if (mbim->uicc.slot->has_traffic && uicc_reaches_card(id))
        slot_report_gap(mbim->uicc.slot, "the capture lacks the command that was answered here");
}

static void drop_unfinished(Mbim *mbim, Message *message, const char *why)
{
    guint index = find_request(mbim, message);

    if (field(message->bytes->data, 0) == TYPE_DONE && index < mbim->requests->len)
        g_array_remove_index(mbim->requests, index);
    slot_report_gap(mbim->uicc.slot, why);
    clear_message(message);
}

bool mbim_feed(Mbim *mbim, SlBytes bytes, size_t missing)
{
    bool is_answer = field(bytes.data, 0) == TYPE_DONE;
    uint32_t number = field(bytes.data, AT_FRAGMENT_NUMBER);
    Message *message = &mbim->unfinished[is_answer];

    /* The fragments of one message are sent in order, with no others between them. */
    if (message->bytes &&
        (number != message->next_fragment ||
         field(bytes.data, AT_TRANSACTION) != field(message->bytes->data, AT_TRANSACTION)))
        drop_unfinished(mbim, message, "a fragment of an MBIM message is missing");
    if (!message->bytes) {
        if (number > 0 || bytes.length < AT_BUFFER ||
            memcmp(bytes.data + AT_SERVICE, uicc_service, sizeof(uicc_service)) != 0)
            return false;
        *message = (Message){g_byte_array_new(), mbim->uicc.slot->feed->now, 0};
    }

    SlBytes part = sl_bytes_from(bytes, number > 0 ? AT_SERVICE : 0);
    g_byte_array_append(message->bytes, part.data, (guint)part.length);
    if (missing > 0) {
        drop_unfinished(mbim, message, "the capture holds only the beginning of an MBIM message");
    } else if (message->bytes->len > MAX_MESSAGE_SIZE) {
        drop_unfinished(mbim, message, "an MBIM message is longer than 128 KiB");
    } else if (++message->next_fragment == field(bytes.data, AT_FRAGMENT_COUNT)) {
        if (is_answer)
            take_answer(mbim, message);
        else
            take_command(mbim, message);
        clear_message(message);
    }
    return true;
}

void mbim_free(Mbim *mbim)
{
    for (size_t i = 0; i < G_N_ELEMENTS(mbim->unfinished); i++)
        if (mbim->unfinished[i].bytes)
            drop_unfinished(mbim, &mbim->unfinished[i], "a fragment of an MBIM message is missing");
    while (mbim->requests->len > 0)
        abandon_request(mbim, 0);
    slot_finish(mbim->uicc.slot);
    slot_free(mbim->uicc.slot);
    g_array_unref(mbim->requests);
    g_free(mbim);
}
