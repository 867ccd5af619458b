/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Where the terminal last registered, and the temporary identity that it was given. */
#include "catalogue/layout.h"
#include "codecs/location.h"

#define TEMPORARY_IDENTITY (SL_IDENTITY | SL_VOLATILE)

#define GUTI_LENGTH 11

SL_FIELD(loci, tmsi, SL_BYTES, "TMSI", .flags = TEMPORARY_IDENTITY);
SL_FIELD(loci, lai, SL_GROUP, "Location area", .summary = SL_LAI_SUMMARY);
SL_FIELD(loci, tmsi_time, SL_UINT, "Periodic update timer (phase 1)", .flags = SL_VOLATILE);
SL_FIELD(loci, status, SL_ENUM, "Update status",
         .names = SL_NAMES({0, "updated"}, {1, "not updated"}, {2, "PLMN not allowed"},
                           {3, "location area not allowed"}, {7, "reserved"}));

static const SlItem loci[] = {
    {&f_loci_tmsi, .size = 4, .omit_erased = true},
    {&f_loci_lai, .codec = sl_read_lai},
    {.size = 1, .reserved = true},
    {&f_loci_status, .codec = sl_read_update_status},
    SL_END,
};

static const SlItem gsm_loci[] = {
    {&f_loci_tmsi, .size = 4, .omit_erased = true},
    {&f_loci_lai, .codec = sl_read_lai},
    {&f_loci_tmsi_time, .size = 1, .omit_erased = true},
    {&f_loci_status, .codec = sl_read_update_status},
    SL_END,
};

#define LOCI_SUMMARY "{status}[, {lai}][, TMSI {tmsi}]"
SL_LAYOUT(loci, .erased = SL_ZERO_FILLED, .summary = LOCI_SUMMARY, .items = loci);
SL_LAYOUT(gsm_loci, .erased = SL_ZERO_FILLED, .summary = LOCI_SUMMARY, .items = gsm_loci);

SL_FIELD(psloci, p_tmsi, SL_BYTES, "P-TMSI", .flags = TEMPORARY_IDENTITY);
SL_FIELD(psloci, p_tmsi_signature, SL_BYTES, "P-TMSI signature", .flags = TEMPORARY_IDENTITY);
SL_FIELD(psloci, rai, SL_GROUP, "Routing area", .summary = SL_RAI_SUMMARY);
SL_FIELD(psloci, status, SL_ENUM, "Update status",
         .names = SL_NAMES({0, "updated"}, {1, "not updated"}, {2, "PLMN not allowed"},
                           {3, "routing area not allowed"}, {7, "reserved"}));

static const SlItem psloci[] = {
    {&f_psloci_p_tmsi, .size = 4, .omit_erased = true},
    {&f_psloci_p_tmsi_signature, .size = 3, .omit_erased = true},
    {&f_psloci_rai, .codec = sl_read_rai},
    {&f_psloci_status, .codec = sl_read_update_status},
    SL_END,
};

SL_LAYOUT(psloci, .erased = SL_ZERO_FILLED, .summary = "{status}[, {rai}][, P-TMSI {p_tmsi}]",
          .items = psloci);

SL_FIELD(epsloci, guti, SL_GROUP, "GUTI", .flags = TEMPORARY_IDENTITY,
         .summary = SL_EPS_GUTI_SUMMARY);
SL_FIELD(epsloci, tai, SL_GROUP, "Last visited tracking area", .summary = SL_TAI_SUMMARY);
SL_FIELD(epsloci, status, SL_ENUM, "Update status",
         .names = SL_NAMES({0, "updated"}, {1, "not updated"}, {2, "roaming not allowed"}));

static void read_guti(SlReader *r, const SlField *field)
{
    uint8_t length = sl_u8(r);

    /* An identity of no length is none, whatever is left in its place. */
    if (length == 0) {
        sl_read_item(r, &(SlItem){.size = GUTI_LENGTH, .reserved = true});
        return;
    }
    if (length != GUTI_LENGTH)
        sl_flaw(r, "the length of a GUTI is 11");
    sl_read_eps_guti(r, field);
}

static const SlItem epsloci[] = {
    /* Terminals leave the length and the type in place when they delete a GUTI. */
    {&f_epsloci_guti, .size = 1 + GUTI_LENGTH, .codec = read_guti, .erased = "xxxx(ff)"},
    {&f_epsloci_tai, .codec = sl_read_tai},
    {&f_epsloci_status, .codec = sl_read_update_status},
    SL_END,
};

SL_LAYOUT(epsloci, .erased = SL_ZERO_FILLED, .summary = "{status}[, {tai}][, M-TMSI {m_tmsi}]",
          .items = epsloci);

#define INITIAL_LOCI "ffffffffxxxxxx0000ff01"
#define INITIAL_PSLOCI "ffffffffffffffxxxxxx0000ff01"

static const SlFileSpec in_usim[] = {
    {0x6f73, "EF.PSLOCI", "Packet switched location information", SL_TRANSPARENT, .sfi = 0x0c,
     .clause = "TS 31.102 4.2.23", .layout = &sl_layout_psloci, .mandatory = true,
     .ota = SL_OTA_CAUTION, .initial = INITIAL_PSLOCI, .role = SL_EF_PSLOCI, .size = 14},
    {0x6f7e, "EF.LOCI", "Location information", SL_TRANSPARENT, .sfi = 0x0b,
     .clause = "TS 31.102 4.2.17", .layout = &sl_layout_loci, .mandatory = true, .ota = SL_OTA_NO,
     .initial = INITIAL_LOCI, .role = SL_EF_LOCI, .size = 11},
    {0x6fe3, "EF.EPSLOCI", "EPS location information", SL_TRANSPARENT, .sfi = 0x1e,
     .clause = "TS 31.102 4.2.91", .layout = &sl_layout_epsloci, .services = {85},
     .ota = SL_OTA_CAUTION, .initial = "(ff)xxxxxx000001", .role = SL_EF_EPSLOCI, .size = 18},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_gsm[] = {
    {0x6f53, "EF.LOCIGPRS", "GPRS location information", SL_TRANSPARENT,
     .clause = "TS 51.011 10.3.33", .layout = &sl_layout_psloci, .services = {38},
     .ota = SL_OTA_CAUTION, .initial = INITIAL_PSLOCI, .role = SL_EF_PSLOCI, .size = 14,
     .of_sim = true},
    {0x6f7e, "EF.LOCI", "Location information", SL_TRANSPARENT, .clause = "TS 51.011 10.3.17",
     .layout = &sl_layout_gsm_loci, .mandatory = true, .ota = SL_OTA_NO, .initial = INITIAL_LOCI,
     .role = SL_EF_LOCI, .size = 11, .of_sim = true},
};
SL_CATALOGUE("MF/DF.GSM", in_gsm);
