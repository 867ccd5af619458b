/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The carriers that the terminal remembers, so that it finds a cell sooner. */
#include "catalogue/layout.h"
#include "codecs/frequency-list.h"

#define WHEREABOUTS (SL_IDENTITY | SL_VOLATILE)
#define KHZ_PER_STEP 200

/* EF.NETPAR */

SL_FIELD(netpar, gsm, SL_GROUP, "GSM cell", .flags = WHEREABOUTS,
         .summary = "GSM {frequency}[ with {#neighbours} neighbours]");
SL_FIELD(netpar, fdd, SL_GROUP, "FDD cell", .flags = WHEREABOUTS, .summary = "FDD {frequency}");
SL_FIELD(netpar, tdd, SL_GROUP, "TDD cell", .flags = WHEREABOUTS, .summary = "TDD {frequency}");
SL_FIELD(netpar, frequency, SL_UINT, "Downlink frequency", .unit = "kHz");
SL_FIELD(netpar, neighbour, SL_UINT, "Neighbour's frequency", .unit = "kHz",
         .plural = "neighbours");
SL_FIELD(netpar, scrambling_code, SL_UINT, "Scrambling code", .plural = "scrambling_codes");
SL_FIELD(netpar, other_carrier, SL_GROUP, "Other carrier", .plural = "other_carriers",
         .summary = "{frequency}[, codes {scrambling_codes}]");

static void read_frequency(SlReader *r, const SlField *field)
{
    sl_add_uint(r, field, sl_uint(r, 2) * KHZ_PER_STEP);
}

static const SlItem gsm_cell[] = {
    {&f_netpar_frequency, .tag = 0x80, .codec = read_frequency, .omit_erased = true,
     .required = true},
    {&f_netpar_neighbour, .tag = 0x81, .size = 2, .codec = read_frequency, .repeat = SL_TO_THE_END,
     .omit_erased = true},
    SL_END,
};

static const SlItem utran_carrier[] = {
    {&f_netpar_frequency, .size = 2, .codec = read_frequency, .omit_erased = true},
    {&f_netpar_scrambling_code, .size = 2, .repeat = SL_TO_THE_END, .omit_erased = true},
    SL_END,
};

static const SlItem utran_cell[] = {
    {.tag = 0x80, .items = utran_carrier, .required = true},
    {&f_netpar_other_carrier, .tag = 0x81, .items = utran_carrier},
    SL_END,
};

/* A length is one byte, also above 127. */
static const SlItem cells[] = {
    {&f_netpar_gsm, .tag = 0xa0, .tlvs = gsm_cell, .coding = SL_TLV_SIMPLE},
    {&f_netpar_fdd, .tag = 0xa1, .tlvs = utran_cell, .coding = SL_TLV_SIMPLE},
    {&f_netpar_tdd, .tag = 0xa2, .tlvs = utran_cell, .coding = SL_TLV_SIMPLE},
    SL_END,
};

SL_LAYOUT(netpar, .erased = SL_ZERO_FILLED, .summary = "[{gsm}][; {fdd}][; {tdd}]",
          .items = SL_ITEMS({.tlvs = cells, .coding = SL_TLV_SIMPLE}));

/* EF.BCCH: the neighbour cell description of TS 44.018 clause 10.5.2.22 */

SL_FIELD(bcch, incomplete, SL_BOOL, "Only a part of the allocation", .flags = SL_VOLATILE);
SL_FIELD(bcch, sequence_number, SL_UINT, "Allocation sequence number", .flags = SL_VOLATILE);
SL_FIELD(bcch, arfcn, SL_UINT, "ARFCN", .flags = WHEREABOUTS, .plural = "arfcns",
         .privacy = SL_PRIVACY_CHANNEL_LIST);

static const SlItem allocation_bits[] = {
    {&f_bcch_incomplete, .mask = 0x20},
    {&f_bcch_sequence_number, .mask = 0x10},
    SL_END,
};

static void read_bcch(SlReader *r)
{
    uint8_t first = sl_peek(r, 0);

    sl_read_frequency_list(r, &f_bcch_arfcn);
    sl_add_bits(r, allocation_bits, first);
}

SL_LAYOUT(bcch, .summary = "[ARFCN {arfcns}|no carrier]", .read = read_bcch);

/* EF.CPBCCH */

SL_FIELD(cpbcch, carrier, SL_GROUP, "Carrier", .flags = WHEREABOUTS, .plural = "carriers",
         .summary = "ARFCN {arfcn}[ ({high_band})]");
SL_FIELD(cpbcch, arfcn, SL_UINT, "ARFCN");
SL_FIELD(cpbcch, high_band, SL_BOOL, "GSM 1900");

static void read_carrier(SlReader *r, const SlField *field)
{
    enum {
        ARFCN_HIGH = 0x03,
        HIGH_BAND = 0x04,
        EMPTY = 0x80
    };
    unsigned bits = (unsigned)sl_uint(r, 2);

    if (bits & EMPTY)
        return;
    sl_enter(r, field);
    sl_add_uint(r, &f_cpbcch_arfcn, (bits & ARFCN_HIGH) << 8 | bits >> 8);
    sl_add_uint(r, &f_cpbcch_high_band, bits & HIGH_BAND);
}

/* A single 0 is a value, but a list of them was never filled in. */
SL_LAYOUT(cpbcch, .erased = "00000000(00)", .summary = "{carriers}",
          .items = SL_ITEMS({&f_cpbcch_carrier, .size = 2, .codec = read_carrier,
                             .repeat = SL_SLOTS}));

/* EF.InvScan */

SL_FIELD(invscan, in_limited_service, SL_BOOL, "Scan in limited service");
SL_FIELD(invscan, after_plmn_selection, SL_BOOL, "Scan after PLMN selection");

static const SlItem scan_conditions[] = {
    {&f_invscan_in_limited_service, .mask = 0x01},
    {&f_invscan_after_plmn_selection, .mask = 0x02},
    SL_END,
};

SL_LAYOUT(
    invscan, .items = SL_ITEMS({.size = 1, .bits = scan_conditions}),
    .summary = "[{in_limited_service}[, {after_plmn_selection}]|{after_plmn_selection}|no scan]");

static const SlFileSpec in_usim[] = {
    {0x5f3b, "DF.GSM-ACCESS", "Files for GSM access", SL_DF, .clause = "TS 31.102 4.4.3",
     .services = {27}},
    {0x6fc4, "EF.NETPAR", "Network parameters", SL_TRANSPARENT, .clause = "TS 31.102 4.2.57",
     .layout = &sl_layout_netpar, .mandatory = true, .ota = SL_OTA_NO, .initial = "(ff)"},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_gsm_access[] = {
    {0x4f63, "EF.CPBCCH", "CPBCCH carriers", SL_TRANSPARENT, .clause = "TS 31.102 4.4.3.4",
     .layout = &sl_layout_cpbcch, .services = {39}, .ota = SL_OTA_NO, .initial = "(ff)"},
    {0x4f64, "EF.InvScan", "Investigation scan", SL_TRANSPARENT, .clause = "TS 31.102 4.4.3.5",
     .layout = &sl_layout_invscan, .services = {40}, .ota = SL_OTA_CAUTION, .initial = "00"},
};
SL_CATALOGUE("MF/ADF.USIM/DF.GSM-ACCESS", in_gsm_access);

static const SlFileSpec in_gsm[] = {
    {0x6f63, "EF.CPBCCH", "CPBCCH carriers", SL_TRANSPARENT, .clause = "TS 51.011 10.3.38",
     .layout = &sl_layout_cpbcch, .services = {46}, .ota = SL_OTA_NO, .initial = "(ff)",
     .of_sim = true},
    {0x6f64, "EF.InvScan", "Investigation scan", SL_TRANSPARENT, .clause = "TS 51.011 10.3.39",
     .layout = &sl_layout_invscan, .services = {47}, .ota = SL_OTA_CAUTION, .initial = "00",
     .of_sim = true},
    {0x6f74, "EF.BCCH", "Broadcast control channels", SL_TRANSPARENT, .clause = "TS 51.011 10.3.14",
     .layout = &sl_layout_bcch, .mandatory = true, .ota = SL_OTA_NO, .initial = "(ff)",
     .of_sim = true},
};
SL_CATALOGUE("MF/DF.GSM", in_gsm);
