/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * DF.MMSS: which radio systems a multimode terminal prefers, and where (3GPP2 C.S0074-A).
 *
 * The lists are packed bits, defined in 3GPP2 C.S0016. The layouts here rest on what two
 * independent implementations agree on, not on that text. Where they do not, decoding stops and
 * the rest of the list stays undecoded.
 */
#include "catalogue/layout.h"
#include "codecs/plmn.h"
#include "fields/bits.h"

#define HEADER_SIZE 5
#define CRC_SIZE 2
#define PLMN_SIZE 3

enum {
    SYSTEM_CDMA2000,
    SYSTEM_3GPP,
    SYSTEM_WIMAX,
    SYSTEM_1X,
    SYSTEM_HRPD,
    SYSTEM_GERAN,
    SYSTEM_UTRAN,
    SYSTEM_E_UTRAN,
};

enum {
    HAS_MCC = 0x01,
    HAS_MNC = 0x02,
    HAS_TAGS = 0x04
};

SL_FIELD(mmss, size, SL_UINT, "Size", .unit = "bytes");
SL_FIELD(mmss, protocol_revision, SL_UINT, "Protocol revision");
SL_FIELD(mmss, version, SL_UINT, "Version");
SL_FIELD(mmss, id, SL_UINT, "Identifier");
SL_FIELD(mmss, crc, SL_BYTES, "CRC (not checked)");
SL_FIELD(mmss, system_type, SL_ENUM, "System type",
         .names = SL_NAMES({SYSTEM_CDMA2000, "any cdma2000"}, {SYSTEM_3GPP, "any 3GPP"},
                           {SYSTEM_WIMAX, "WiMAX"}, {SYSTEM_1X, "cdma2000 1x"},
                           {SYSTEM_HRPD, "cdma2000 HRPD"}, {SYSTEM_GERAN, "GERAN"},
                           {SYSTEM_UTRAN, "UTRAN"}, {SYSTEM_E_UTRAN, "E-UTRAN"}));

typedef void (*EntryReader)(SlReader *r, SlSpareBits *spare);

/* A count of eight bits, and as many groups. */
static void read_entries(SlReader *r, SlSpareBits *spare, const SlField *group, EntryReader read)
{
    for (uint32_t count = sl_take_bits(r, spare, 8); count > 0 && !r->stopped; count--) {
        SlReader entry = sl_open_group(r, group, SL_AS_NEEDED);

        read(&entry, spare);
        sl_close(&entry);
    }
}

/* Phones read only the header, for the version, so it does not wait for the rest. */
static void read_list(SlReader *r, EntryReader read_body)
{
    uint64_t size = sl_read(r, &f_mmss_size, 2);
    SlSpareBits spare = {0, 0};

    if (size <= HEADER_SIZE)
        sl_fault(r, "the size leaves no room for a list");
    sl_read(r, &f_mmss_protocol_revision, 1);
    sl_read(r, &f_mmss_version, 2);

    SlReader body = sl_open(r, r->stopped ? 0 : size - HEADER_SIZE);
    read_body(&body, &spare);
    if (sl_left(&body) == CRC_SIZE)
        sl_read(&body, &f_mmss_crc, CRC_SIZE);
    sl_close(&body);
}

SL_FIELD(mlpl, location, SL_GROUP, "Location", .plural = "locations",
         .summary = "[{mcc-mnc}|MCC {mcc}|{tags}|elsewhere][: list {priority_list}]");
SL_FIELD(mlpl, tag, SL_GROUP, "Location tag", .plural = "tags",
         .summary = "{system_type}[ SID {sid}| subnet {subnet}| {mcc-mnc}]");
SL_FIELD(mlpl, sid, SL_UINT, "System identifier");
SL_FIELD(mlpl, first_nid, SL_UINT, "First network identifier");
SL_FIELD(mlpl, nid_range, SL_UINT, "Range of network identifiers");
SL_FIELD(mlpl, plmn_range, SL_UINT, "Range of PLMNs");
SL_FIELD(mlpl, subnet_length, SL_UINT, "Subnet length", .unit = "bits");
SL_FIELD(mlpl, subnet, SL_BYTES, "Subnet");
SL_FIELD(mlpl, priority_list, SL_UINT, "List in EF.MSPL");

/* Three digits, the first on the left. F is a filler, and FFF stands for any code. */
static void read_code(SlReader *r, SlSpareBits *spare, const SlField *field)
{
    char *digits = sl_arena_printf(r->decoder->arena, "%03X", sl_take_bits(r, spare, 12));

    digits += strspn(digits, "F");
    digits[strcspn(digits, "F")] = '\0';
    if (*digits)
        sl_add_text(r, field, digits);
}

static void read_location_tag(SlReader *r, SlSpareBits *spare)
{
    uint32_t system = sl_read_bits(r, spare, &f_mmss_system_type, 8);

    sl_take_bits(r, spare, 8); /* its size, which the type implies */
    if (system == SYSTEM_CDMA2000 || system == SYSTEM_1X) {
        sl_add_uint(r, &f_mlpl_sid, sl_take_bits(r, spare, 16) & 0x7fff);
        sl_read_bits(r, spare, &f_mlpl_first_nid, 16);
        sl_read_bits(r, spare, &f_mlpl_nid_range, 8);
    } else if (system == SYSTEM_HRPD) {
        uint32_t length = sl_read_bits(r, spare, &f_mlpl_subnet_length, 8);

        r->stopped |= length % 8 != 0;
        sl_add_bytes(r, &f_mlpl_subnet, sl_take_shifted_bytes(r, spare, length / 8));
    } else if (system != SYSTEM_WIMAX && system <= SYSTEM_E_UTRAN) {
        SlBytes bytes = sl_take_shifted_bytes(r, spare, PLMN_SIZE);
        SlReader plmn = sl_reader_over(r, bytes);

        sl_read_leniently(&plmn, nullptr, sl_read_plmn); /* its wild digits are unconfirmed */
        sl_read_bits(r, spare, &f_mlpl_plmn_range, 8);
    } else {
        r->stopped = true;
    }
}

static void read_location(SlReader *r, SlSpareBits *spare)
{
    uint32_t parts = sl_take_bits(r, spare, 8);

    if (parts & HAS_MCC)
        read_code(r, spare, &sl_field_mcc);
    if (parts & HAS_MNC)
        read_code(r, spare, &sl_field_mnc);
    if (parts & HAS_TAGS) {
        sl_set_summary(r, "{tags}[: list {priority_list}]");
        read_entries(r, spare, &f_mlpl_tag, read_location_tag);
    }
    sl_read_bits(r, spare, &f_mlpl_priority_list, 8);
}

static void read_locations(SlReader *r, SlSpareBits *spare)
{
    sl_read(r, &f_mmss_id, 1);
    read_entries(r, spare, &f_mlpl_location, read_location);
}

static void read_mlpl(SlReader *r)
{
    read_list(r, read_locations);
}

SL_LAYOUT(mlpl, .read = read_mlpl, .summary = "version {version}[, {locations}]", .erased = "(00)");

SL_FIELD(mspl, list, SL_GROUP, "Priority list", .plural = "lists",
         .summary = "list {id}[: {systems}]");
SL_FIELD(mspl, system, SL_GROUP, "System", .plural = "systems",
         .summary = "{system_type} ({networks})");
SL_FIELD(mspl, networks, SL_ENUM, "Priority class",
         .names = SL_NAMES({0, "home"}, {1, "home and preferred"}, {15, "any"}));
SL_FIELD(mspl, priority, SL_ENUM, "Priority",
         .names = SL_NAMES({0, "same as the next"}, {1, "above the next"}));
SL_FIELD(mspl, search_period, SL_UINT, "Between searches for a better system", .unit = "min");
SL_FIELD(mspl, capability, SL_ENUM, "Network capability", .names = SL_NAMES({0, "voice and data"}));

static void read_system(SlReader *r, SlSpareBits *spare)
{
    static const uint8_t minutes[] = {1, 2, 4, 8, 16, 24, 32, 64};

    sl_read_bits(r, spare, &f_mmss_system_type, 8);
    sl_read_bits(r, spare, &f_mspl_networks, 4);
    sl_read_bits(r, spare, &f_mspl_priority, 1);
    sl_add_uint(r, &f_mspl_search_period, minutes[sl_take_bits(r, spare, 3)]);
    if (sl_take_bits(r, spare, 1))
        sl_read_bits(r, spare, &f_mspl_capability, 6);
}

static void read_priority_list(SlReader *r, SlSpareBits *spare)
{
    sl_read_bits(r, spare, &f_mmss_id, 8);
    read_entries(r, spare, &f_mspl_system, read_system);
}

static void read_priority_lists(SlReader *r, SlSpareBits *spare)
{
    read_entries(r, spare, &f_mspl_list, read_priority_list);
}

static void read_mspl(SlReader *r)
{
    read_list(r, read_priority_lists);
}

SL_LAYOUT(mspl, .read = read_mspl, .summary = "version {version}[, {lists}]", .erased = "(00)");

static const SlFileSpec in_telecom[] = {
    {0x5f3c, "DF.MMSS", "Multimode system selection", SL_DF, .clause = "TS 31.102 4.6.0"},
};
SL_CATALOGUE("MF/DF.TELECOM", in_telecom);

static const SlFileSpec in_mmss[] = {
    {0x4f20, "EF.MLPL", "MMSS location associated priority list", SL_TRANSPARENT, .sfi = 0x01,
     .clause = "3GPP2 C.S0074-A", .layout = &sl_layout_mlpl},
    {0x4f21, "EF.MSPL", "MMSS system priority list", SL_TRANSPARENT, .sfi = 0x02,
     .clause = "3GPP2 C.S0074-A", .layout = &sl_layout_mspl},
    {0x4f22, "EF.MMSSMODE", "MMSS mode settings", SL_TRANSPARENT, .sfi = 0x03,
     .clause = "3GPP2 C.S0074-A", .layout_unconfirmed = true},
};
SL_CATALOGUE("MF/DF.TELECOM/DF.MMSS", in_mmss);
