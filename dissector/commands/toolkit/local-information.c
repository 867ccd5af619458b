/* SPDX-License-Identifier: GPL-2.0-or-later */
/* PROVIDE LOCAL INFORMATION, and the events that tell of a change in the same things. */
#include "card/event.h"
#include "codecs/imei.h"
#include "codecs/plmn.h"
#include "codecs/text.h"
#include "commands/toolkit/fields.h"
#include "commands/toolkit/topic.h"

#define LOCATION_SUMMARY                                                                   \
    "[{mcc-mnc}][ LAC {lac}| TAC {tac}| area {area_code}][ RNC {rnc_id}][ cell {cell_id}|" \
    " cell {e_utran_cell_id} (E-UTRAN) or RNC {utran_rnc_id} cell {utran_cell_id} (UTRAN)]"

/* TS 102 223 8.61 */
enum {
    UTRAN = 0x03,
    E_UTRAN = 0x08,
    SATELLITE_E_UTRAN = 0x0c,
};

SL_EXPORTED_FIELD(toolkit, location, SL_GROUP, "Location", .plural = "locations",
                  .summary = LOCATION_SUMMARY);
SL_FIELD(toolkit_location, cell_id, SL_UINT, "Cell identity", .flags = SL_IDENTITY);
SL_FIELD(toolkit_location, rnc_id, SL_UINT, "RNC identity", .flags = SL_IDENTITY);
SL_FIELD(toolkit_location, area_code, SL_UINT, "Location or tracking area code",
         .flags = SL_IDENTITY);
SL_FIELD(toolkit_location, cell, SL_BYTES, "UTRAN or E-UTRAN cell", .flags = SL_IDENTITY);
SL_FIELD(toolkit_location, e_utran_cell_id, SL_UINT, "Cell identity, if E-UTRAN",
         .flags = SL_IDENTITY);
SL_FIELD(toolkit_location, utran_cell_id, SL_UINT, "Cell identity, if UTRAN", .flags = SL_IDENTITY);
SL_FIELD(toolkit_location, utran_rnc_id, SL_UINT, "RNC identity, if UTRAN", .flags = SL_IDENTITY);
SL_FIELD(toolkit_location, satellite_areas, SL_BYTES, "Satellite tracking areas",
         .flags = SL_IDENTITY);

/* The identity fills all but the last half-byte. */
static void read_tracking_area_cell(SlReader *r, size_t code_size, size_t cell_size)
{
    sl_read(r, &sl_field_tac, code_size);
    sl_add_uint(r, &f_toolkit_location_cell_id, sl_uint(r, cell_size) >> 4);
    if (sl_more(r)) {
        sl_skip(r, 1);
        sl_read(r, &f_toolkit_location_satellite_areas, SL_LV);
    }
}

static void read_both_cells(SlReader *r)
{
    sl_read(r, &f_toolkit_location_area_code, 2);

    SlBytes cell = sl_take(r, 4);
    if (cell.length == 0)
        return;
    sl_add_bytes(r, &f_toolkit_location_cell, cell);
    sl_add_uint(r, &f_toolkit_location_e_utran_cell_id, sl_big_endian(cell.data, 4) >> 4);
    sl_add_uint(r, &f_toolkit_location_utran_cell_id, sl_big_endian(cell.data, 2));
    sl_add_uint(r, &f_toolkit_location_utran_rnc_id, sl_big_endian(cell.data + 2, 2));
}

/*
 * Both have the same size. An RNC identity begins with four zeros, and an ECI ends with four ones.
 * Where that does not decide, the technology that the terminal last reported does.
 */
static void read_utran_or_e_utran(SlReader *r)
{
    bool is_utran = sl_peek(r, 4) >> 4 == 0;
    bool is_e_utran = (sl_peek(r, 5) & 0x0f) == 0x0f;

    if (is_utran == is_e_utran) {
        int technology = r->decoder->event ? r->decoder->event->access_technology - 1 : -1;

        is_utran = technology == UTRAN;
        is_e_utran = technology == E_UTRAN || technology == SATELLITE_E_UTRAN;
    }
    if (is_utran) {
        sl_read(r, &sl_field_lac, 2);
        sl_read(r, &f_toolkit_location_cell_id, 2);
        sl_read(r, &f_toolkit_location_rnc_id, 2);
    } else if (is_e_utran) {
        read_tracking_area_cell(r, 2, 4);
    } else {
        read_both_cells(r);
    }
}

/* TS 31.111 8.19. The object does not say which technology it is for. */
static void read_location(SlReader *r, const SlField *field)
{
    enum {
        AREA_SIZE = 2,
        GERAN_SIZE = 4,
        E_UTRAN_SIZE = 6,
        NG_RAN_SIZE = 8,
        TAG_E_UTRAN_AREAS = 0x56,
        TAG_NG_RAN_AREAS = 0x57
    };

    sl_enter(r, field);
    if (!sl_more(r))
        return;
    sl_read_plmn(r, nullptr);

    size_t size = sl_left(r);
    if (size == AREA_SIZE) {
        sl_read(r, &f_toolkit_location_area_code, 2);
    } else if (size == GERAN_SIZE) {
        sl_read(r, &sl_field_lac, 2);
        sl_read(r, &f_toolkit_location_cell_id, 2);
    } else if (size == E_UTRAN_SIZE) {
        read_utran_or_e_utran(r);
    } else if (size == NG_RAN_SIZE || ((sl_peek(r, NG_RAN_SIZE) & 0x7f) == TAG_NG_RAN_AREAS &&
                                       sl_peek(r, NG_RAN_SIZE + 1) + 2U + NG_RAN_SIZE == size)) {
        read_tracking_area_cell(r, 3, 5);
    } else if ((sl_peek(r, E_UTRAN_SIZE) & 0x7f) == TAG_E_UTRAN_AREAS) {
        read_tracking_area_cell(r, 2, 4);
    }
}

/* TS 102 223 8.61 */
static const SlValueName technologies[] = {
    {0x00, "GSM"},
    {0x01, "TIA/EIA-553"},
    {0x02, "TIA/EIA-136"},
    {UTRAN, "UTRAN"},
    {0x04, "TETRA"},
    {0x05, "TIA-95"},
    {0x06, "cdma2000 1x"},
    {0x07, "cdma2000 HRPD"},
    {E_UTRAN, "E-UTRAN"},
    {0x09, "eHRPD"},
    {0x0a, "NG-RAN"},
    {0x0b, "satellite NG-RAN"},
    {SATELLITE_E_UTRAN, "satellite E-UTRAN"},
    {0, nullptr},
};
SL_FIELD(toolkit, access_technology, SL_ENUM, "Access technology", .plural = "access_technologies",
         .names = technologies);
SL_FIELD(toolkit, supported, SL_GROUP, "Supported technology", .plural = "supported_technologies",
         .summary = "{technology} {state}");
SL_FIELD(toolkit_supported, technology, SL_ENUM, "Technology", .names = technologies);
SL_FIELD(toolkit_supported, state, SL_ENUM, "State",
         .names = SL_NAMES({0, "disabled"}, {1, "enabled"}));
static const SlItem supported_bits[] = {
    {&f_toolkit_supported_technology, .mask = 0xff00},
    {&f_toolkit_supported_state, .mask = 0x0001},
    SL_END,
};

SL_FIELD(toolkit, location_status, SL_ENUM, "Location status",
         .names = SL_NAMES({0, "normal service"}, {1, "limited service"}, {2, "no service"}));
SL_FIELD(toolkit, search_mode, SL_ENUM, "Network search mode",
         .names = SL_NAMES({0, "manual"}, {1, "automatic"}));
SL_FIELD(toolkit, battery, SL_ENUM, "Battery",
         .names = SL_NAMES({0, "very low"}, {1, "low"}, {2, "average"}, {3, "good"}, {4, "full"},
                           {0xfe, "not applicable"}, {0xff, "unknown"}));
SL_FIELD(toolkit, wlan_status, SL_ENUM, "WLAN access status",
         .names = SL_NAMES({0, "no coverage"}, {1, "not connected"}, {2, "connected"}));
SL_FIELD(toolkit, measurement_result, SL_BYTES, "Network measurement results",
         .plural = "measurement_results", .flags = SL_IDENTITY | SL_VOLATILE);
SL_FIELD(toolkit, esn, SL_BYTES, "ESN", .flags = SL_IDENTITY);
SL_FIELD(toolkit, meid, SL_BYTES, "MEID", .flags = SL_IDENTITY);

static const SlItem objects[] = {
    {&sl_field_toolkit_location, .tag = 0x13, .codec = read_location},
    {&sl_field_imei, .tag = 0x14, .codec = sl_read_imei},
    {&f_toolkit_measurement_result, .tag = 0x16},
    {&f_toolkit_location_status, .tag = 0x1b, .size = 1},
    {&f_toolkit_access_technology, .tag = 0x3f, .size = 1, .repeat = SL_TO_THE_END,
     .optional = true},
    {&f_toolkit_esn, .tag = 0x46},
    {&f_toolkit_wlan_status, .tag = 0x4b, .size = 1},
    {&sl_field_imeisv, .tag = 0x62, .codec = sl_read_imeisv},
    {&f_toolkit_battery, .tag = 0x63, .size = 1},
    {&f_toolkit_search_mode, .tag = 0x65, .size = 1},
    {&f_toolkit_meid, .tag = 0x6d},
    SL_END,
};
SL_TOOLKIT_OBJECTS(objects);

/* Clause 8.6 */
static const SlValueName informations[] = {
    {0x00, "location"},
    {0x01, "IMEI"},
    {0x02, "network measurement results"},
    {0x03, "date, time and time zone"},
    {0x04, "language"},
    {0x05, "timing advance"},
    {0x06, "access technology"},
    {0x07, "ESN"},
    {0x08, "IMEISV"},
    {0x09, "search mode"},
    {0x0a, "battery state"},
    {0x0b, "MEID"},
    {0x0c, "WSID"},
    {0x0d, "broadcast network"},
    {0x0e, "multiple access technologies"},
    {0x0f, "location for multiple access technologies"},
    {0x10, "network measurement results for multiple access technologies"},
    {0x11, "CSG list"},
    {0x12, "H(e)NB IP address"},
    {0x13, "H(e)NB surrounding macrocells"},
    {0x14, "WLAN identifier"},
    {0x15, "slices"},
    {0x16, "CAG list"},
    {0x17, "rejected slices"},
    {0x1a, "supported radio access technologies"},
    {0, nullptr},
};
SL_FIELD(toolkit, information, SL_ENUM, "Information", .names = informations, .flags = SL_HEX);

/* TS 31.111 8.73 */
static const SlValueName measurements[] = {
    {0x01, "UTRAN intra-frequency"},   {0x02, "UTRAN inter-frequency"},
    {0x03, "GERAN from UTRAN"},        {0x04, "E-UTRAN from UTRAN"},
    {0x05, "E-UTRAN intra-frequency"}, {0x06, "E-UTRAN inter-frequency"},
    {0x07, "GERAN from E-UTRAN"},      {0x08, "UTRAN from E-UTRAN"},
    {0x09, "NR from E-UTRAN"},         {0x0a, "NG-RAN intra-frequency"},
    {0x0b, "NG-RAN inter-frequency"},  {0x0c, "E-UTRAN from NG-RAN"},
    {0x0d, "UTRAN from NG-RAN"},       {0, nullptr},
};
SL_FIELD(toolkit, measurement, SL_ENUM, "Measurement", .names = measurements, .flags = SL_HEX);

SL_FIELD(toolkit, bcch_list, SL_GROUP, "BCCH channel list", .plural = "bcch_lists",
         .summary = "[{arfcns}|none]", .flags = SL_IDENTITY);
SL_FIELD(toolkit, arfcn, SL_UINT, "ARFCN", .plural = "arfcns");
SL_FIELD(toolkit, inter_frequency_result, SL_BYTES, "Inter-frequency measurement results",
         .plural = "inter_frequency_results", .flags = SL_IDENTITY | SL_VOLATILE);

/* TS 31.111 8.29: ten bits each. */
static void read_bcch_list(SlReader *r, const SlField *field)
{
    sl_enter(r, field);

    SlBytes bytes = sl_take(r, SL_REST);
    for (size_t bit = 0; bit + 10 <= bytes.length * 8; bit += 10) {
        unsigned pair = (unsigned)bytes.data[bit / 8] << 8 | bytes.data[bit / 8 + 1];

        sl_add_uint(r, &f_toolkit_arfcn, pair >> (6 - bit % 8) & 0x3ff);
    }
}

static const SlItem measurement_objects[] = {
    {&f_toolkit_bcch_list, .tag = 0x1d, .codec = read_bcch_list},
    {&f_toolkit_inter_frequency_result, .tag = 0x79},
    SL_END,
};

/* Clauses 8.46, 8.134 and 8.144 */
SL_FIELD(toolkit, timing_advance, SL_GROUP, "Timing advance",
         .summary = "timing advance [{value}|not known]");
SL_FIELD(toolkit_timing, state, SL_ENUM, "Terminal's state",
         .names = SL_NAMES({0, "idle"}, {1, "not idle"}));
SL_FIELD(toolkit_timing, rrc_state, SL_ENUM, "Terminal's state",
         .names = SL_NAMES({0, "idle"}, {1, "inactive"}, {2, "connected"}));
SL_FIELD(toolkit_timing, value, SL_UINT, "Timing advance", .flags = SL_IDENTITY | SL_VOLATILE);
static const SlItem timing_parts[] = {
    {&f_toolkit_timing_state, .size = 1},
    {&f_toolkit_timing_value, .size = SL_REST, .omit_erased = true},
    SL_END,
};
static const SlItem ng_ran_timing_parts[] = {
    {&f_toolkit_timing_rrc_state, .size = 1},
    {&f_toolkit_timing_value, .size = SL_REST, .omit_erased = true},
    SL_END,
};
static const SlItem timing_objects[] = {
    {&f_toolkit_timing_advance, .tag = 0x09, .items = timing_parts},
    {&f_toolkit_timing_advance, .tag = 0x2e, .items = timing_parts},
    {&f_toolkit_timing_advance, .tag = 0x31, .items = ng_ran_timing_parts},
    SL_END,
};

SL_FIELD(toolkit, ssid, SL_TEXT, "SSID", .flags = SL_IDENTITY);
SL_FIELD(toolkit, bssid, SL_BYTES, "BSSID", .flags = SL_IDENTITY);
SL_FIELD(toolkit, hessid, SL_BYTES, "HESSID", .flags = SL_IDENTITY);
static const SlItem wlan_objects[] = {
    {&f_toolkit_bssid, .tag = 0x09},
    {&f_toolkit_hessid, .tag = 0x0a},
    {&f_toolkit_ssid, .tag = 0x4a, .codec = sl_read_utf8_or_bytes},
    SL_END,
};

/* Clause 8.145 */
SL_FIELD(toolkit, slices, SL_GROUP, "Slices", .summary = "[{served}|no slices]");
SL_FIELD(toolkit_slices, count, SL_UINT, "Number of slices");
SL_FIELD(toolkit_slices, slice, SL_GROUP, "S-NSSAI", .plural = "served",
         .summary = "SST {sst}[ SD {sd}]");
SL_FIELD(toolkit_slices, sst, SL_UINT, "Slice or service type");
SL_FIELD(toolkit_slices, sd, SL_BYTES, "Slice differentiator");
static const SlItem slices_parts[] = {
    {&f_toolkit_slices_count, .size = 1},
    {&f_toolkit_slices_slice, .size = 4, .repeat = SL_TO_THE_END,
     .items = SL_ITEMS({&f_toolkit_slices_sst, .size = 1},
                       {&f_toolkit_slices_sd, .size = 3, .omit_erased = true})},
    SL_END,
};

SL_FIELD(toolkit, broadcast_network, SL_BYTES, "Broadcast network information",
         .flags = SL_IDENTITY);
SL_FIELD(toolkit, ip_address_list, SL_BYTES, "IP address list", .flags = SL_IDENTITY);
SL_FIELD(toolkit, macrocells, SL_BYTES, "Surrounding macrocells", .flags = SL_IDENTITY);

/* Clauses 8.100 to 8.103 and 8.147 to 8.149 */
SL_FIELD(toolkit, cell_selection, SL_GROUP, "Cell selection status", .summary = "{status}");
SL_FIELD(toolkit_selection, status, SL_ENUM, "Status",
         .names = SL_NAMES({0, "not camped"}, {1, "camped"}));
SL_FIELD(toolkit_selection, mechanism, SL_ENUM, "Mechanism", .flags = SL_HEX,
         .names = SL_NAMES({0x00, "not given"}, {0x41, "manual"}, {0x81, "other"}));
static const SlItem selection_parts[] = {
    {&f_toolkit_selection_status, .size = 1}, {&f_toolkit_selection_mechanism, .size = 1}, SL_END};

SL_FIELD(toolkit, plmn, SL_GROUP, "PLMN", .summary = "{mcc-mnc}");
SL_FIELD(toolkit, csg_id, SL_UINT, "CSG identity", .flags = SL_IDENTITY);
SL_FIELD(toolkit, hnb_name, SL_TEXT, "Home NodeB name", .flags = SL_IDENTITY);
SL_FIELD(toolkit, csg_list, SL_BYTES, "CSG identity list", .flags = SL_IDENTITY);

static void read_csg_id(SlReader *r, const SlField *field)
{
    enum {
        PADDING_BITS = 5
    };

    sl_add_uint(r, field, sl_uint(r, 4) >> PADDING_BITS);
}

static const SlItem csg_objects[] = {
    {&f_toolkit_plmn, .tag = 0x09, .codec = sl_read_plmn},
    {&f_toolkit_cell_selection, .tag = 0x55, .items = selection_parts},
    {&f_toolkit_csg_id, .tag = 0x56, .codec = read_csg_id},
    {&f_toolkit_hnb_name, .tag = 0x57, .codec = sl_read_alpha},
    {&f_toolkit_csg_list, .tag = 0x7e},
    SL_END,
};

SL_FIELD(toolkit, cag_list, SL_BYTES, "CAG information list", .flags = SL_IDENTITY);
SL_FIELD(toolkit, cag_names, SL_BYTES, "CAG network name list", .flags = SL_IDENTITY);
static const SlItem cag_objects[] = {
    {&f_toolkit_cell_selection, .tag = 0x55, .items = selection_parts},
    {&f_toolkit_cag_list, .tag = 0x56},
    {&f_toolkit_cag_names, .tag = 0x57},
    SL_END,
};

#define INFORMATION_SUMMARY                                                                 \
    SL_ANSWER_SUMMARY                                                                       \
    "[, {locations}|, {access_technologies}|, IMEI {imei}|, IMEISV {imeisv}|, {date_time}|" \
    ", language {language}|, {timing_advance}|, {search_mode} search|, battery {battery}|"  \
    ", {supported_technologies}|, {slices}|, SSID {ssid}|, {information}]"

static const SlToolkitMessage messages[] = {
    {SL_PROACTIVE_COMMAND, 0x26, SL_COMMAND_SUMMARY ": {information}[, {measurement}]",
     .qualifier = SL_ITEMS({&f_toolkit_information, .mask = 0xff}),
     .objects = SL_ITEMS({&f_toolkit_measurement, .tag = 0x69, .size = 1}),
     .answer_summary = INFORMATION_SUMMARY},

    {SL_LOCAL_INFORMATION, 0x02, .answer_objects = measurement_objects},
    {SL_LOCAL_INFORMATION, 0x05, .answer_objects = timing_objects},
    {SL_LOCAL_INFORMATION, 0x0c, .answer_objects = wlan_objects},
    {SL_LOCAL_INFORMATION, 0x0d,
     .answer_objects = SL_ITEMS({&f_toolkit_broadcast_network, .tag = 0x7a})},
    {SL_LOCAL_INFORMATION, 0x10, .answer_objects = measurement_objects},
    {SL_LOCAL_INFORMATION, 0x11, .answer_objects = csg_objects},
    {SL_LOCAL_INFORMATION, 0x12,
     .answer_objects = SL_ITEMS({&f_toolkit_ip_address_list, .tag = 0x69})},
    {SL_LOCAL_INFORMATION, 0x13, .answer_objects = SL_ITEMS({&f_toolkit_macrocells, .tag = 0x52})},
    {SL_LOCAL_INFORMATION, 0x14, .answer_objects = wlan_objects},
    {SL_LOCAL_INFORMATION, 0x15,
     .answer_objects =
         SL_ITEMS({&f_toolkit_slices, .tag = 0x56, .items = slices_parts, .optional = true})},
    {SL_LOCAL_INFORMATION, 0x16, .answer_objects = cag_objects},
    {SL_LOCAL_INFORMATION, 0x1a,
     .answer_objects = SL_ITEMS({&f_toolkit_supported, .tag = 0x34, .size = 2,
                                 .bits = supported_bits, .repeat = SL_TO_THE_END})},

    {SL_EVENT_DOWNLOAD, 0x03, .summary = SL_EVENT_SUMMARY "[: {location_status}][, {locations}]"},
    {SL_EVENT_DOWNLOAD, 0x0b, .summary = SL_EVENT_SUMMARY "[: {access_technologies}]"},
    {SL_EVENT_DOWNLOAD, 0x0e, .summary = SL_EVENT_SUMMARY "[: {search_mode}]"},
    {SL_EVENT_DOWNLOAD, 0x11, .summary = SL_EVENT_SUMMARY "[: {wlan_status}]"},
    {SL_EVENT_DOWNLOAD, 0x14, .summary = SL_EVENT_SUMMARY "[: {access_technologies}]"},
    {SL_EVENT_DOWNLOAD, 0x15, SL_EVENT_SUMMARY "[: {cell_selection}][, CSG {csg_id}][ {hnb_name}]",
     .objects = csg_objects},
    {SL_EVENT_DOWNLOAD, 0x1e, SL_EVENT_SUMMARY "[: {cell_selection}]", .objects = cag_objects},
};
SL_TOOLKIT_MESSAGES(messages);
