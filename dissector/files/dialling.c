/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Lists of dialling numbers outside DF.PHONEBOOK, with their extensions and bearer capabilities. */
#include "files/dialling.h"

#include "codecs/address.h"
#include "codecs/bcd.h"
#include "codecs/bearer-capability.h"

#define NUMBER_SIZE 12    /* with its length and TON/NPI */
#define TON_NPI_MARK 0x80 /* always set (TS 31.102 4.4.2.3) */

SL_EXPORTED_FIELD(adn, name, SL_TEXT, "Name", .flags = SL_IDENTITY);
SL_FIELD(adn, capability_record, SL_UINT, "Record of the bearer capability");

/* Any record of a chain may end with a filler. */
static const char *digits_of_chain(SlArena *arena, SlBytes bytes)
{
    char *digits = sl_arena_alloc(arena, 2 * bytes.length + 1);
    char *end = digits;

    *end = '\0';
    for (size_t i = 0; i < bytes.length; i++)
        end = g_stpcpy(end,
                       sl_bcd_digits(arena, (SlBytes){bytes.data + i, 1}, 0, SL_DIGITS_DIALLING));
    return digits;
}

static void read_number(SlReader *r, const SlChain *chain)
{
    SlReader room = sl_open(r, NUMBER_SIZE);

    /* Phones leave the length or the TON/NPI behind when they delete a number. */
    if (sl_has(&room, NUMBER_SIZE) && chain->additional_data.length == 0 &&
        sl_bytes_match((SlBytes){room.data + room.position, NUMBER_SIZE}, "0xxx(ff)|ffxx(ff)")) {
        sl_skip(&room, NUMBER_SIZE);
        return;
    }

    size_t length = sl_u8(&room);
    SlReader number = sl_open_stated(&room, length == 0xff ? 0 : length);

    if (!(sl_peek(&number, 0) & TON_NPI_MARK) && !sl_only_padding_left(&number))
        sl_flaw(&number, "the number does not begin with a TON/NPI");
    sl_read_address_with(&number, digits_of_chain(r->decoder->arena, chain->additional_data));
    sl_close(&number);
    sl_expect_padding(&room, "the number goes on after its length");
    sl_close(&room);
}

/* One that the chain holds only a part of is left out. */
static void add_subaddress(const SlReader *r, SlBytes bytes)
{
    SlReader joined = sl_reader_over(r, bytes);

    if (sl_peek(&joined, 0) < sl_left(&joined))
        sl_read_item(&joined, &(const SlItem){.size = SL_LV, .codec = sl_read_subaddress});
}

void sl_read_dialling_number(SlReader *r, const SlField *)
{
    SlChain chain = sl_follow_chain(r, sl_peek(r, SL_DIALLING_NUMBER_SIZE - 1));

    read_number(r, &chain);
    sl_read_record_number(r, &f_adn_capability_record);
    sl_read_chain(r, &chain);
    add_subaddress(r, chain.subaddress);
}

SL_LAYOUT(adn, .erased = SL_ZERO_FILLED, .summary = SL_NAME_AND_NUMBER_SUMMARY,
          .items = SL_ITEMS(SL_NAME_AND_NUMBER(0)));

SL_FIELD(bdn, comparison_record, SL_UINT, "Record of the comparison method");
SL_LAYOUT(bdn, .erased = SL_ZERO_FILLED, .summary = SL_NAME_AND_NUMBER_SUMMARY,
          .items = SL_ITEMS(SL_NAME_AND_NUMBER(1),
                            {&f_bdn_comparison_record, .codec = sl_read_record_number}));

SL_FIELD(cmi, name, SL_TEXT, "Name");
SL_FIELD(cmi, method, SL_UINT, "Comparison method");
SL_LAYOUT(cmi, .erased = SL_ZERO_FILLED, .summary = "[{name}][, method {method}]",
          .items = SL_ITEMS({&f_cmi_name, .size = SL_ALL_BUT(1), .codec = sl_read_alpha},
                            {&f_cmi_method, .size = 1, .omit_erased = true}));

SL_FIELD(ext, digits, SL_TEXT, "Further digits", .flags = SL_IDENTITY);

static void read_extension(SlReader *r)
{
    sl_read_extension_record(r, &(const SlItem){&f_ext_digits, .codec = sl_read_dialling_digits});
}

SL_LAYOUT(ext, .summary = "[digits {digits}|{type}][, goes on in record {next_record}]",
          .read = read_extension, .erased = SL_FREE_RECORD "|" SL_ZERO_FILLED);

SL_LAYOUT(ccp, .erased = SL_ZERO_FILLED, .summary = SL_BEARER_CAPABILITY_SUMMARY,
          .items = SL_ITEMS({.size = SL_LV, .codec = sl_read_bearer_capability}));

static const SlFileSpec in_usim[] = {
    {0x6f3b, "EF.FDN", "Fixed dialling numbers", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.24",
     .layout = &sl_layout_adn, .services = {2, 89}, .ota = SL_OTA_YES, .initial = "(ff)",
     .extension = SL_EF_EXT2},
    {0x6f40, "EF.MSISDN", "Own numbers", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.26",
     .layout = &sl_layout_adn, .services = {21}, .ota = SL_OTA_YES, .initial = "(ff)",
     .extension = SL_EF_EXT5},
    {0x6f49, "EF.SDN", "Service dialling numbers", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.29",
     .layout = &sl_layout_adn, .services = {4, 89}, .ota = SL_OTA_YES, .initial = "(ff)",
     .extension = SL_EF_EXT3},
    {0x6f4b, "EF.EXT2", "Extension 2", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.30",
     .layout = &sl_layout_ext, .services = {3}, .ota = SL_OTA_YES, .initial = SL_FREE_RECORD,
     .role = SL_EF_EXT2},
    {0x6f4c, "EF.EXT3", "Extension 3", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.31",
     .layout = &sl_layout_ext, .services = {5}, .ota = SL_OTA_YES, .initial = SL_FREE_RECORD,
     .role = SL_EF_EXT3},
    {0x6f4d, "EF.BDN", "Barred dialling numbers", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.44",
     .layout = &sl_layout_bdn, .services = {6}, .ota = SL_OTA_YES, .initial = "(ff)",
     .extension = SL_EF_EXT4},
    {0x6f4e, "EF.EXT5", "Extension 5", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.37",
     .layout = &sl_layout_ext, .services = {44}, .ota = SL_OTA_YES, .initial = SL_FREE_RECORD,
     .role = SL_EF_EXT5},
    {0x6f4f, "EF.CCP2", "Capability configuration parameters 2", SL_LINEAR_FIXED, .sfi = 0x16,
     .clause = "TS 31.102 4.2.38", .layout = &sl_layout_ccp, .services = {14}, .ota = SL_OTA_YES,
     .initial = "(ff)"},
    {0x6f55, "EF.EXT4", "Extension 4", SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.45",
     .layout = &sl_layout_ext, .services = {7}, .ota = SL_OTA_YES, .initial = SL_FREE_RECORD,
     .role = SL_EF_EXT4},
    {0x6f58, "EF.CMI", "Comparison method information", SL_LINEAR_FIXED,
     .clause = "TS 31.102 4.2.46", .layout = &sl_layout_cmi, .services = {6}, .ota = SL_OTA_YES,
     .initial = "(ff)"},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

/* The services are those of EF.SST. */
static const SlFileSpec in_telecom[] = {
    {0x6f3a, "EF.ADN", "Abbreviated dialling numbers", SL_LINEAR_FIXED,
     .clause = "TS 51.011 10.5.1", .layout = &sl_layout_adn, .services = {2}, .ota = SL_OTA_YES,
     .initial = "(ff)", .extension = SL_EF_EXT1, .of_sim = true},
    {0x6f3b, "EF.FDN", "Fixed dialling numbers", SL_LINEAR_FIXED, .clause = "TS 51.011 10.5.2",
     .layout = &sl_layout_adn, .services = {3}, .ota = SL_OTA_YES, .initial = "(ff)",
     .extension = SL_EF_EXT2, .of_sim = true},
    {0x6f3d, "EF.CCP", "Capability configuration parameters", SL_LINEAR_FIXED,
     .clause = "TS 51.011 10.5.4.1", .layout = &sl_layout_ccp, .services = {6}, .optional = true,
     .ota = SL_OTA_YES, .initial = "(ff)", .of_sim = true},
    {0x6f40, "EF.MSISDN", "Own numbers", SL_LINEAR_FIXED, .clause = "TS 51.011 10.5.5",
     .layout = &sl_layout_adn, .services = {9}, .ota = SL_OTA_YES, .initial = "(ff)",
     .extension = SL_EF_EXT1, .of_sim = true},
    {0x6f44, "EF.LND", "Last numbers dialled", SL_CYCLIC, .clause = "TS 51.011 10.5.8",
     .layout = &sl_layout_adn, .services = {13}, .ota = SL_OTA_YES, .initial = "(ff)",
     .extension = SL_EF_EXT1, .of_sim = true},
    {0x6f49, "EF.SDN", "Service dialling numbers", SL_LINEAR_FIXED, .clause = "TS 51.011 10.5.9",
     .layout = &sl_layout_adn, .services = {18}, .ota = SL_OTA_YES, .initial = "(ff)",
     .extension = SL_EF_EXT3, .of_sim = true},
    {0x6f4a, "EF.EXT1", "Extension 1", SL_LINEAR_FIXED, .clause = "TS 51.011 10.5.10",
     .layout = &sl_layout_ext, .services = {10}, .ota = SL_OTA_YES, .initial = SL_FREE_RECORD,
     .role = SL_EF_EXT1, .of_sim = true},
    {0x6f4b, "EF.EXT2", "Extension 2", SL_LINEAR_FIXED, .clause = "TS 51.011 10.5.11",
     .layout = &sl_layout_ext, .services = {11}, .ota = SL_OTA_YES, .initial = SL_FREE_RECORD,
     .role = SL_EF_EXT2, .of_sim = true},
    {0x6f4c, "EF.EXT3", "Extension 3", SL_LINEAR_FIXED, .clause = "TS 51.011 10.5.12",
     .layout = &sl_layout_ext, .services = {19}, .ota = SL_OTA_YES, .initial = SL_FREE_RECORD,
     .role = SL_EF_EXT3, .of_sim = true},
    {0x6f4d, "EF.BDN", "Barred dialling numbers", SL_LINEAR_FIXED, .clause = "TS 51.011 10.5.13",
     .layout = &sl_layout_bdn, .services = {31}, .ota = SL_OTA_YES, .initial = "(ff)",
     .extension = SL_EF_EXT4, .of_sim = true},
    {0x6f4e, "EF.EXT4", "Extension 4", SL_LINEAR_FIXED, .clause = "TS 51.011 10.5.14",
     .layout = &sl_layout_ext, .services = {32}, .ota = SL_OTA_YES, .initial = SL_FREE_RECORD,
     .role = SL_EF_EXT4, .of_sim = true},
    {0x6f4f, "EF.ECCP", "Extended capability configuration parameters", SL_LINEAR_FIXED,
     .clause = "TS 51.011 10.5.4.2", .layout = &sl_layout_ccp, .services = {48}, .initial = "(ff)",
     .of_sim = true},
    {0x6f58, "EF.CMI", "Comparison method information", SL_LINEAR_FIXED,
     .clause = "TS 51.011 10.5.16", .layout = &sl_layout_cmi, .services = {31}, .initial = "(ff)",
     .of_sim = true},
};
SL_CATALOGUE("MF/DF.TELECOM", in_telecom);
