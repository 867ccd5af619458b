/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What the card lays down for its own applications' use of the terminal. */
#include "catalogue/layout.h"
#include "codecs/bearer-description.h"
#include "codecs/terminal-profile.h"
#include "codecs/text-string.h"

enum {
    RANGE_IPV4 = 0x21,
    RANGE_IPV6 = 0x57
};

SL_FIELD(ncp_ip, address_type, SL_ENUM, "Address type", .flags = SL_HEX,
         .names = SL_NAMES({RANGE_IPV4, "IPv4"}, {RANGE_IPV6, "IPv6"}));
SL_FIELD(ncp_ip, prefix_length, SL_UINT, "Prefix length");
SL_FIELD(ncp_ip, prefix, SL_TEXT, "Destination prefix");
SL_FIELD(ncp_ip, apn, SL_TEXT, "APN", .privacy = SL_PRIVACY_APN);
SL_FIELD(ncp_ip, login, SL_GROUP, "Login", .summary = SL_TEXT_SUMMARY, .flags = SL_IDENTITY);
SL_FIELD(ncp_ip, password, SL_GROUP, "Password", .summary = SL_TEXT_SUMMARY, .flags = SL_SECRET);
SL_FIELD(ncp_ip, bearer, SL_GROUP, "Bearer", .summary = "{type}");

/* The prefix has only the bytes that its length needs. It is shown as a whole address. */
static void read_address_range(SlReader *r, const SlField *field)
{
    uint64_t type = sl_read(r, &f_ncp_ip_address_type, 1);
    uint64_t length = sl_read(r, &f_ncp_ip_prefix_length, 1);
    uint8_t address[16] = {0};
    size_t size = type == RANGE_IPV4 ? 4 : sizeof(address);

    if (type != RANGE_IPV4 && type != RANGE_IPV6)
        return;
    if (length > 8 * size)
        sl_fault(r, "the prefix is longer than an address");

    SlBytes prefix = sl_take(r, MAX((length + 7) / 8, MIN(sl_left(r), size)));
    memcpy(address, prefix.data, prefix.length);

    SlReader whole = sl_reader_over(r, (SlBytes){address, size});
    if (type == RANGE_IPV4)
        sl_read_ipv4(&whole, field);
    else
        sl_read_ipv6(&whole, field);
}

/* An empty APN asks for the terminal's default. */
static const SlItem connectivity_objects[] = {
    {&f_ncp_ip_prefix, .tag = 0x83, .codec = read_address_range, .required = true},
    {&f_ncp_ip_apn, .tag = 0x80, .codec = sl_read_labels, .required = true},
    {&f_ncp_ip_login, .tag = 0x81, .codec = sl_read_text_string, .omit_erased = true},
    {&f_ncp_ip_password, .tag = 0x82, .codec = sl_read_text_string, .omit_erased = true},
    {&f_ncp_ip_bearer, .tag = 0x84, .codec = sl_read_bearer_description, .omit_erased = true},
    SL_END,
};
SL_LAYOUT(ncp_ip,
          .summary = "[{prefix}/{prefix_length} ]through [{apn}|the default APN][, {bearer}]",
          .items = SL_ITEMS({.tlvs = connectivity_objects}));

/* Set are the facilities that only the modem may provide, not a computer attached to it. */
SL_LAYOUT(ufc, .summary = "[{#facilities} facilities|no facilities] kept to the modem",
          .ff_is_a_value = true, .items = SL_ITEMS({.codec = sl_read_terminal_profile}));

static const SlFileSpec in_usim[] = {
    {0x6fe2, "EF.NCP-IP", "Network connectivity parameters for USIM IP connections",
     SL_LINEAR_FIXED, .clause = "TS 31.102 4.2.90", .layout = &sl_layout_ncp_ip, .services = {80},
     .ota = SL_OTA_YES},
    {0x6fe6, "EF.UFC", "USAT facility control", SL_TRANSPARENT, .clause = "TS 31.102 4.2.93",
     .layout = &sl_layout_ufc, .ota = SL_OTA_CAUTION,
     .initial = "801e60c01e900080040000000000000000f0000000004000000000000080"},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

/* TS 102 222 gives its layout. */
static const SlFileSpec in_telecom[] = {
    {0x6f53, "EF.RMA", "Remote management actions", SL_LINEAR_FIXED, .clause = "TS 31.102 4.5.8",
     .layout_unconfirmed = true},
};
SL_CATALOGUE("MF/DF.TELECOM", in_telecom);
