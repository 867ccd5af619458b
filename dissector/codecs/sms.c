/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/sms.h"

#include "codecs/address.h"
#include "codecs/text.h"
#include "codecs/timestamp.h"
#include "fields/items.h"

#define HAS_HEADER 0x40 /* TP-UDHI, in the first byte of every type */
#define FROM_MOBILE 0x04
#define MAX_USER_DATA 140
#define RESERVED_TYPE "the message type is reserved"

/* TP-MTI, and the direction that gives it its meaning. */
enum {
    DELIVER = 0,
    SUBMIT_REPORT = 1,
    STATUS_REPORT = 2,
    RESERVED = 3,
    DELIVER_REPORT = FROM_MOBILE | 0,
    SUBMIT = FROM_MOBILE | 1,
    COMMAND = FROM_MOBILE | 2,
};

/* 9.2.3.15 */
static const SlValueName statuses[] = {
    {0x00, "delivered"},
    {0x01, "forwarded, delivery not confirmed"},
    {0x02, "replaced"},
    {0x20, "still trying: congestion"},
    {0x21, "still trying: recipient busy"},
    {0x22, "still trying: no response"},
    {0x23, "still trying: service rejected"},
    {0x24, "still trying: quality of service not available"},
    {0x25, "still trying: error in the recipient"},
    {0x40, "failed: remote procedure error"},
    {0x41, "failed: incompatible destination"},
    {0x42, "failed: connection rejected"},
    {0x43, "failed: not obtainable"},
    {0x44, "failed: quality of service not available"},
    {0x45, "failed: no interworking"},
    {0x46, "failed: validity period expired"},
    {0x47, "failed: deleted by the sender"},
    {0x48, "failed: deleted by the service centre"},
    {0x49, "failed: no such message"},
    {0x60, "given up: congestion"},
    {0x61, "given up: recipient busy"},
    {0x62, "given up: no response"},
    {0x63, "given up: service rejected"},
    {0x64, "given up: quality of service not available"},
    {0x65, "given up: error in the recipient"},
    {0, nullptr},
};

/* 9.2.3.22 */
static const SlValueName failure_causes[] = {
    {0x80, "telematic interworking not supported"},
    {0x81, "type 0 not supported"},
    {0x82, "cannot replace the message"},
    {0x8f, "protocol identifier error"},
    {0x90, "alphabet not supported"},
    {0x91, "message class not supported"},
    {0x9f, "data coding scheme error"},
    {0xa0, "command cannot be actioned"},
    {0xa1, "command not supported"},
    {0xaf, "command error"},
    {0xb0, "TPDU not supported"},
    {0xc0, "service centre busy"},
    {0xc1, "no subscription"},
    {0xc2, "service centre failure"},
    {0xc3, "invalid address"},
    {0xc4, "destination barred"},
    {0xc5, "duplicate rejected"},
    {0xc6, "validity format not supported"},
    {0xc7, "validity period not supported"},
    {0xd0, "USIM storage full"},
    {0xd1, "no storage on the USIM"},
    {0xd2, "error in the mobile"},
    {0xd3, "memory capacity exceeded"},
    {0xd4, "toolkit busy"},
    {0xd5, "USIM data download error"},
    {0xff, "unspecified"},
    {0, nullptr},
};

SL_SHARED_FIELD(tpdu, SL_GROUP, "TPDU",
                .summary = "{type}[ from {originator}][ to {destination}][ for {recipient}]"
                           "[ ({header})][: {delivery_status}|: {failure_cause}|: {command}|"
                           ": {text}|: {data}]");
SL_FIELD(sms, type, SL_ENUM, "Message type",
         .names = SL_NAMES({DELIVER, "SMS-DELIVER"}, {SUBMIT_REPORT, "SMS-SUBMIT-REPORT"},
                           {STATUS_REPORT, "SMS-STATUS-REPORT"},
                           {DELIVER_REPORT, "SMS-DELIVER-REPORT"}, {SUBMIT, "SMS-SUBMIT"},
                           {COMMAND, "SMS-COMMAND"}));
SL_FIELD(sms, more_messages, SL_BOOL, "More messages are waiting");
SL_FIELD(sms, loop_prevention, SL_BOOL, "Forwarded or spawned");
SL_FIELD(sms, reject_duplicates, SL_BOOL, "Reject duplicates");
SL_FIELD(sms, status_report, SL_BOOL, "Status report requested");
SL_FIELD(sms, reply_path, SL_BOOL, "Reply path");
SL_FIELD(sms, answers_command, SL_BOOL, "Answers an SMS-COMMAND");
SL_FIELD(sms, reference, SL_UINT, "Message reference", .flags = SL_VOLATILE);
SL_FIELD(sms, originator, SL_GROUP, "Originator", .summary = "[{number}|{name}]");
SL_EXPORTED_FIELD(sms, destination, SL_GROUP, "Destination", .summary = "[{number}|{name}]");
SL_FIELD(sms, recipient, SL_GROUP, "Recipient", .summary = "[{number}|{name}]");
SL_FIELD(sms, timestamp, SL_TEXT, "Service centre time", .flags = SL_VOLATILE);
SL_FIELD(sms, discharge_time, SL_TEXT, "Discharge time", .flags = SL_VOLATILE);
SL_FIELD(sms, delivery_status, SL_ENUM, "Delivery status", .names = statuses, .flags = SL_HEX);
SL_FIELD(sms, failure_cause, SL_ENUM, "Failure cause", .names = failure_causes, .flags = SL_HEX);
SL_FIELD(sms, command, SL_ENUM, "Command",
         .names = SL_NAMES({0, "enquiry"}, {1, "cancel the status report"}, {2, "delete"},
                           {3, "enable the status report"}));
SL_FIELD(sms, message_number, SL_UINT, "Reference of the message", .flags = SL_VOLATILE);
SL_FIELD(sms, text, SL_TEXT, "Text", .flags = SL_IDENTITY);
SL_FIELD(sms, data, SL_BYTES, "User data", .flags = SL_IDENTITY, .privacy = SL_PRIVACY_CARRIER);

typedef struct {
    SlReader *r;
    const SlTpduOptions *options;
    unsigned first_byte;
} Tpdu;

/* The text begins at the first septet boundary after the header. */
static void read_packed_text(SlReader *data, size_t header_size, size_t septets, SlShifts shifts)
{
    size_t end_of_header = data->position;

    data->position -= header_size;

    SlBytes all = sl_take(data, SL_REST);
    if (data->stopped)
        return;
    sl_mark_from(data, end_of_header);
    sl_add_septets(data, &f_sms_text, all, (header_size * 8 + 6) / 7, septets, shifts);
}

static void read_user_data(const Tpdu *tpdu, SlSmsCoding coding)
{
    bool packed = coding.alphabet == SL_ALPHABET_GSM && !coding.compressed;
    size_t length = sl_u8(tpdu->r);
    size_t size = packed ? (length * 7 + 7) / 8 : length;

    if (tpdu->options->may_lack_last_byte && size == MAX_USER_DATA && sl_left(tpdu->r) == size - 1)
        size--;

    SlReader data = sl_open_stated(tpdu->r, size);
    size_t start = data.position;
    SlSmsHeader header = {0};

    if ((tpdu->first_byte & HAS_HEADER) && sl_more(&data))
        header = sl_read_sms_header(&data);
    if (tpdu->options->user_data)
        *tpdu->options->user_data =
            (SlSmsUserData){header, {data.data + data.position, sl_left(&data)}};

    bool readable = !coding.compressed && !header.security;
    if (header.security && tpdu->options->read_secured && sl_more(&data))
        tpdu->options->read_secured(&data, &header);
    else if (readable && packed && sl_more(&data))
        read_packed_text(&data, data.position - start, length, header.shifts);
    else if (readable && coding.alphabet == SL_ALPHABET_UCS2 && header.parts > 1)
        sl_read_leniently(&data, &f_sms_text, sl_read_ucs2); /* a part may end within an emoji */
    else if (readable && coding.alphabet == SL_ALPHABET_UCS2)
        sl_read_ucs2(&data, &f_sms_text);
    else if (readable && tpdu->options->packing_required)
        sl_read_gsm(&data, &f_sms_text);
    else if (sl_more(&data))
        sl_read(&data, &f_sms_data, SL_REST);
    sl_close(&data);
}

/* The fields that TP-PI announces (9.2.3.27). */
static void read_announced(const Tpdu *tpdu, unsigned indicator)
{
    SlSmsCoding coding = sl_sms_coding(0);

    if (indicator & 0x01)
        sl_read(tpdu->r, &sl_field_sms_protocol, 1);
    if (indicator & 0x02)
        coding = sl_read_sms_coding(tpdu->r);
    if (indicator & 0x04)
        read_user_data(tpdu, coding);
}

static unsigned read_parameter_indicator(SlReader *r)
{
    unsigned first = sl_u8(r);

    for (unsigned byte = first; byte & 0x80;)
        byte = sl_u8(r);
    return first;
}

static const SlItem deliver_bits[] = {
    {&f_sms_more_messages, .mask = 0x04, .inverted = true},
    {&f_sms_loop_prevention, .mask = 0x08},
    {&f_sms_status_report, .mask = 0x20},
    {&f_sms_reply_path, .mask = 0x80},
    SL_END,
};

static void read_deliver(const Tpdu *tpdu)
{
    SlReader *r = tpdu->r;

    sl_add_bits(r, deliver_bits, tpdu->first_byte);
    sl_read_sms_address(r, &f_sms_originator);
    sl_read(r, &sl_field_sms_protocol, 1);

    SlSmsCoding coding = sl_read_sms_coding(r);
    sl_read_timestamp(r, &f_sms_timestamp);
    read_user_data(tpdu, coding);
}

static const SlItem submit_bits[] = {
    {&f_sms_reject_duplicates, .mask = 0x04},
    {&f_sms_status_report, .mask = 0x20},
    {&f_sms_reply_path, .mask = 0x80},
    SL_END,
};

static void read_submit(const Tpdu *tpdu)
{
    SlReader *r = tpdu->r;

    sl_add_bits(r, submit_bits, tpdu->first_byte);
    sl_read(r, &f_sms_reference, 1);
    sl_read_sms_address(r, &sl_field_sms_destination);
    sl_read(r, &sl_field_sms_protocol, 1);

    SlSmsCoding coding = sl_read_sms_coding(r);
    sl_read_sms_validity(r, (SlValidityFormat)(tpdu->first_byte >> 3 & 0x03));
    read_user_data(tpdu, coding);
}

static const SlItem status_report_bits[] = {
    {&f_sms_more_messages, .mask = 0x04, .inverted = true},
    {&f_sms_loop_prevention, .mask = 0x08},
    {&f_sms_answers_command, .mask = 0x20},
    SL_END,
};

static const SlItem status_report_items[] = {
    {&f_sms_reference, .size = 1},
    {&f_sms_recipient, .codec = sl_read_sms_address},
    {&f_sms_timestamp, .codec = sl_read_timestamp},
    {&f_sms_discharge_time, .codec = sl_read_timestamp},
    {&f_sms_delivery_status, .size = 1},
    SL_END,
};

static void read_status_report(const Tpdu *tpdu)
{
    SlReader *r = tpdu->r;

    sl_add_bits(r, status_report_bits, tpdu->first_byte);
    sl_read_items(r, status_report_items);
    if (!sl_more_than_padding(r))
        return;

    /* EF.SMSR has no room for what the indicator announces. */
    unsigned indicator = read_parameter_indicator(r);
    if (sl_more_than_padding(r))
        read_announced(tpdu, indicator);
}

static const SlItem command_items[] = {
    {&f_sms_reference, .size = 1},
    {&sl_field_sms_protocol, .size = 1},
    {&f_sms_command, .size = 1},
    {&f_sms_message_number, .size = 1},
    {&sl_field_sms_destination, .codec = sl_read_sms_address},
    SL_END,
};

static void read_command(const Tpdu *tpdu)
{
    sl_add_uint(tpdu->r, &f_sms_status_report, tpdu->first_byte & 0x20);
    sl_read_items(tpdu->r, command_items);
    read_user_data(tpdu, (SlSmsCoding){.alphabet = SL_ALPHABET_8_BIT});
}

/* Only the report of a failure has a cause. Causes begin at 80, above any indicator in use. */
static void read_report(const Tpdu *tpdu)
{
    SlReader *r = tpdu->r;

    if (sl_peek(r, 0) >= 0x80)
        sl_read(r, &f_sms_failure_cause, 1);

    unsigned indicator = read_parameter_indicator(r);
    if (!tpdu->options->from_mobile)
        sl_read_timestamp(r, &f_sms_timestamp);
    read_announced(tpdu, indicator);
}

static bool is_whole_deliver(const Tpdu *tpdu)
{
    SlDecoder decoder = {.arena = tpdu->r->decoder->arena};
    SlReader trial = *tpdu->r;

    trial.decoder = &decoder;
    trial.group = sl_node_new_root(decoder.arena);
    read_deliver(&(Tpdu){&trial, &(SlTpduOptions){0}, tpdu->first_byte});
    return !trial.stopped && !decoder.fault;
}

void sl_read_tpdu(SlReader *r, const SlField *field, const SlTpduOptions *options)
{
    SlReader part = sl_open_group(r, field, SL_AS_NEEDED);
    Tpdu tpdu = {&part, options, sl_u8(&part)};
    unsigned type = (tpdu.first_byte & 0x03) | (options->from_mobile ? FROM_MOBILE : 0);

    if (type == RESERVED && is_whole_deliver(&tpdu)) {
        /* A mobile takes it for an SMS-DELIVER, and stores it as it came (9.2.3.1). */
        sl_flaw(&part, RESERVED_TYPE);
        type = DELIVER;
    } else if (!sl_value_name(f_sms_type.names, type)) {
        sl_fault(&part, RESERVED_TYPE);
    }
    sl_add_uint(&part, &f_sms_type, type);
    if (type == DELIVER)
        read_deliver(&tpdu);
    else if (type == SUBMIT)
        read_submit(&tpdu);
    else if (type == STATUS_REPORT)
        read_status_report(&tpdu);
    else if (type == COMMAND)
        read_command(&tpdu);
    else
        read_report(&tpdu);
    sl_close(&part);
}

void sl_read_tpdu_to_mobile(SlReader *r, const SlField *field)
{
    sl_read_tpdu(r, field, &(SlTpduOptions){.from_mobile = false});
}

SlSmsUserData sl_sms_user_data(SlArena *arena, SlBytes tpdu, bool from_mobile)
{
    SlDecoder decoder = {.arena = arena};
    SlReader r = sl_reader(&decoder, sl_node_new_root(arena), SL_IN_REQUEST, tpdu);
    SlSmsUserData found = {.data = {nullptr, 0}};

    sl_read_tpdu(&r, nullptr, &(SlTpduOptions){.from_mobile = from_mobile, .user_data = &found});
    return found;
}
