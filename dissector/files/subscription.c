/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Who the subscriber is, and what the terminal is to allow them. */
#include "files/subscription.h"
#include "catalogue/layout.h"
#include "codecs/bcd.h"
#include "codecs/imsi.h"
#include "codecs/plmn.h"
#include "codecs/text.h"

#define MCC_LENGTH 3
#define AD_MNC_LENGTH_OFFSET 3
#define AD_MNC_LENGTH_MASK 0x0f
#define MODE_SPECIFIC_FACILITIES 0x01
#define MODE_MANUFACTURER 0x02

/* EF.IMSI */

/* Only EF.AD tells where the MNC ends. 0 if it has not. */
static size_t known_mnc_length(const SlReader *r)
{
    SlBytes ad = sl_lookup(r, SL_EF_AD, 0);
    size_t length =
        ad.length > AD_MNC_LENGTH_OFFSET ? ad.data[AD_MNC_LENGTH_OFFSET] & AD_MNC_LENGTH_MASK : 0;

    return length == 2 || length == 3 ? length : 0;
}

static void add_digits(SlReader *r, const SlField *field, const char *digits, size_t count)
{
    char *text = sl_arena_alloc(r->decoder->arena, count + 1);

    g_strlcpy(text, digits, count + 1);
    sl_add_text(r, field, text);
}

static void read_imsi(SlReader *r)
{
    SlReader identity = sl_open(r, SL_LV);
    const char *digits = sl_read_imsi_digits(&identity);
    size_t mnc_length = known_mnc_length(r);

    if (digits[0] != '\0') {
        add_digits(&identity, &sl_field_mcc, digits, MCC_LENGTH);
        if (mnc_length)
            add_digits(&identity, &sl_field_mnc, digits + MCC_LENGTH, mnc_length);
    }
    sl_close(&identity);
}

SL_LAYOUT(imsi, .summary = "{imsi}[ ({mcc-mnc})| (MCC {mcc})]", .read = read_imsi,
          .erased = "xx(ff)");

/* EF.AD */

const SlValueName sl_operation_modes[] = {
    {0x00, "normal"},
    {0x01, "normal with specific facilities"},
    {0x02, "maintenance"},
    {0x04, "cell test"},
    {0x80, "type approval"},
    {0x81, "type approval with specific facilities"},
    {0, nullptr},
};

SL_FIELD(ad, operation_mode, SL_ENUM, "Operation mode", .names = sl_operation_modes);
SL_FIELD(ad, manufacturer_data, SL_BYTES, "Manufacturer's information", .flags = SL_IDENTITY);
SL_FIELD(ad, ciphering_indicator, SL_BOOL, "Ciphering indicator");
SL_FIELD(ad, operator_csgs_only, SL_BOOL, "Show only the operator's CSGs");
SL_FIELD(ad, prose_public_safety, SL_BOOL, "ProSe for public safety");
SL_FIELD(ad, extended_drx, SL_BOOL, "UICC may rest in extended DRX");
SL_FIELD(ad, prose_5g, SL_BOOL, "5G ProSe");
SL_EXPORTED_FIELD(ad, mnc_length, SL_UINT, "MNC length");

static const SlItem usim_facilities[] = {
    {&f_ad_ciphering_indicator, .mask = 0x01},
    {&f_ad_operator_csgs_only, .mask = 0x02},
    {&f_ad_prose_public_safety, .mask = 0x04},
    {&f_ad_extended_drx, .mask = 0x08},
    {&f_ad_prose_5g, .mask = 0x10},
    SL_END,
};
static const SlItem sim_facilities[] = {{&f_ad_ciphering_indicator, .mask = 0x01}, SL_END};
static const SlItem mnc_length[] = {{&sl_field_ad_mnc_length, .mask = AD_MNC_LENGTH_MASK}, SL_END};

#define AD_SUMMARY "{operation_mode}[, MNC length {mnc_length}]"

static void read_ad(SlReader *r, bool usim)
{
    uint64_t mode = sl_read(r, &f_ad_operation_mode, 1);

    /* Only these modes put the facilities in force; in others, FF is just an unused byte. */
    if (mode & MODE_SPECIFIC_FACILITIES)
        sl_set_summary(r, AD_SUMMARY "[, {ciphering_indicator}][, {operator_csgs_only}]"
                                     "[, {prose_public_safety}][, {extended_drx}][, {prose_5g}]");
    if (mode & MODE_MANUFACTURER) {
        sl_read(r, &f_ad_manufacturer_data, 2);
    } else {
        sl_read_item(r, &(SlItem){.size = 1, .reserved = true});
        sl_read_item(r, &(SlItem){.size = 1,
                                  .bits = usim ? usim_facilities : sim_facilities,
                                  .omit_erased = !(mode & MODE_SPECIFIC_FACILITIES)});
    }
    sl_read_item(r,
                 &(SlItem){.size = 1, .bits = mnc_length, .optional = !usim, .omit_erased = !usim});
    sl_read_item(r, &(SlItem){.size = SL_REST, .reserved = true, .optional = true});
}

static void read_usim_ad(SlReader *r)
{
    read_ad(r, true);
}

static void read_sim_ad(SlReader *r)
{
    read_ad(r, false);
}

SL_LAYOUT(ad, .summary = AD_SUMMARY, .read = read_usim_ad);
SL_LAYOUT(gsm_ad, .summary = AD_SUMMARY, .read = read_sim_ad);

/* EF.ACC, with the names of TS 22.011 clause 4.2 */

static const SlValueName access_classes[] = {
    {0, "ordinary"},
    {1, "ordinary"},
    {2, "ordinary"},
    {3, "ordinary"},
    {4, "ordinary"},
    {5, "ordinary"},
    {6, "ordinary"},
    {7, "ordinary"},
    {8, "ordinary"},
    {9, "ordinary"},
    {10, "reserved"},
    {11, "PLMN use"},
    {12, "security services"},
    {13, "public utilities"},
    {14, "emergency services"},
    {15, "PLMN staff"},
    {0, nullptr},
};

SL_FIELD(acc, class, SL_NUMBERED, "Access class", .names = access_classes, .plural = "classes");

static void read_acc(SlReader *r)
{
    unsigned bits = (unsigned)sl_uint(r, 2);

    sl_add_list(r, &f_acc_class);
    for (; bits; bits &= bits - 1)
        sl_add_uint(r, &f_acc_class, (unsigned)__builtin_ctz(bits));
}

SL_LAYOUT(acc, .summary = "[class {=classes}|no class]", .read = read_acc, .ff_is_a_value = true);

/* EF.ECC, with the categories of TS 24.008 clause 10.5.4.33 */

static const SlValueName emergency_categories[] = {
    {1, "police"},          {2, "ambulance"},    {3, "fire brigade"},    {4, "marine guard"},
    {5, "mountain rescue"}, {6, "manual eCall"}, {7, "automatic eCall"}, {0, nullptr},
};

SL_FIELD(ecc, code, SL_TEXT, "Emergency call code");
SL_FIELD(ecc, name, SL_TEXT, "Name");
SL_FIELD(ecc, category, SL_NUMBERED, "Category", .names = emergency_categories,
         .plural = "categories");

static const SlItem ecc[] = {
    {&f_ecc_code, .size = 3, .codec = sl_read_dialling_digits},
    {&f_ecc_name, .size = SL_ALL_BUT(1), .codec = sl_read_alpha},
    {&f_ecc_category, .size = 1, .codec = sl_read_bit_table, .omit_erased = true},
    SL_END,
};

SL_LAYOUT(ecc, .summary = "{code}[ {name}][ ({categories})]", .items = ecc,
          .erased = "ffffff(ff)xx|" SL_ZERO_FILLED);

SL_FIELD(gsm_ecc, code, SL_TEXT, "Emergency call code", .plural = "codes");
SL_LAYOUT(gsm_ecc, .erased = SL_ZERO_FILLED, .summary = "{codes}",
          .items = SL_ITEMS({&f_gsm_ecc_code, .size = 3, .codec = sl_read_dialling_digits,
                             .repeat = SL_SLOTS}));

/* EF.ACL */

SL_FIELD(acl, count, SL_UINT, "Number of APNs");
SL_FIELD(acl, apn, SL_GROUP, "Allowed APN", .plural = "apns",
         .summary = "[{name}|{network_provided}]");
SL_FIELD(acl, name, SL_TEXT, "APN or DNN", .privacy = SL_PRIVACY_APN);
SL_FIELD(acl, network_provided, SL_BOOL, "The network's choice");

static void read_apn(SlReader *r, const SlField *field)
{
    sl_enter(r, field);
    if (sl_more(r)) {
        sl_read_labels(r, &f_acl_name);
    } else {
        sl_mark_from(r, r->start);
        sl_add_uint(r, &f_acl_network_provided, true);
    }
}

static const SlItem acl[] = {
    {&f_acl_count, .size = 1},
    {.tlvs = SL_ITEMS({&f_acl_apn, .tag = 0xdd, .codec = read_apn})},
    SL_END,
};

SL_LAYOUT(acl, .summary = "{apns}", .items = acl, .erased = "00(ff)|" SL_ZERO_FILLED);

static const SlFileSpec in_usim[] = {
    /* Not mandatory: with service 130 the subscriber has another kind of identity. */
    {0x6f07, "EF.IMSI", "International mobile subscriber identity", SL_TRANSPARENT, .sfi = 0x07,
     .clause = "TS 31.102 4.2.2", .layout = &sl_layout_imsi, .ota = SL_OTA_CAUTION,
     .role = SL_EF_IMSI, .size = 9},
    {0x6f57, "EF.ACL", "Access point name control list", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.48", .layout = &sl_layout_acl, .services = {35}, .ota = SL_OTA_YES,
     .initial = "00(ff)"},
    {0x6f78, "EF.ACC", "Access control class", SL_TRANSPARENT, .sfi = 0x06,
     .clause = "TS 31.102 4.2.15", .layout = &sl_layout_acc, .mandatory = true,
     .ota = SL_OTA_CAUTION, .role = SL_EF_ACC, .size = 2},
    {0x6fad, "EF.AD", "Administrative data", SL_TRANSPARENT, .sfi = 0x03,
     .clause = "TS 31.102 4.2.18", .layout = &sl_layout_ad, .mandatory = true,
     .ota = SL_OTA_CAUTION, .role = SL_EF_AD},
    {0x6fb7, "EF.ECC", "Emergency call codes", SL_LINEAR_FIXED, .sfi = 0x01,
     .clause = "TS 31.102 4.2.21", .layout = &sl_layout_ecc, .mandatory = true,
     .ota = SL_OTA_CAUTION, .role = SL_EF_ECC},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_hpsim[] = {
    {0x6f07, "EF.IMSI", "International mobile subscriber identity", SL_TRANSPARENT, .sfi = 0x07,
     .clause = "TS 31.104 4.2", .layout = &sl_layout_imsi, .role = SL_EF_IMSI, .size = 9},
    {0x6fad, "EF.AD", "Administrative data", SL_TRANSPARENT, .sfi = 0x03, .clause = "TS 31.104 4.2",
     .layout = &sl_layout_ad, .role = SL_EF_AD},
};
SL_CATALOGUE("MF/ADF.HPSIM", in_hpsim);

static const SlFileSpec in_gsm[] = {
    {0x6f07, "EF.IMSI", "International mobile subscriber identity", SL_TRANSPARENT,
     .clause = "TS 51.011 10.3.2", .layout = &sl_layout_imsi, .mandatory = true,
     .ota = SL_OTA_CAUTION, .role = SL_EF_IMSI, .size = 9, .of_sim = true},
    {0x6f78, "EF.ACC", "Access control class", SL_TRANSPARENT, .clause = "TS 51.011 10.3.15",
     .layout = &sl_layout_acc, .mandatory = true, .ota = SL_OTA_CAUTION, .role = SL_EF_ACC,
     .size = 2, .of_sim = true},
    {0x6fad, "EF.AD", "Administrative data", SL_TRANSPARENT, .clause = "TS 51.011 10.3.18",
     .layout = &sl_layout_gsm_ad, .mandatory = true, .ota = SL_OTA_CAUTION, .role = SL_EF_AD,
     .of_sim = true},
    {0x6fb7, "EF.ECC", "Emergency call codes", SL_TRANSPARENT, .clause = "TS 51.011 10.3.27",
     .layout = &sl_layout_gsm_ecc, .ota = SL_OTA_CAUTION, .role = SL_EF_ECC},
};
SL_CATALOGUE("MF/DF.GSM", in_gsm);
