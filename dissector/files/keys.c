/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The keys that the terminal keeps on the card, and the counters that limit their life. */
#include "catalogue/layout.h"
#include "codecs/bcd.h"
#include "codecs/key-set.h"

#define START_MASK 0x0fffff /* 20 bits; the half-byte above them is F */

SL_FIELD(keys, ksi, SL_UINT, "Key set identifier", .flags = SL_VOLATILE);
SL_FIELD(keys, ck, SL_BYTES, "Ciphering key", .flags = SL_SESSION_KEY);
SL_FIELD(keys, ik, SL_BYTES, "Integrity key", .flags = SL_SESSION_KEY);

static const SlItem keys[] = {
    {&f_keys_ksi, .size = 1, .codec = sl_read_key_set},
    {&f_keys_ck, .size = 16, .omit_erased = true},
    {&f_keys_ik, .size = 16, .omit_erased = true},
    SL_END,
};

SL_LAYOUT(keys, .erased = SL_ZERO_FILLED, .summary = "key set {ksi}", .items = keys);

SL_FIELD(kc, kc, SL_BYTES, "Ciphering key", .flags = SL_SESSION_KEY);
SL_FIELD(kc, cksn, SL_UINT, "Key sequence number", .flags = SL_VOLATILE);
SL_LAYOUT(kc, .erased = SL_ZERO_FILLED, .summary = "key number {cksn}",
          .items = SL_ITEMS({&f_kc_kc, .size = 8, .omit_erased = true},
                            {&f_kc_cksn, .size = 1, .codec = sl_read_key_set}));

SL_FIELD(start_hfn, start_cs, SL_UINT, "START of the CS domain", .flags = SL_VOLATILE);
SL_FIELD(start_hfn, start_ps, SL_UINT, "START of the PS domain", .flags = SL_VOLATILE);

static const SlItem start_hfn[] = {
    {.size = 3, .bits = SL_ITEMS({&f_start_hfn_start_cs, .mask = START_MASK})},
    {.size = 3, .bits = SL_ITEMS({&f_start_hfn_start_ps, .mask = START_MASK})},
    SL_END,
};

SL_LAYOUT(start_hfn, .summary = "CS {start_cs}, PS {start_ps}", .items = start_hfn);

SL_FIELD(threshold, maximum_start, SL_UINT, "Maximum value of START");
SL_LAYOUT(threshold, .summary = "START up to {maximum_start}", .ff_is_a_value = true,
          .items = SL_ITEMS({.size = 3,
                             .bits = SL_ITEMS({&f_threshold_maximum_start, .mask = START_MASK})}));

SL_FIELD(hiddenkey, key, SL_TEXT, "Key for hidden entries", .flags = SL_SECRET);

/* Unlike other digits on a card, these have the first in the high half of a byte. */
static void read_hidden_key(SlReader *r)
{
    uint8_t swapped[4] = {0};
    SlBytes key = sl_take(r, sizeof(swapped));

    for (size_t i = 0; i < key.length; i++)
        swapped[i] = (uint8_t)(key.data[i] << 4 | key.data[i] >> 4);

    const char *digits =
        sl_bcd_digits(r->decoder->arena, (SlBytes){swapped, key.length}, 0, SL_DIGITS_HEX);
    size_t count = strlen(digits);
    size_t used = (count + 1) / 2;

    if (count < 4 || !sl_bytes_erased((SlBytes){swapped + used, key.length - used}))
        sl_fault(r, "a key is 4 to 8 digits and then fillers");
    sl_expect_decimal(r, digits, "");
    sl_add_text(r, &f_hiddenkey_key, digits);
}

SL_LAYOUT(hiddenkey, .summary = "{key}", .read = read_hidden_key);

/* EF.EPSNSC */

SL_FIELD(epsnsc, ksi, SL_UINT, "Key set identifier", .flags = SL_VOLATILE);
SL_FIELD(epsnsc, kasme, SL_BYTES, "KASME", .flags = SL_SESSION_KEY);
SL_FIELD(epsnsc, uplink_count, SL_UINT, "Uplink NAS count", .flags = SL_VOLATILE);
SL_FIELD(epsnsc, downlink_count, SL_UINT, "Downlink NAS count", .flags = SL_VOLATILE);
SL_FIELD(epsnsc, ciphering, SL_ENUM, "Ciphering algorithm", .names = sl_eps_ciphering_names);
SL_FIELD(epsnsc, integrity, SL_ENUM, "Integrity algorithm", .names = sl_eps_integrity_names);

static const SlItem eps_algorithms[] = {
    {&f_epsnsc_ciphering, .mask = 0x70},
    {&f_epsnsc_integrity, .mask = 0x07},
    SL_END,
};

static const SlItem eps_context[] = {
    {&f_epsnsc_ksi, .tag = 0x80, .codec = sl_read_key_set, .required = true},
    {&f_epsnsc_kasme, .tag = 0x81, .size = 32, .optional = true, .omit_erased = true,
     .required = true},
    {&f_epsnsc_uplink_count, .tag = 0x82, .omit_erased = true, .required = true},
    {&f_epsnsc_downlink_count, .tag = 0x83, .omit_erased = true, .required = true},
    {.tag = 0x84, .bits = eps_algorithms, .omit_erased = true, .required = true},
    SL_END,
};

static void read_context(SlReader *r, const SlField *)
{
    sl_read_security_context(r, eps_context);
}

SL_LAYOUT(epsnsc,
          .summary = "key set {ksi}[, {ciphering}, {integrity}]"
                     "[, NAS counts {uplink_count} up, {downlink_count} down]",
          .items = SL_ITEMS({.tlvs = SL_ITEMS({.tag = 0xa0, .codec = read_context})}));

static const SlFileSpec in_usim[] = {
    {0x6f08, "EF.Keys", "Ciphering and integrity keys", SL_TRANSPARENT, .sfi = 0x08,
     .clause = "TS 31.102 4.2.3", .layout = &sl_layout_keys, .mandatory = true, .ota = SL_OTA_NO,
     .initial = "07(ff)", .role = SL_EF_KEYS, .size = 33},
    {0x6f09, "EF.KeysPS", "Ciphering and integrity keys for the PS domain", SL_TRANSPARENT,
     .sfi = 0x09, .clause = "TS 31.102 4.2.4", .layout = &sl_layout_keys, .mandatory = true,
     .ota = SL_OTA_NO, .initial = "07(ff)", .role = SL_EF_KEYSPS, .size = 33},
    {0x6f5b, "EF.START-HFN", "Initial values of the hyperframe number", SL_TRANSPARENT, .sfi = 0x0f,
     .clause = "TS 31.102 4.2.51", .layout = &sl_layout_start_hfn, .mandatory = true,
     .ota = SL_OTA_CAUTION, .initial = "f00000f00000", .size = 6},
    {0x6f5c, "EF.THRESHOLD", "Maximum value of START", SL_TRANSPARENT, .sfi = 0x10,
     .clause = "TS 31.102 4.2.52", .layout = &sl_layout_threshold, .mandatory = true,
     .ota = SL_OTA_YES, .size = 3},
    {0x6fc3, "EF.Hiddenkey", "Key for hidden phonebook entries", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.42", .layout = &sl_layout_hiddenkey, .ota = SL_OTA_NO,
     .initial = "(ff)"},
    {0x6fe4, "EF.EPSNSC", "EPS NAS security context", SL_LINEAR_FIXED, .sfi = 0x18,
     .clause = "TS 31.102 4.2.92", .layout = &sl_layout_epsnsc, .services = {85},
     .ota = SL_OTA_CAUTION, .initial = "(ff)", .role = SL_EF_EPSNSC},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_gsm_access[] = {
    {0x4f20, "EF.Kc", "GSM ciphering key", SL_TRANSPARENT, .sfi = 0x01,
     .clause = "TS 31.102 4.4.3.1", .layout = &sl_layout_kc, .services = {27}, .ota = SL_OTA_NO,
     .initial = "(ff)07", .size = 9},
    {0x4f52, "EF.KcGPRS", "GPRS ciphering key", SL_TRANSPARENT, .sfi = 0x02,
     .clause = "TS 31.102 4.4.3.2", .layout = &sl_layout_kc, .services = {27}, .ota = SL_OTA_NO,
     .initial = "(ff)07", .size = 9},
};
SL_CATALOGUE("MF/ADF.USIM/DF.GSM-ACCESS", in_gsm_access);

static const SlFileSpec in_gsm[] = {
    {0x6f20, "EF.Kc", "GSM ciphering key", SL_TRANSPARENT, .clause = "TS 51.011 10.3.3",
     .layout = &sl_layout_kc, .mandatory = true, .ota = SL_OTA_NO, .initial = "(ff)07", .size = 9,
     .of_sim = true},
    {0x6f52, "EF.KcGPRS", "GPRS ciphering key", SL_TRANSPARENT, .clause = "TS 51.011 10.3.32",
     .layout = &sl_layout_kc, .services = {38}, .ota = SL_OTA_NO, .initial = "(ff)07", .size = 9,
     .of_sim = true},
};
SL_CATALOGUE("MF/DF.GSM", in_gsm);
