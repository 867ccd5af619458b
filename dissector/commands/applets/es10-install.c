/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Loading the bound profile package, and the result of its installation. */
#include "codecs/asn1.h"
#include "commands/applets/ber-tree.h"
#include "commands/applets/es10-results.h"
#include "commands/applets/es10.h"

#define TAG_METADATA_SEGMENT 0x88
#define MAC_SIZE 8

/* Clause 2.5.6 */
SL_EXPORTED_FIELD(download, installed, SL_GROUP, "Installed", .summary = "{aid}");
SL_FIELD(download, package_response, SL_BYTES, "Response to the profile package",
         .flags = SL_IDENTITY, .privacy = SL_PRIVACY_KEEP);
SL_FIELD(download, step, SL_ENUM, "Step",
         .names = SL_NAMES({0, "InitialiseSecureChannel"}, {1, "ConfigureISDP"},
                           {2, "StoreMetadata"}, {3, "StoreMetadata (second part)"},
                           {4, "ReplaceSessionKeys"}, {5, "LoadProfileElements"}));
RESULT_FIELD(es10_install, {1, "incorrect input values"}, {2, "invalid signature"},
             {3, "invalid transaction"}, {4, "unsupported key parameters"},
             {5, "unsupported remote operation"}, {6, "unsupported profile class"},
             {7, "secure channel structure error"}, {8, "secure channel security error"},
             {9, "ICCID already exists"}, {10, "not enough memory"}, {11, "interrupted"},
             {12, "profile element error"}, {13, "data mismatch"},
             {14, "invalid key of a test profile"}, {15, "policy rule not allowed"},
             METADATA_ERRORS, {26, "unknown object in the metadata"},
             {31, "minimum security level too low"},
             {32, "server address not in the eUICC's allow list"}, {127, "unknown error"});

/* EUICCResponse of the TCA's profile package format. From 6000 on, a status is a status word. */
SL_FIELD(element, error, SL_GROUP, "Error in a profile element", .plural = "element_errors",
         .summary = "[element {identification}: ]{status}[ at offset {offset}]");
SL_FIELD(element, status, SL_ENUM, "Status", .flags = SL_HEX,
         .names = SL_NAMES({1, "element not supported"}, {2, "memory failure"}, {3, "bad values"},
                           {4, "not enough memory"}, {5, "invalid request format"},
                           {6, "invalid parameter"}, {7, "runtime not supported"},
                           {8, "library not supported"}, {9, "template not supported"},
                           {10, "feature not supported"}, {11, "PIN code missing"},
                           {31, "profile version not supported"}));
SL_FIELD(element, identification, SL_UINT, "Element");
SL_FIELD(element, detail, SL_UINT, "Additional information");
SL_FIELD(element, offset, SL_UINT, "Offset in the element");
SL_FIELD(element, aborted, SL_BOOL, "Installation aborted");
SL_FIELD(element, message, SL_TEXT, "eUICC's message", .flags = SL_IDENTITY);

/* An element that went well is left out. */
static void read_element_status(SlReader *r, const SlField *field)
{
    static const SlItem members[] = {
        {&f_element_status, .tag = 0x80},
        {&f_element_identification, .tag = 0x81},
        {&f_element_detail, .tag = 0x82},
        {&f_element_offset, .tag = 0x83},
        SL_END,
    };

    if (sl_peek(r, 0) == 0x80 && sl_peek(r, 1) == 1 && sl_peek(r, 2) == 0) {
        sl_skip(r, sl_left(r));
        return;
    }
    sl_enter(r, field);
    sl_read_tlvs(r, SL_TLV_BER, members);
}

/* One EUICCResponse after another. */
static void read_package_response(SlReader *r, const SlField *field)
{
    static const SlItem statuses[] = {{&f_element_error, .tag = 0x30, .codec = read_element_status},
                                      SL_END};
    static const SlItem members[] = {
        {.tag = 0xa0, .tlvs = statuses},
        {&f_element_aborted, .tag = 0x81, .codec = sl_read_presence},
        {&f_element_message, .tag = 0x82, .codec = sl_read_utf8},
        SL_END,
    };
    SlTlv response;

    sl_add_rest_as_bytes(r, field);
    while (sl_peek(r, 0) == 0x30 && sl_holds_objects(r) && sl_next_tlv(r, SL_TLV_BER, &response)) {
        sl_read_tlvs(&response.value, SL_TLV_BER, members);
        sl_close(&response.value);
    }
    sl_skip(r, sl_left(r));
}

static const SlItem final_result[] = {
    {&sl_field_download_installed, .tag = 0xa0,
     .tlvs = SL_ITEMS({&sl_field_aid, .tag = 0x4f},
                      {&f_download_package_response, .tag = 0x04, .codec = read_package_response})},
    {&sl_field_download_failure, .tag = 0xa1,
     .tlvs = SL_ITEMS({&f_download_step, .tag = 0x80}, {&f_es10_install_result, .tag = 0x81},
                      {&f_download_package_response, .tag = 0x82, .codec = read_package_response})},
    SL_END,
};
static const SlItem installation_signed[] = {
    {&sl_field_download_transaction, .tag = 0x80},
    {.tag = 0xbf2f, .tlvs = sl_es10_notification},
    {.tag = 0x06, .codec = sl_read_server_oid},
    {.tag = 0xa2, .tlvs = final_result},
    SL_END,
};
const SlItem sl_es10_installation[] = {
    {.tag = 0xbf27, .tlvs = installation_signed},
    {&sl_field_es10_signature, .tag = 0x5f37},
    SL_END,
};

/* Clause 2.5.5 */
SL_FIELD(download, segment, SL_ENUM, "Segment", .flags = SL_HEX,
         .names = SL_NAMES({SL_ES10_LOAD_PACKAGE, "InitialiseSecureChannel"},
                           {0xa0, "ConfigureISDP"}, {0xa1, "start of the metadata"},
                           {TAG_METADATA_SEGMENT, "StoreMetadata"}, {0xa2, "ReplaceSessionKeys"},
                           {0xa3, "start of the profile elements"}, {0x86, "profile elements"}));
SL_FIELD(download, size, SL_UINT, "Size", .unit = "bytes");
SL_FIELD(download, remote_operation, SL_ENUM, "Remote operation",
         .names = SL_NAMES({1, "install a profile"}));
SL_FIELD(download, key_parameters, SL_BYTES, "Key parameters");
SL_FIELD(download, metadata, SL_GROUP, "Metadata", .summary = "[{name} ]{iccid}");
SL_FIELD(download, protected_data, SL_BYTES, "Protected data", .flags = SL_SECRET | SL_VOLATILE);
SL_FIELD(download, mac, SL_BYTES, "MAC", .flags = SL_VOLATILE);

SL_FIELD(download, key_type, SL_UINT, "Key type", .flags = SL_HEX);
SL_FIELD(download, key_length, SL_UINT, "Key length", .unit = "bytes");
SL_FIELD(download, host, SL_BYTES, "Host identifier");

static void read_key_parameters(SlReader *r, const SlField *field)
{
    sl_add_rest_as_bytes(r, field);
    sl_read_tlvs(r, SL_TLV_BER,
                 SL_ITEMS({&f_download_key_type, .tag = 0x80},
                          {&f_download_key_length, .tag = 0x81}, {&f_download_host, .tag = 0x84}));
}

static const SlItem secure_channel[] = {
    {&f_download_remote_operation, .tag = 0x82},
    {&sl_field_download_transaction, .tag = 0x80},
    {&f_download_key_parameters, .tag = 0xa6, .codec = read_key_parameters},
    {&sl_field_download_one_time_key, .tag = 0x5f49},
    {&sl_field_es10_signature, .tag = 0x5f37},
    SL_END,
};

bool sl_is_es10_segment(uint32_t tag)
{
    return sl_value_name(f_download_segment.names, tag) != nullptr;
}

/* Metadata is not encrypted. With an icon it may take two segments, and then stays bytes. */
static void read_metadata(SlReader *r)
{
    static const SlItem objects[] = {
        {&f_download_metadata, .tag = 0xbf25, .tlvs = sl_es10_profile},
        SL_END,
    };
    SlReader plain = sl_open(r, SL_ALL_BUT(MAC_SIZE));

    if (sl_holds_objects(&plain))
        sl_read_tlvs(&plain, SL_TLV_BER, objects);
    else
        sl_read(&plain, &f_download_protected_data, SL_REST);
    sl_close(&plain);
    sl_read(r, &f_download_mac, MAC_SIZE);
}

/* A segment may hold only the beginning of the object whose tag and length it gives. */
void sl_read_es10_segment(SlReader *r)
{
    SlReader input = sl_open_group(r, &sl_field_applet_input, SL_REST);
    uint64_t tag = sl_read(&input, &f_download_segment, sl_peek(&input, 0) == 0xbf ? 2 : 1);

    sl_add_uint(&input, &f_download_size, sl_ber_length(&input));
    if (tag == SL_ES10_LOAD_PACKAGE)
        sl_read_tlvs(&input, SL_TLV_BER, SL_ITEMS({.tag = 0xbf23, .tlvs = secure_channel}));
    else if (tag == TAG_METADATA_SEGMENT)
        read_metadata(&input);
    else if (sl_more(&input))
        sl_read(&input, &f_download_protected_data, SL_REST);
    sl_close(&input);
}
