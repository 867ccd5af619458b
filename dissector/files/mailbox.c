/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Mailboxes, the messages that wait in them, and call forwarding. A record is a profile. */
#include "files/dialling.h"

#define INDICATOR_BITS 0x1f

SL_FIELD(mbi, voicemail_record, SL_UINT, "Record of the voice mailbox");
SL_FIELD(mbi, fax_record, SL_UINT, "Record of the fax mailbox");
SL_FIELD(mbi, email_record, SL_UINT, "Record of the e-mail mailbox");
SL_FIELD(mbi, other_record, SL_UINT, "Record of the other mailbox");
SL_FIELD(mbi, videomail_record, SL_UINT, "Record of the video mailbox");
static const SlItem mailboxes[] = {
    {&f_mbi_voicemail_record, .codec = sl_read_record_number},
    {&f_mbi_fax_record, .codec = sl_read_record_number},
    {&f_mbi_email_record, .codec = sl_read_record_number},
    {&f_mbi_other_record, .codec = sl_read_record_number},
    {&f_mbi_videomail_record, .codec = sl_read_record_number, .optional = true},
    SL_END,
};
SL_LAYOUT(mbi, .items = mailboxes,
          .summary = "[voicemail in record {voicemail_record}][, fax in record {fax_record}]"
                     "[, e-mail in record {email_record}][, other in record {other_record}]"
                     "[, videomail in record {videomail_record}]");

SL_FIELD(mwis, voicemail, SL_BOOL, "Voicemail waiting");
SL_FIELD(mwis, fax, SL_BOOL, "Fax waiting");
SL_FIELD(mwis, email, SL_BOOL, "E-mail waiting");
SL_FIELD(mwis, other, SL_BOOL, "Other message waiting");
SL_FIELD(mwis, videomail, SL_BOOL, "Videomail waiting");
SL_FIELD(mwis, voicemail_count, SL_UINT, "Voicemail messages");
SL_FIELD(mwis, fax_count, SL_UINT, "Fax messages");
SL_FIELD(mwis, email_count, SL_UINT, "E-mail messages");
SL_FIELD(mwis, other_count, SL_UINT, "Other messages");
SL_FIELD(mwis, videomail_count, SL_UINT, "Videomail messages");
static const SlItem waiting_bits[] = {
    {&f_mwis_voicemail, .mask = 0x01}, {&f_mwis_fax, .mask = 0x02},
    {&f_mwis_email, .mask = 0x04},     {&f_mwis_other, .mask = 0x08},
    {&f_mwis_videomail, .mask = 0x10}, SL_END,
};
static const SlItem waiting_items[] = {
    {.size = 1, .bits = waiting_bits},
    {&f_mwis_voicemail_count, .size = 1},
    {&f_mwis_fax_count, .size = 1},
    {&f_mwis_email_count, .size = 1},
    {&f_mwis_other_count, .size = 1},
    {&f_mwis_videomail_count, .size = 1, .optional = true},
    SL_END,
};

static void read_waiting(SlReader *r)
{
    if (!(sl_peek(r, 0) & INDICATOR_BITS))
        sl_set_summary(r, "no messages waiting");
    sl_read_items(r, waiting_items);
}

SL_LAYOUT(mwis, .read = read_waiting,
          .summary = "[{voicemail} ({voicemail_count})][, {fax} ({fax_count})]"
                     "[, {email} ({email_count})][, {other} ({other_count})]"
                     "[, {videomail}[ ({videomail_count})]]");

SL_FIELD(cfis, profile, SL_UINT, "Subscriber profile");
SL_FIELD(cfis, voice, SL_BOOL, "Voice forwarded");
SL_FIELD(cfis, fax, SL_BOOL, "Fax forwarded");
SL_FIELD(cfis, data, SL_BOOL, "Data teleservices forwarded");
SL_FIELD(cfis, sms, SL_BOOL, "SMS forwarded");
SL_FIELD(cfis, bearer_services, SL_BOOL, "Bearer services forwarded");
static const SlItem forwarding_bits[] = {
    {&f_cfis_voice, .mask = 0x01},
    {&f_cfis_fax, .mask = 0x02},
    {&f_cfis_data, .mask = 0x04},
    {&f_cfis_sms, .mask = 0x08},
    {&f_cfis_bearer_services, .mask = 0x10},
    SL_END,
};
static const SlItem forwarding_items[] = {
    {&f_cfis_profile, .size = 1, .omit_erased = true},
    {.size = 1, .bits = forwarding_bits},
    {.size = SL_DIALLING_NUMBER_SIZE, .codec = sl_read_dialling_number},
    SL_END,
};

static void read_forwarding(SlReader *r)
{
    if (!(sl_peek(r, 1) & INDICATOR_BITS))
        sl_set_summary(r, "nothing forwarded[, number {number}]");
    sl_read_items(r, forwarding_items);
}

SL_LAYOUT(cfis, .read = read_forwarding,
          .summary = "[{voice}][, {fax}][, {data}][, {sms}][, {bearer_services}][ to {number}]"
                     "[ ({extension})]");

static const SlFileSpec in_usim[] = {
    {0x6fc7, "EF.MBDN", "Mailbox dialling numbers", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.60",
     .layout = &sl_layout_adn, .services = {47}, .ota = SL_OTA_YES, .extension = SL_EF_EXT6},
    {0x6fc8, "EF.EXT6", "Extension 6", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.61",
     .layout = &sl_layout_ext, .ota = SL_OTA_YES, .initial = SL_FREE_RECORD, .role = SL_EF_EXT6},
    {0x6fc9, "EF.MBI", "Mailbox identifier", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.62",
     .layout = &sl_layout_mbi, .services = {47}, .ota = SL_OTA_CAUTION},
    {0x6fca, "EF.MWIS", "Message waiting indication status", SL_LINEAR_FIXED,
     .clause = "TS 31.102 4.2.63", .layout = &sl_layout_mwis, .services = {48},
     .ota = SL_OTA_CAUTION, .initial = "(00)"},
    {0x6fcb, "EF.CFIS", "Call forwarding indication status", SL_LINEAR_FIXED,
     .clause = "TS 31.102 4.2.64", .layout = &sl_layout_cfis, .services = {49},
     .ota = SL_OTA_CAUTION, .initial = "xx00(ff)", .extension = SL_EF_EXT7},
    {0x6fcc, "EF.EXT7", "Extension 7", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.65",
     .layout = &sl_layout_ext, .ota = SL_OTA_YES, .initial = SL_FREE_RECORD, .role = SL_EF_EXT7},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_gsm[] = {
    {0x6fc7, "EF.MBDN", "Mailbox dialling numbers", SL_LINEAR_FIXED, .clause = "TS 51.011 10.3.43",
     .layout = &sl_layout_adn, .services = {53}, .ota = SL_OTA_YES, .extension = SL_EF_EXT6,
     .of_sim = true},
    {0x6fc8, "EF.EXT6", "Extension 6", SL_LINEAR_FIXED, .clause = "TS 51.011 10.3.48",
     .layout = &sl_layout_ext, .ota = SL_OTA_YES, .initial = SL_FREE_RECORD, .role = SL_EF_EXT6},
    {0x6fc9, "EF.MBI", "Mailbox identifier", SL_LINEAR_FIXED, .clause = "TS 51.011 10.3.44",
     .layout = &sl_layout_mbi, .services = {53}, .ota = SL_OTA_CAUTION, .of_sim = true},
    {0x6fca, "EF.MWIS", "Message waiting indication status", SL_LINEAR_FIXED,
     .clause = "TS 51.011 10.3.45", .layout = &sl_layout_mwis, .services = {54},
     .ota = SL_OTA_CAUTION, .initial = "(00)", .of_sim = true},
    {0x6fcb, "EF.CFIS", "Call forwarding indication status", SL_LINEAR_FIXED,
     .clause = "TS 51.011 10.3.46", .layout = &sl_layout_cfis, .services = {55},
     .ota = SL_OTA_CAUTION, .initial = "xx00(ff)", .extension = SL_EF_EXT7, .of_sim = true},
    {0x6fcc, "EF.EXT7", "Extension 7", SL_LINEAR_FIXED, .clause = "TS 51.011 10.3.49",
     .layout = &sl_layout_ext, .ota = SL_OTA_YES, .initial = SL_FREE_RECORD, .role = SL_EF_EXT7},
};
SL_CATALOGUE("MF/DF.GSM", in_gsm);
