/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Which networks the terminal prefers or avoids, and when it looks for a better one. */
#include "catalogue/layout.h"
#include "codecs/access-technology.h"
#include "codecs/plmn.h"

SL_FIELD(plmnwact, plmn, SL_GROUP, "PLMN", .plural = "plmns",
         .summary = "{mcc-mnc}[ ({technologies})]");

static void read_technologies(SlReader *r, const SlField *field)
{
    /* Many cards set every bit, and twelve names would fill the line. */
    if (sl_has(r, 2) && sl_peek(r, 0) == 0xff && sl_peek(r, 1) == 0xff)
        sl_set_summary(r, "{mcc-mnc} (all technologies)");
    sl_read_access_technologies(r, field);
}

static const SlItem plmn_with_technologies[] = {
    {.codec = sl_read_plmn},
    {.codec = read_technologies},
    SL_END,
};

/* TS 51.011 has only the GSM bits, but cards share these files between SIM and USIM. */
SL_LAYOUT(plmnwact, .erased = SL_ZERO_FILLED, .summary = "{plmns}",
          .items = SL_ITEMS({&f_plmnwact_plmn, .size = 5, .items = plmn_with_technologies,
                             .repeat = SL_SLOTS, .erased = SL_WITHOUT_PLMN}));

SL_FIELD(plmnsel, plmn, SL_GROUP, "Preferred PLMN", .plural = "plmns", .summary = "{mcc-mnc}");
SL_LAYOUT(plmnsel, .erased = SL_ZERO_FILLED, .summary = "{plmns}",
          .items = SL_ITEMS({&f_plmnsel_plmn, .size = 3, .codec = sl_read_plmn,
                             .repeat = SL_SLOTS}));

SL_FIELD(fplmn, plmn, SL_GROUP, "Forbidden PLMN", .plural = "plmns", .summary = "{mcc-mnc}");
SL_LAYOUT(fplmn, .erased = SL_ZERO_FILLED, .summary = "{plmns}",
          .items = SL_ITEMS({&f_fplmn_plmn, .size = 3, .codec = sl_read_plmn, .repeat = SL_SLOTS}));

SL_FIELD(ehplmn, plmn, SL_GROUP, "Equivalent HPLMN", .plural = "plmns", .summary = "{mcc-mnc}");
SL_LAYOUT(ehplmn, .erased = SL_ZERO_FILLED, .summary = "{plmns}",
          .items = SL_ITEMS({&f_ehplmn_plmn, .size = 3, .codec = sl_read_plmn,
                             .repeat = SL_SLOTS}));

SL_FIELD(ehplmnpi, display, SL_ENUM, "Equivalent HPLMNs to display",
         .names = SL_NAMES({0, "no preference"}, {1, "highest priority only"}, {2, "all"}));
SL_LAYOUT(ehplmnpi, .summary = "display: {display}",
          .items = SL_ITEMS({&f_ehplmnpi_display, .size = 1}));

SL_FIELD(lrplmnsi, first_network, SL_ENUM, "Network to try first",
         .names = SL_NAMES({0, "last RPLMN"}, {1, "HPLMN or last RPLMN"}));
SL_LAYOUT(lrplmnsi, .summary = "start on {first_network}",
          .items = SL_ITEMS({&f_lrplmnsi_first_network, .size = 1}));

SL_LAYOUT(rplmnact, .summary = "{technologies}",
          .items = SL_ITEMS({.codec = sl_read_access_technologies},
                            {.size = SL_REST, .reserved = true, .optional = true}));

SL_FIELD(hpplmn, interval, SL_UINT, "Coded interval");
SL_FIELD(hpplmn, minutes, SL_UINT, "Search period", .unit = "min");
SL_FIELD(hpplmn, iot_hours, SL_UINT, "Search period of an IoT terminal", .unit = "h");

/* TS 23.122 clause 4.4.3.3 gives the step of 6 minutes and the limit of 8 hours. */
static void read_search_period(SlReader *r)
{
    enum {
        MINUTES_PER_STEP = 6,
        LAST_SHORT_IOT_STEP = 0x28,
        LAST_STEP = 0x50
    };
    uint64_t steps = sl_read(r, &f_hpplmn_interval, 1);

    if (steps == 0) {
        sl_set_summary(r, "no search");
    } else if (steps > LAST_STEP) {
        sl_set_summary(r, "the default period");
    } else {
        sl_add_uint(r, &f_hpplmn_minutes, steps * MINUTES_PER_STEP);
        sl_add_uint(r, &f_hpplmn_iot_hours,
                    steps <= LAST_SHORT_IOT_STEP ? 2 * steps : 4 * steps - 80);
    }
}

SL_LAYOUT(hpplmn, .summary = "every {minutes}", .read = read_search_period);

#define NO_PLMNS "(ffffff0000)"

static const SlFileSpec in_usim[] = {
    {0x6f31, "EF.HPPLMN", "Higher priority PLMN search period", SL_TRANSPARENT, .sfi = 0x12,
     .clause = "TS 31.102 4.2.6", .layout = &sl_layout_hpplmn, .mandatory = true,
     .ota = SL_OTA_CAUTION, .initial = "ff", .role = SL_EF_HPPLMN, .size = 1},
    {0x6f60, "EF.PLMNwAcT", "User controlled PLMN selector with access technology", SL_TRANSPARENT,
     .sfi = 0x0a, .clause = "TS 31.102 4.2.5", .layout = &sl_layout_plmnwact, .services = {20},
     .ota = SL_OTA_NO, .initial = NO_PLMNS, .entry_size = 5},
    {0x6f61, "EF.OPLMNwAcT", "Operator controlled PLMN selector with access technology",
     SL_TRANSPARENT, .sfi = 0x11, .clause = "TS 31.102 4.2.53", .layout = &sl_layout_plmnwact,
     .services = {42}, .ota = SL_OTA_CAUTION, .initial = NO_PLMNS, .entry_size = 5},
    {0x6f62, "EF.HPLMNwAcT", "HPLMN selector with access technology", SL_TRANSPARENT, .sfi = 0x13,
     .clause = "TS 31.102 4.2.54", .layout = &sl_layout_plmnwact, .services = {43},
     .ota = SL_OTA_CAUTION, .initial = NO_PLMNS, .entry_size = 5, .role = SL_EF_HPLMNWACT},
    {0x6f65, "EF.RPLMNAcT", "Last used access technology (withdrawn)", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.56", .layout = &sl_layout_rplmnact},
    {0x6f7b, "EF.FPLMN", "Forbidden PLMNs", SL_TRANSPARENT, .sfi = 0x0d,
     .clause = "TS 31.102 4.2.16", .layout = &sl_layout_fplmn, .mandatory = true,
     .ota = SL_OTA_CAUTION, .initial = "(ff)", .role = SL_EF_FPLMN, .entry_size = 3},
    {0x6fd9, "EF.EHPLMN", "Equivalent HPLMNs", SL_TRANSPARENT, .sfi = 0x1d,
     .clause = "TS 31.102 4.2.84", .layout = &sl_layout_ehplmn, .services = {71},
     .ota = SL_OTA_CAUTION, .initial = "(ff)", .entry_size = 3, .role = SL_EF_EHPLMN},
    {0x6fdb, "EF.EHPLMNPI", "Equivalent HPLMN presentation indication", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.85", .layout = &sl_layout_ehplmnpi, .services = {73},
     .and_service = 71, .ota = SL_OTA_CAUTION, .initial = "00"},
    {0x6fdc, "EF.LRPLMNSI", "Last RPLMN selection indication", SL_TRANSPARENT,
     .clause = "TS 31.102 4.2.86", .layout = &sl_layout_lrplmnsi, .services = {74},
     .ota = SL_OTA_CAUTION, .initial = "00"},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_gsm[] = {
    {0x6f30, "EF.PLMNsel", "PLMN selector", SL_TRANSPARENT, .clause = "TS 51.011 10.3.4",
     .layout = &sl_layout_plmnsel, .services = {7}, .ota = SL_OTA_CAUTION, .initial = "(ff)",
     .entry_size = 3, .of_sim = true},
    {0x6f31, "EF.HPPLMN", "Higher priority PLMN search period", SL_TRANSPARENT,
     .clause = "TS 51.011 10.3.5", .layout = &sl_layout_hpplmn, .mandatory = true,
     .ota = SL_OTA_CAUTION, .initial = "ff", .role = SL_EF_HPPLMN, .size = 1, .of_sim = true},
    {0x6f60, "EF.PLMNwAcT", "User controlled PLMN selector with access technology", SL_TRANSPARENT,
     .clause = "TS 51.011 10.3.35", .layout = &sl_layout_plmnwact, .services = {43},
     .initial = NO_PLMNS, .entry_size = 5, .of_sim = true},
    {0x6f61, "EF.OPLMNwAcT", "Operator controlled PLMN selector with access technology",
     SL_TRANSPARENT, .clause = "TS 51.011 10.3.36", .layout = &sl_layout_plmnwact, .services = {44},
     .ota = SL_OTA_CAUTION, .initial = NO_PLMNS, .entry_size = 5, .of_sim = true},
    {0x6f62, "EF.HPLMNwAcT", "HPLMN selector with access technology", SL_TRANSPARENT,
     .clause = "TS 51.011 10.3.37", .layout = &sl_layout_plmnwact, .services = {45},
     .ota = SL_OTA_CAUTION, .initial = NO_PLMNS, .entry_size = 5, .role = SL_EF_HPLMNWACT,
     .of_sim = true},
    {0x6f65, "EF.RPLMNAcT", "Last used access technology (withdrawn)", SL_TRANSPARENT,
     .clause = "TS 51.011 10.3.40", .layout = &sl_layout_rplmnact},
    {0x6f7b, "EF.FPLMN", "Forbidden PLMNs", SL_TRANSPARENT, .clause = "TS 51.011 10.3.16",
     .layout = &sl_layout_fplmn, .mandatory = true, .ota = SL_OTA_CAUTION, .initial = "(ff)",
     .role = SL_EF_FPLMN, .entry_size = 3, .of_sim = true},
};
SL_CATALOGUE("MF/DF.GSM", in_gsm);
