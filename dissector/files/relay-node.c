/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The two USIMs of an LTE relay node, and their secure channel (TS 31.102 annex L). */
#include "catalogue/layout.h"

SL_FIELD(cert, certificate, SL_BYTES, "UICC certificate", .flags = SL_IDENTITY);
SL_LAYOUT(cert, .summary = "{certificate}", .items = SL_ITEMS({.field = &f_cert_certificate}));

SL_FIELD(rnid, country, SL_TEXT, "Country");
SL_FIELD(rnid, organisation, SL_TEXT, "Organisation");
SL_FIELD(rnid, common_name, SL_TEXT, "Common name", .flags = SL_IDENTITY);
SL_FIELD(rnid, serial_number, SL_TEXT, "Serial number", .flags = SL_IDENTITY);

/* Clause L.6.2.1 gives the last two the same tag. */
static const SlItem subject_name[] = {
    {&f_rnid_country, .tag = 0x80, .codec = sl_read_utf8},
    {&f_rnid_organisation, .tag = 0x81, .codec = sl_read_utf8, .required = true},
    {&f_rnid_common_name, .tag = 0x82, .codec = sl_read_utf8, .required = true},
    {&f_rnid_serial_number, .tag = 0x82, .codec = sl_read_utf8},
    SL_END,
};
SL_LAYOUT(rnid, .summary = "{common_name}, {organisation}[, {country}]",
          .items = SL_ITEMS({.tlvs = subject_name, .coding = SL_TLV_SIMPLE}));

SL_FIELD(sccmax, maximum, SL_UINT, "Transactions for one connection");
SL_LAYOUT(sccmax, .summary = "at most {maximum} transactions",
          .items = SL_ITEMS({&f_sccmax_maximum, .size = 8}));

/* The application codes are those of TS 101 220 annex E. */
static const SlFileSpec in_mf[] = {
    {0, "ADF.USIM-INI", "USIM for a relay node's first attach", SL_ADF, .clause = "TS 31.102 L.6.1",
     .aid = "a0000000871008"},
    {0, "ADF.USIM-RN", "USIM bound to a relay node", SL_ADF, .clause = "TS 31.102 L.6.2",
     .aid = "a0000000871009"},
};
SL_CATALOGUE("MF", in_mf);

/* Annexes A and E reserve these identifiers in every USIM. */
static const SlFileSpec in_initial_usim[] = {
    {0x6fe9, "EF.CERT", "UICC certificate", SL_TRANSPARENT, .clause = "TS 31.102 L.6.1.1",
     .layout = &sl_layout_cert, .ota = SL_OTA_YES},
};
SL_CATALOGUE("MF/ADF.USIM-INI", in_initial_usim);
SL_CATALOGUE("MF/ADF.USIM", in_initial_usim);

static const SlFileSpec in_bound_usim[] = {
    {0x6fea, "EF.RNid", "Relay node identifier", SL_TRANSPARENT, .clause = "TS 31.102 L.6.2.1",
     .layout = &sl_layout_rnid, .ota = SL_OTA_YES},
    {0x6feb, "EF.SCCmax", "Maximum value of the secure channel counter", SL_TRANSPARENT,
     .clause = "TS 31.102 L.6.2.2", .layout = &sl_layout_sccmax, .ota = SL_OTA_CAUTION,
     .initial = "(ff)"},
};
SL_CATALOGUE("MF/ADF.USIM-RN", in_bound_usim);
SL_CATALOGUE("MF/ADF.USIM", in_bound_usim);
