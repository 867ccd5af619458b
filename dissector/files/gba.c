/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The generic bootstrapping architecture (TS 33.220), and the MBMS keys that rest on it. */
#include "catalogue/layout.h"
#include "codecs/naf.h"
#include "codecs/plmn.h"
#include "codecs/text.h"

#define MSK_ENTRY_SIZE 8

SL_FIELD(gba, btid, SL_TEXT, "Bootstrapping transaction identifier",
         .flags = SL_IDENTITY | SL_VOLATILE);

SL_FIELD(gbabp, rand, SL_BYTES, "RAND", .flags = SL_IDENTITY | SL_VOLATILE);
SL_FIELD(gbabp, key_lifetime, SL_TEXT, "Key lifetime", .flags = SL_VOLATILE);

/* The card stores RAND, and the terminal adds the rest later (TS 31.102 5.2.20). */
static void read_gbabp(SlReader *r)
{
    static const SlItem challenge = {&f_gbabp_rand, .size = SL_LV, .omit_erased = true};
    static const SlItem transaction[] = {
        {&f_gba_btid, .size = SL_LV, .codec = sl_read_utf8},
        {&f_gbabp_key_lifetime, .size = SL_LV, .codec = sl_read_utf8},
        SL_END,
    };

    sl_read_item(r, &challenge);
    if (!sl_more(r) || sl_more_than_padding(r))
        sl_read_items(r, transaction);
}
SL_LAYOUT(gbabp, .summary = "[{btid}][, until {key_lifetime}]", .erased = "(00)",
          .read = read_gbabp);

static const SlItem naf_key[] = {
    {.tag = 0x80, .items = sl_naf_id, .omit_erased = true, .required = true},
    {&f_gba_btid, .tag = 0x81, .codec = sl_read_utf8, .required = true},
    SL_END,
};
SL_LAYOUT(gbanl, .summary = "{naf}[, B-TID {btid}]", .items = SL_ITEMS({.tlvs = naf_key}));

/* Release 18: which applet may use the keys of which NAF (TS 31.130). */
static const SlItem applet_access[] = {
    {&sl_field_aid, .size = SL_BER_LV},
    {.size = SL_BER_LV, .items = sl_naf_id},
    SL_END,
};
static const SlItem applet_objects[] = {
    {.tag = 0x80, .items = applet_access, .omit_erased = true, .required = true},
    SL_END,
};
SL_LAYOUT(ac_gbauapi, .summary = "applet {aid} for {naf}",
          .items = SL_ITEMS({.tlvs = applet_objects}));

SL_FIELD(nafkca, address, SL_TEXT, "NAF key centre", .flags = SL_HOST_NAME);
SL_LAYOUT(nafkca, .summary = "{address}", .items = SL_TEXT_OBJECT(&f_nafkca_address));

/* TS 33.246 6.3.2.1: the key domain is a PLMN; an MSK ID is a key group and a key number. */
SL_FIELD(msk, key_count, SL_UINT, "Number of keys");
SL_FIELD(msk, key, SL_GROUP, "MBMS service key", .plural = "keys",
         .summary = "group {key_group} key {key_number}");
SL_FIELD(msk, key_group, SL_UINT, "Key group");
SL_FIELD(msk, key_number, SL_UINT, "Key number");
SL_FIELD(msk, timestamp, SL_UINT, "Time stamp counter", .flags = SL_VOLATILE);
static const SlItem msk_entry[] = {
    {&f_msk_key_group, .size = 2},
    {&f_msk_key_number, .size = 2},
    {&f_msk_timestamp, .size = 4},
    SL_END,
};
SL_LAYOUT(msk, .erased = SL_WITHOUT_PLMN, .summary = "{mcc-mnc}[: {keys}]",
          .items = SL_ITEMS({.size = 3, .codec = sl_read_plmn},
                            {&f_msk_key_count, .size = 1, .omit_erased = true},
                            {&f_msk_key, .size = MSK_ENTRY_SIZE, .items = msk_entry,
                             .repeat = SL_SLOTS}));

/* TS 33.246 6.1: the initiator is the NAF's name, and the responder is the B-TID. */
SL_FIELD(muk, timestamp, SL_UINT, "Time stamp counter", .flags = SL_VOLATILE);
static const SlItem muk_id[] = {
    {&f_gba_btid, .tag = 0x80, .codec = sl_read_utf8, .required = true},
    {&sl_field_gba_naf, .tag = 0x82, .codec = sl_read_utf8, .required = true},
    SL_END,
};
static const SlItem muk_objects[] = {
    {.tag = 0xa0, .tlvs = muk_id, .required = true},
    {&f_muk_timestamp, .tag = 0x81, .required = true},
    SL_END,
};
SL_LAYOUT(muk, .summary = "{naf}[, B-TID {btid}]", .items = SL_ITEMS({.tlvs = muk_objects}));

static const SlFileSpec in_usim[] = {
    {0x6f0a, "EF.AC_GBAUAPI", "Access control to the GBA_U API", SL_LINEAR_FIXED,
     .clause = "TS 31.102 4.2.116", .layout = &sl_layout_ac_gbauapi, .services = {68},
     .optional = true},
    {0x6fd6, "EF.GBABP", "GBA bootstrapping parameters", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.79", .layout = &sl_layout_gbabp, .services = {68},
     .ota = SL_OTA_CAUTION, .initial = "(ff)"},
    {0x6fd7, "EF.MSK", "MBMS service keys list", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.80",
     .layout = &sl_layout_msk, .services = {69}, .ota = SL_OTA_CAUTION, .initial = "(ff)"},
    {0x6fd8, "EF.MUK", "MBMS user key", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.81",
     .layout = &sl_layout_muk, .services = {69}, .ota = SL_OTA_CAUTION, .initial = "(ff)"},
    {0x6fda, "EF.GBANL", "GBA NAF list", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.83",
     .layout = &sl_layout_gbanl, .services = {68}, .ota = SL_OTA_CAUTION, .initial = "(ff)"},
    {0x6fdd, "EF.NAFKCA", "NAF key centre address", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.87",
     .layout = &sl_layout_nafkca, .services = {76}, .and_service = 68, .ota = SL_OTA_CAUTION,
     .initial = "(ff)"},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_isim[] = {
    {0x6f0a, "EF.AC_GBAUAPI", "Access control to the GBA_U API", SL_LINEAR_FIXED,
     .clause = "TS 31.103 4.2.22", .layout = &sl_layout_ac_gbauapi, .services = {2},
     .optional = true},
    {0x6fd5, "EF.GBABP", "GBA bootstrapping parameters", SL_TRANSPARENT,
     .clause = "TS 31.103 4.2.9", .layout = &sl_layout_gbabp, .services = {2}, .initial = "(ff)"},
    {0x6fd7, "EF.GBANL", "GBA NAF list", SL_LINEAR_FIXED, .clause = "TS 31.103 4.2.10",
     .layout = &sl_layout_gbanl, .services = {2}, .initial = "(ff)"},
    {0x6fdd, "EF.NAFKCA", "NAF key centre address", SL_LINEAR_FIXED, .clause = "TS 31.103 4.2.11",
     .layout = &sl_layout_nafkca, .services = {4}, .and_service = 2, .initial = "(ff)"},
};
SL_CATALOGUE("MF/ADF.ISIM", in_isim);
