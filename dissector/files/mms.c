/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Notifications of multimedia messages, and the stored messages of DF.MULTIMEDIA. */
#include "codecs/mms.h"

#include "catalogue/chain.h"

#define STATUS_USED 0x0100
#define STATUS_RECEIVED 0x0400
#define SFI_MASK 0x1f

SL_FIELD(mmsn, used, SL_BOOL, "In use");
SL_FIELD(mmsn, read, SL_BOOL, "Read");
SL_FIELD(mmsn, state, SL_ENUM, "State of the message",
         .names = SL_NAMES({0, "not retrieved"}, {1, "retrieved"}, {2, "rejected"},
                           {3, "forwarded"}));
SL_FIELD(mmsn, notification, SL_GROUP, "Notification",
         .summary = "[from {from}][, \"{subject}\"][, {size}][, {content_location}]");
SL_FIELD(mmsn, notification_data, SL_BYTES, "Notification", .flags = SL_IDENTITY);

static const SlItem notification_status[] = {
    {&f_mmsn_read, .mask = 0x0200},
    {&f_mmsn_state, .mask = 0x0c00},
    SL_END,
};

/* A reader of the record's part of a notification followed by the parts in EF.EXT8. */
static SlReader join_extension(SlReader *own, SlBytes extension)
{
    SlBytes first = sl_take(own, SL_REST);
    uint8_t *joined = sl_arena_alloc(own->decoder->arena, first.length + extension.length);

    memcpy(joined, first.data, first.length);
    memcpy(joined + first.length, extension.data, extension.length);
    return sl_reader_over(own, (SlBytes){joined, first.length + extension.length});
}

static void read_notification(SlReader *r, const SlChain *chain, bool is_wap)
{
    SlReader whole =
        chain->additional_data.length > 0 ? join_extension(r, chain->additional_data) : *r;
    bool goes_on = chain->state == SL_CHAIN_NOT_SEEN;

    if (chain->additional_data.length == 0)
        sl_skip(r, sl_left(r));
    whole.open_ended = goes_on;
    if (is_wap && sl_more_than_padding(&whole)) {
        sl_read_mms(&whole, &f_mmsn_notification);
    } else if (sl_more_than_padding(&whole)) {
        sl_read(&whole, &f_mmsn_notification_data, SL_REST);
    }
    /* Only padding shows that nothing is missing. */
    if (goes_on && !sl_more(&whole))
        r->decoder->partial = true;
    sl_close(&whole);
}

/* A free record may still hold its last notification (clause 5.3.29). */
static void read_mmsn(SlReader *r)
{
    uint64_t status = sl_uint(r, 2);

    sl_add_uint(r, &f_mmsn_used, status & STATUS_USED);
    if (status & STATUS_USED)
        sl_add_bits(r, notification_status, status);
    else
        sl_set_summary(r, "Free[, was {notification}]");

    bool is_wap = sl_peek(r, 0) & SL_MMS_WAP;
    sl_read_item(
        r, &(const SlItem){&sl_field_mms_implementation, .size = 1, .codec = sl_read_bit_table});

    SlReader own = sl_open(r, SL_ALL_BUT(1));
    SlChain chain = sl_follow_chain(r, sl_peek(r, 0));

    read_notification(&own, &chain, is_wap);
    sl_close(&own);
    sl_read_chain(r, &chain);
}

SL_LAYOUT(mmsn, .read = read_mmsn, .erased = "00xxxx(ff)|" SL_ZERO_FILLED,
          .summary = "[{read}|Unread], {state}[: {notification}][; {extension}]");

SL_FIELD(ext8, notification_part, SL_BYTES, "Part of a notification", .flags = SL_IDENTITY);

static void read_ext8(SlReader *r)
{
    sl_read_extension_record(r, &(const SlItem){&f_ext8_notification_part, .size = SL_REST});
}

SL_LAYOUT(ext8, .read = read_ext8, .erased = SL_FREE_RECORD "|" SL_ZERO_FILLED,
          .summary = "[{notification_part}|{type}][, goes on in record {next_record}]");

SL_FIELD(mml, sfi, SL_UINT, "Short identifier of the data file");
SL_FIELD(mml, file_id, SL_BYTES, "Identifier of the data file");
SL_FIELD(mml, content_tag, SL_BYTES, "Tag of the message");
SL_FIELD(mml, size, SL_UINT, "Size", .unit = "bytes");
SL_FIELD(mml, direction, SL_ENUM, "Direction",
         .names = SL_NAMES({0, "originated"}, {1, "received"}));
SL_FIELD(mml, read, SL_BOOL, "Read");
SL_FIELD(mml, forwarded, SL_BOOL, "Forwarded");
SL_FIELD(mml, sent, SL_BOOL, "Sent");
SL_FIELD(mml, read_reply_requested, SL_BOOL, "Read-reply report requested");
SL_FIELD(mml, read_reply_created, SL_BOOL, "Read-reply report created");
SL_FIELD(mml, read_reply_sent, SL_BOOL, "Read-reply report sent");
SL_FIELD(mml, read_reply_received, SL_BOOL, "Read-reply report received");
SL_FIELD(mml, delivery_report_requested, SL_BOOL, "Delivery report requested");
SL_FIELD(mml, delivery_report_allowed, SL_BOOL, "Delivery report allowed");
SL_FIELD(mml, delivery_report_received, SL_BOOL, "Delivery report received");
SL_FIELD(mml, name, SL_TEXT, "Alpha identifier", .flags = SL_IDENTITY);

static void read_data_file(SlReader *r, const SlField *field)
{
    if (sl_left(r) == 1)
        sl_add_uint(r, &f_mml_sfi, sl_u8(r) & SFI_MASK);
    else
        sl_read(r, field, 2);
}

static void read_message_status(SlReader *r, const SlField *)
{
    static const SlItem common[] = {
        {&f_mml_direction, .mask = STATUS_RECEIVED},
        {&f_mml_read, .mask = 0x0100},
        {&f_mml_forwarded, .mask = 0x0200},
        SL_END,
    };
    static const SlItem received[] = {
        {&f_mml_read_reply_requested, .mask = 0x01},
        {&f_mml_read_reply_sent, .mask = 0x02},
        {&f_mml_read_reply_created, .mask = 0x04},
        {&f_mml_delivery_report_requested, .mask = 0x08},
        {&f_mml_delivery_report_allowed, .mask = 0x10},
        SL_END,
    };
    static const SlItem originated[] = {
        {&f_mml_delivery_report_received, .mask = 0x01},
        {&f_mml_delivery_report_requested, .mask = 0x02},
        {&f_mml_read_reply_requested, .mask = 0x04},
        {&f_mml_read_reply_received, .mask = 0x08},
        {&f_mml_sent, .mask = 0x10},
        SL_END,
    };
    uint64_t status = sl_uint(r, 2);

    sl_add_bits(r, common, status);
    sl_add_bits(r, status & STATUS_RECEIVED ? received : originated, status);
}

static const SlItem descriptor_objects[] = {
    {&sl_field_mms_implementation, .tag = 0x80, .codec = sl_read_bit_table, .required = true},
    {&f_mml_file_id, .tag = 0x81, .codec = read_data_file, .required = true},
    {&f_mml_content_tag, .tag = 0x82, .required = true},
    {&f_mml_size, .tag = 0x83, .required = true},
    {.tag = 0x84, .codec = read_message_status, .required = true},
    {&f_mml_name, .tag = 0x85, .codec = sl_read_alpha, .required = true},
    SL_END,
};

static void read_mml(SlReader *r)
{
    sl_read_any_tlv(r, &(const SlItem){.tlvs = descriptor_objects});
}

SL_LAYOUT(mml, .read = read_mml,
          .summary = "[{name}, ]{direction}[, {read}][, {forwarded}][, {sent}], {size} under tag "
                     "{content_tag}");

SL_FIELD(mmdf, message, SL_BYTES, "Message", .flags = SL_IDENTITY);

/* Only EF.MML names the implementation, but every WAP message begins with its type. */
static void read_message(SlReader *r, const SlField *field)
{
    if (sl_peek(r, 0) == 0x8c)
        sl_read_mms(r, nullptr);
    else
        sl_read(r, field, SL_REST);
}

static void read_mmdf(SlReader *r)
{
    sl_read_any_tlv(r, &(const SlItem){&f_mmdf_message, .codec = read_message});
}

SL_LAYOUT(mmdf, .read = read_mmdf,
          .summary = "{message_type}[ from {from}][ to {to}][, \"{subject}\"][: {content}]");

static const SlFileSpec in_usim[] = {
    {0x6fce, "EF.MMSN", "MMS notification", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.67",
     .layout = &sl_layout_mmsn, .services = {52}, .ota = SL_OTA_YES, .initial = "000000(ff)",
     .extension = SL_EF_EXT8},
    {0x6fcf, "EF.EXT8", "Extension 8", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.68",
     .layout = &sl_layout_ext8, .services = {53}, .ota = SL_OTA_YES, .initial = SL_FREE_RECORD,
     .role = SL_EF_EXT8},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_gsm[] = {
    {0x6fce, "EF.MMSN", "MMS notification", SL_LINEAR_FIXED, .clause = "TS 51.011 10.3.51",
     .layout = &sl_layout_mmsn, .services = {57}, .ota = SL_OTA_YES, .initial = "000000(ff)",
     .extension = SL_EF_EXT8, .of_sim = true},
    {0x6fcf, "EF.EXT8", "Extension 8", SL_LINEAR_FIXED, .clause = "TS 51.011 10.3.52",
     .layout = &sl_layout_ext8, .services = {58}, .ota = SL_OTA_YES, .initial = SL_FREE_RECORD,
     .role = SL_EF_EXT8, .of_sim = true},
};
SL_CATALOGUE("MF/DF.GSM", in_gsm);

static const SlFileSpec in_telecom[] = {
    {0x5f3b, "DF.MULTIMEDIA", "Stored multimedia messages", SL_DF, .clause = "TS 31.102 4.6.3",
     .services = {67}},
};
SL_CATALOGUE("MF/DF.TELECOM", in_telecom);

static const SlFileSpec in_multimedia[] = {
    {0x4f47, "EF.MML", "Multimedia messages list", SL_BER_TLV, .clause = "TS 31.102 4.6.3.1",
     .layout = &sl_layout_mml, .services = {67}, .ota = SL_OTA_YES, .initial = "(ff)"},
    {0x4f48, "EF.MMDF", "Multimedia messages data file", SL_BER_TLV, .clause = "TS 31.102 4.6.3.2",
     .layout = &sl_layout_mmdf, .services = {67}, .ota = SL_OTA_YES, .initial = "(ff)"},
};
SL_CATALOGUE("MF/DF.TELECOM/DF.MULTIMEDIA", in_multimedia);
