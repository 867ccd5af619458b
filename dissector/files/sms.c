/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Stored short messages, their status reports and the defaults for sending. */
#include "codecs/sms.h"

#include "catalogue/chain.h"
#include "codecs/address.h"

#define ADDRESS_SIZE 12
#define PARAMETERS_SIZE 28
#define RESERVED_INDICATORS 0xe0

enum {
    STATUS_FREE = 0,
    STATUS_READ = 1,
    STATUS_UNREAD = 3,
    STATUS_SENT = 5,
    STATUS_TO_BE_SENT = 7,
};

SL_FIELD(sms, status, SL_ENUM, "Status",
         .names = SL_NAMES({STATUS_FREE, "free"}, {STATUS_READ, "read"}, {STATUS_UNREAD, "unread"},
                           {STATUS_SENT, "sent"}, {STATUS_TO_BE_SENT, "to be sent"}));
SL_FIELD(sms, report, SL_ENUM, "Status report",
         .names = SL_NAMES({0, "not requested"}, {1, "awaited"}, {2, "received"}, {3, "stored"}));
SL_FIELD(sms, service_centre, SL_GROUP, "Service centre", .summary = "{number}");

/* TS 24.011 8.2.5.1. Phones write a length of 00 or FF for none. */
static void read_service_centre(SlReader *r, const SlField *field)
{
    if (sl_peek(r, 0) == 0xff)
        sl_skip(r, 1);
    else
        sl_read_item(r, &(const SlItem){field, .size = SL_LV, .codec = sl_read_address});
}

/* The file holds no reports, so types 0 and 1 are DELIVER and SUBMIT whatever the status says. */
static void read_message(SlReader *r, unsigned status)
{
    read_service_centre(r, &f_sms_service_centre);

    unsigned type = sl_peek(r, 0) & 0x03;
    SlTpduOptions options = {
        .from_mobile = type == 1 || (type >= 2 && status >= STATUS_SENT),
        .may_lack_last_byte = true,
    };
    sl_read_tpdu(r, &sl_field_tpdu, &options);
}

static bool holds_a_message(const SlReader *r)
{
    SlDecoder decoder = {.arena = r->decoder->arena};
    SlReader trial = *r;

    trial.decoder = &decoder;
    trial.group = sl_node_new_root(decoder.arena);
    read_message(&trial, STATUS_FREE);
    return !decoder.fault && !sl_more_than_padding(&trial);
}

/* Some cards clear a free record with zeros. */
static bool skip_zeros(SlReader *r)
{
    for (size_t i = 0; i < sl_left(r); i++)
        if (sl_peek(r, i) != 0x00)
            return false;
    sl_skip(r, sl_left(r));
    return true;
}

static void read_stored_message(SlReader *r)
{
    if (skip_zeros(r))
        return;

    unsigned byte = sl_u8(r);
    unsigned status = byte & 0x01 ? byte & 0x07 : STATUS_FREE;

    sl_add_uint(r, &f_sms_status, status);
    if (status == STATUS_SENT)
        sl_add_uint(r, &f_sms_report, byte >> 3 & 0x03);
    /* Phones often delete a message by its status alone, but a free record may hold anything. */
    if (status != STATUS_FREE || holds_a_message(r))
        read_message(r, status);
}

SL_LAYOUT(sms, .summary = "{status}[, {tpdu}]", .read = read_stored_message,
          .erased = SL_FREE_RECORD);

SL_FIELD(smsr, sms_record, SL_UINT, "Record in EF.SMS");

static void read_stored_report(SlReader *r)
{
    if (skip_zeros(r))
        return;

    unsigned record = sl_u8(r);
    if (record == 0)
        return;
    sl_add_uint(r, &f_smsr_sms_record, record);
    sl_read_tpdu_to_mobile(r, &sl_field_tpdu);
}

SL_LAYOUT(smsr, .summary = "message {sms_record}[, {tpdu}]", .read = read_stored_report,
          .erased = SL_FREE_RECORD);

static void read_coding(SlReader *r, const SlField *)
{
    sl_read_sms_coding(r);
}

static void read_validity(SlReader *r, const SlField *)
{
    sl_read_sms_validity(r, SL_VALIDITY_RELATIVE);
}

SL_FIELD(smsp, name, SL_TEXT, "Name", .flags = SL_IDENTITY);

/* In the order of the indicator's bits. */
static const SlItem parameters[] = {
    {&sl_field_sms_destination, .size = ADDRESS_SIZE, .codec = sl_read_sms_address,
     .omit_erased = true, .erased = "00(ff)"},
    {&f_sms_service_centre, .size = ADDRESS_SIZE, .codec = read_service_centre},
    {&sl_field_sms_protocol, .size = 1, .omit_erased = true},
    {.size = 1, .codec = read_coding, .omit_erased = true},
    {.size = 1, .codec = read_validity},
};

static void read_parameters(SlReader *r, const SlField *)
{
    unsigned absent = sl_u8(r);

    /* The sign of a record that was written for another length of name. */
    if ((absent & RESERVED_INDICATORS) != RESERVED_INDICATORS) {
        sl_flaw(r, "the reserved parameter indicators are not set");
        sl_set_summary(r, "[{name}, ][service centre {service_centre}|parameters out of place]");
    }
    for (size_t i = 0; i < G_N_ELEMENTS(parameters); i++, absent >>= 1) {
        if (absent & 1) {
            SlReader leftover = sl_open(r, parameters[i].size);

            sl_close(&leftover);
        } else {
            sl_read_item(r, &parameters[i]);
        }
    }
}

SL_LAYOUT(smsp, .erased = SL_ZERO_FILLED,
          .summary = "[{name}, ][service centre {service_centre}|no service centre]"
                     "[, to {destination}][, valid for {validity_minutes}]",
          .items = SL_ITEMS({&f_smsp_name, .size = SL_ALL_BUT(PARAMETERS_SIZE),
                             .codec = sl_read_alpha},
                            {.codec = read_parameters}));

SL_FIELD(smss, last_reference, SL_UINT, "Last message reference", .flags = SL_VOLATILE);
SL_FIELD(smss, memory_exceeded, SL_BOOL, "Memory capacity exceeded");
static const SlItem status_items[] = {
    {&f_smss_last_reference, .size = 1},
    {.size = 1, .bits = SL_ITEMS({&f_smss_memory_exceeded, .mask = 0x01, .inverted = true})},
    {.size = SL_REST, .reserved = true},
    SL_END,
};
SL_LAYOUT(smss, .summary = "last reference {last_reference}[, {memory_exceeded}]",
          .items = status_items);

static const SlFileSpec in_usim[] = {
    {0x6f3c, "EF.SMS", "Short messages", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.25",
     .layout = &sl_layout_sms, .role = SL_EF_SMS, .services = {10}, .ota = SL_OTA_YES,
     .initial = SL_FREE_RECORD},
    {0x6f42, "EF.SMSP", "Short message service parameters", SL_LINEAR_FIXED,
     .clause = "TS 31.102 4.2.27", .layout = &sl_layout_smsp, .services = {12}, .ota = SL_OTA_YES,
     .initial = "(ff)"},
    {0x6f43, "EF.SMSS", "SMS status", SL_TRANSPARENT, .clause = "TS 31.102 4.2.28",
     .layout = &sl_layout_smss, .services = {10}, .ota = SL_OTA_YES, .initial = "(ff)"},
    {0x6f47, "EF.SMSR", "Short message status reports", SL_LINEAR_FIXED,
     .clause = "TS 31.102 4.2.32", .layout = &sl_layout_smsr, .services = {11}, .ota = SL_OTA_YES,
     .initial = SL_FREE_RECORD},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

/* The services are those of EF.SST. */
static const SlFileSpec in_telecom[] = {
    {0x6f3c, "EF.SMS", "Short messages", SL_LINEAR_FIXED, .clause = "TS 51.011 10.5.3",
     .layout = &sl_layout_sms, .role = SL_EF_SMS, .services = {4}, .ota = SL_OTA_YES,
     .initial = SL_FREE_RECORD, .of_sim = true},
    {0x6f42, "EF.SMSP", "Short message service parameters", SL_LINEAR_FIXED,
     .clause = "TS 51.011 10.5.6", .layout = &sl_layout_smsp, .services = {12}, .ota = SL_OTA_YES,
     .initial = "(ff)", .of_sim = true},
    {0x6f43, "EF.SMSS", "SMS status", SL_TRANSPARENT, .clause = "TS 51.011 10.5.7",
     .layout = &sl_layout_smss, .services = {4}, .ota = SL_OTA_YES, .initial = "(ff)",
     .of_sim = true},
    {0x6f47, "EF.SMSR", "Short message status reports", SL_LINEAR_FIXED,
     .clause = "TS 51.011 10.5.15", .layout = &sl_layout_smsr, .services = {35}, .ota = SL_OTA_YES,
     .initial = SL_FREE_RECORD, .of_sim = true},
};
SL_CATALOGUE("MF/DF.TELECOM", in_telecom);

static const SlFileSpec in_isim[] = {
    {0x6f3c, "EF.SMS", "Short messages", SL_LINEAR_FIXED, .clause = "TS 31.103 4.2.12",
     .layout = &sl_layout_sms, .role = SL_EF_SMS, .services = {6}, .and_service = 8,
     .initial = SL_FREE_RECORD},
    {0x6f42, "EF.SMSP", "Short message service parameters", SL_LINEAR_FIXED,
     .clause = "TS 31.103 4.2.15", .layout = &sl_layout_smsp, .services = {8}, .initial = "(ff)"},
    {0x6f43, "EF.SMSS", "SMS status", SL_TRANSPARENT, .clause = "TS 31.103 4.2.13",
     .layout = &sl_layout_smss, .services = {6}, .and_service = 8, .initial = "(ff)"},
    {0x6f47, "EF.SMSR", "Short message status reports", SL_LINEAR_FIXED,
     .clause = "TS 31.103 4.2.14", .layout = &sl_layout_smsr, .services = {7}, .and_service = 8,
     .initial = SL_FREE_RECORD},
};
SL_CATALOGUE("MF/ADF.ISIM", in_isim);
