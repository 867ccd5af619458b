/* SPDX-License-Identifier: GPL-2.0-or-later */
/* DF.PHONEBOOK. EF.PBR gives most of its files their identifiers: see card/learn.c. */
#include "files/dialling.h"

#define TAG_OF_TYPE_1 0xa8
#define TAG_OF_TYPE_3 0xaa
#define ENTRY_LINK_SIZE 2

SL_FIELD(pbr, file, SL_GROUP, "File", .plural = "files", .summary = "{kind} {fid}");
SL_FIELD(pbr, kind, SL_ENUM, "Kind of file", .flags = SL_HEX,
         .names = SL_NAMES({0xc0, "EF.ADN"}, {0xc1, "EF.IAP"}, {0xc2, "EF.EXT1"}, {0xc3, "EF.SNE"},
                           {0xc4, "EF.ANR"}, {0xc5, "EF.PBC"}, {0xc6, "EF.GRP"}, {0xc7, "EF.AAS"},
                           {0xc8, "EF.GAS"}, {0xc9, "EF.UID"}, {0xca, "EF.EMAIL"},
                           {0xcb, "EF.CCP1"}, {0xcc, "EF.PURI"}));
SL_FIELD(pbr, link_type, SL_UINT, "Link type");
SL_FIELD(pbr, fid, SL_BYTES, "File identifier");
SL_FIELD(pbr, sfi, SL_UINT, "Short file identifier", .flags = SL_HEX);

static const SlItem identifiers[] = {
    {&f_pbr_fid, .size = 2},
    {&f_pbr_sfi, .size = 1, .optional = true, .omit_erased = true},
    SL_END,
};

static void read_files(SlReader *r, unsigned link_type)
{
    SlTlv object;

    while (sl_next_tlv(r, SL_TLV_BER, &object)) {
        SlReader *file = &object.value;

        sl_enter(file, &f_pbr_file);
        sl_mark_from(file, file->start);
        sl_add_uint(file, &f_pbr_kind, object.tag);
        sl_add_uint(file, &f_pbr_link_type, link_type);
        sl_read_items(file, identifiers);
        sl_close(file);
    }
}

static void read_reference(SlReader *r)
{
    SlTlv object;

    while (sl_next_tlv(r, SL_TLV_BER, &object)) {
        if (object.tag >= TAG_OF_TYPE_1 && object.tag <= TAG_OF_TYPE_3)
            read_files(&object.value, object.tag - TAG_OF_TYPE_1 + 1);
        else
            sl_add_unknown_tlv(&object);
        sl_close(&object.value);
    }
}

SL_LAYOUT(pbr, .summary = "{files}", .read = read_reference);

/* A pointer's position is that of its file among those of type 2 in EF.PBR. */
SL_FIELD(iap, pointer, SL_GROUP, "Pointer", .plural = "pointers", .summary = "record {record}");
SL_FIELD(iap, record, SL_UINT, "Record");
SL_LAYOUT(iap, .summary = "{pointers}",
          .items = SL_ITEMS({&f_iap_pointer, .size = 1, .repeat = SL_SLOTS, .erased = "00",
                             .items = SL_ITEMS({&f_iap_record, .size = 1})}));

SL_FIELD(pbc, modified, SL_BOOL, "Modified through DF.TELECOM");
SL_FIELD(pbc, hidden_by, SL_UINT, "Hidden by the application in this record of EF.DIR");
SL_LAYOUT(pbc, .summary = "[{modified}][, hidden by application {hidden_by}]", .erased = "0000",
          .items = SL_ITEMS({.size = 1, .bits = SL_ITEMS({&f_pbc_modified, .mask = 0x01})},
                            {&f_pbc_hidden_by, .codec = sl_read_record_number}));

SL_FIELD(alpha_string, text, SL_TEXT, "Text", .flags = SL_IDENTITY);
SL_LAYOUT(alpha_string, .summary = "{text}",
          .items = SL_ITEMS({&f_alpha_string_text, .codec = sl_read_alpha}));

SL_FIELD(grp, group, SL_GROUP, "Group", .plural = "groups", .summary = "[{name}|group {record}]");
SL_FIELD(grp, record, SL_UINT, "Record in EF.GAS");
SL_FIELD(grp, name, SL_TEXT, "Name", .flags = SL_IDENTITY);
static const SlTextPointer group_name = {&f_grp_record, &f_grp_name, &sl_layout_alpha_string,
                                         &f_alpha_string_text};

static void read_group(SlReader *r, const SlField *field)
{
    sl_enter(r, field);
    sl_read_text_pointer(r, &group_name, SL_EF_GAS);
}

SL_LAYOUT(grp, .summary = "{groups}", .erased = "(00)",
          .items = SL_ITEMS({&f_grp_group, .size = 1, .repeat = SL_SLOTS, .erased = "00",
                             .codec = read_group}));

/* A record of a type 2 file ends with a pointer back at its entry. */
SL_FIELD(phonebook, adn_sfi, SL_UINT, "Short identifier of EF.ADN", .flags = SL_HEX);
SL_FIELD(phonebook, adn_record, SL_UINT, "Record in EF.ADN");
static const SlItem entry_link[] = {
    {&f_phonebook_adn_sfi, .size = 1, .omit_erased = true},
    {&f_phonebook_adn_record, .codec = sl_read_record_number},
    SL_END,
};
#define ENTRY_SUMMARY "[, entry {adn_record}]"

static void read_linked(SlReader *r, const SlItem *content)
{
    bool has_link = sl_surroundings(r)->link_type > 1;
    SlReader part = sl_open(r, has_link ? SL_ALL_BUT(ENTRY_LINK_SIZE) : SL_REST);

    /* Until EF.PBR has been seen, what follows the text may be a link. */
    if (sl_surroundings(r)->link_type == 0 && content->codec)
        sl_read_leniently(&part, content->field, content->codec);
    else
        sl_read_item(&part, content);
    sl_close(&part);
    if (has_link)
        sl_read_items(r, entry_link);
}

SL_FIELD(sne, name, SL_TEXT, "Second name", .flags = SL_IDENTITY);

static void read_second_name(SlReader *r)
{
    read_linked(r, &(const SlItem){&f_sne_name, .codec = sl_read_alpha});
}

SL_LAYOUT(sne, .summary = "{name}" ENTRY_SUMMARY, .read = read_second_name);

SL_FIELD(email, address, SL_TEXT, "E-mail address", .flags = SL_IDENTITY);

static void read_email(SlReader *r)
{
    read_linked(r, &(const SlItem){&f_email_address, .codec = sl_read_alpha});
}

SL_LAYOUT(email, .summary = "{address}" ENTRY_SUMMARY, .read = read_email);

SL_FIELD(puri, uri, SL_TEXT, "URI", .flags = SL_IDENTITY);
static const SlItem uri_object[] = {{&f_puri_uri, .tag = 0x80, .codec = sl_read_utf8}, SL_END};

static void read_uri(SlReader *r)
{
    read_linked(r, &(const SlItem){.tlvs = uri_object});
}

SL_LAYOUT(puri, .summary = "{uri}" ENTRY_SUMMARY, .read = read_uri);

SL_FIELD(anr, free, SL_BOOL, "Free record");
SL_FIELD(anr, label_record, SL_UINT, "Record in EF.AAS");
SL_FIELD(anr, label, SL_TEXT, "Kind of number", .flags = SL_IDENTITY);
static const SlTextPointer number_label = {&f_anr_label_record, &f_anr_label,
                                           &sl_layout_alpha_string, &f_alpha_string_text};

/* Its size is fixed, so the record shows whether it has a link even if EF.PBR was not seen. */
static void read_additional_number(SlReader *r)
{
    bool is_free = sl_peek(r, 0) == 0xff;

    sl_read_text_pointer(r, &number_label, SL_EF_AAS);
    if (is_free)
        sl_add_uint(r, &f_anr_free, true);
    sl_read_item(
        r, &(const SlItem){.size = SL_DIALLING_NUMBER_SIZE, .codec = sl_read_dialling_number});
    if (sl_surroundings(r)->link_type != 1 && sl_more(r))
        sl_read_items(r, entry_link);
}

SL_LAYOUT(anr, .erased = SL_ZERO_FILLED,
          .summary = "[{free}, ][{label} ]" SL_NUMBER_SUMMARY ENTRY_SUMMARY,
          .read = read_additional_number);

SL_FIELD(uid, id, SL_UINT, "Unique identifier");
SL_LAYOUT(uid, .summary = "identifier {id}", .erased = "0000",
          .items = SL_ITEMS({&f_uid_id, .size = 2}));

/* The counters run up to all FF before they start again. */
SL_FIELD(puid, id, SL_UINT, "Previous unique identifier", .flags = SL_VOLATILE);
SL_LAYOUT(puid, .summary = "last identifier {id}", .erased = "0000", .ff_is_a_value = true,
          .items = SL_ITEMS({&f_puid_id, .size = 2}));

SL_FIELD(cc, changes, SL_UINT, "Change counter", .flags = SL_VOLATILE);
SL_LAYOUT(cc, .summary = "change {changes}", .erased = "0000", .ff_is_a_value = true,
          .items = SL_ITEMS({&f_cc_changes, .size = 2}));

SL_FIELD(psc, counter, SL_UINT, "Synchronisation counter", .flags = SL_VOLATILE);
SL_LAYOUT(psc, .summary = "counter {counter}", .items = SL_ITEMS({&f_psc_counter, .size = 4}));

static const SlFileSpec in_usim[] = {
    {0x5f3a, "DF.PHONEBOOK", "Local phonebook", SL_DF, .clause = "TS 31.102 4.4.2",
     .services = {1}},
};
SL_CATALOGUE("MF/ADF.USIM", in_usim);

static const SlFileSpec in_telecom[] = {
    {0x5f3a, "DF.PHONEBOOK", "Global phonebook", SL_DF, .clause = "TS 31.102 4.4.2"},
};
SL_CATALOGUE("MF/DF.TELECOM", in_telecom);

static const SlFileSpec in_phonebook[] = {
    {0x4f22, "EF.PSC", "Phonebook synchronisation counter", SL_TRANSPARENT,
     .clause = "TS 31.102 4.4.2.12.2", .layout = &sl_layout_psc, .ota = SL_OTA_YES,
     .initial = "00000000"},
    {0x4f23, "EF.CC", "Change counter", SL_TRANSPARENT, .clause = "TS 31.102 4.4.2.12.3",
     .layout = &sl_layout_cc, .ota = SL_OTA_YES, .initial = "0000"},
    {0x4f24, "EF.PUID", "Previous unique identifier", SL_TRANSPARENT,
     .clause = "TS 31.102 4.4.2.12.4", .layout = &sl_layout_puid, .ota = SL_OTA_YES,
     .initial = "0000"},
    {0x4f30, "EF.PBR", "Phonebook reference", SL_LINEAR_FIXED, .clause = "TS 31.102 4.4.2.1",
     .layout = &sl_layout_pbr, .mandatory = true, .ota = SL_OTA_YES, .role = SL_EF_PBR},
    {0, "EF.ADN", "Abbreviated dialling numbers", SL_LINEAR_FIXED, .clause = "TS 31.102 4.4.2.3",
     .layout = &sl_layout_adn, .mandatory = true, .pbr_tag = 0xc0, .ota = SL_OTA_YES,
     .initial = "(ff)", .extension = SL_EF_EXT1},
    {0, "EF.IAP", "Index administration", SL_LINEAR_FIXED, .clause = "TS 31.102 4.4.2.2",
     .layout = &sl_layout_iap, .pbr_tag = 0xc1, .ota = SL_OTA_YES, .initial = "(ff)"},
    {0, "EF.EXT1", "Extension 1", SL_LINEAR_FIXED, .clause = "TS 31.102 4.4.2.4",
     .layout = &sl_layout_ext, .pbr_tag = 0xc2, .ota = SL_OTA_YES, .initial = SL_FREE_RECORD,
     .role = SL_EF_EXT1},
    {0, "EF.SNE", "Second name entry", SL_LINEAR_FIXED, .clause = "TS 31.102 4.4.2.10",
     .layout = &sl_layout_sne, .pbr_tag = 0xc3, .ota = SL_OTA_YES, .initial = "(ff)"},
    {0, "EF.ANR", "Additional number", SL_LINEAR_FIXED, .clause = "TS 31.102 4.4.2.9",
     .layout = &sl_layout_anr, .pbr_tag = 0xc4, .ota = SL_OTA_YES, .initial = "(ff)",
     .extension = SL_EF_EXT1},
    {0, "EF.PBC", "Phonebook control", SL_LINEAR_FIXED, .clause = "TS 31.102 4.4.2.5",
     .layout = &sl_layout_pbc, .pbr_tag = 0xc5, .ota = SL_OTA_YES, .initial = "0000"},
    {0, "EF.GRP", "Grouping", SL_LINEAR_FIXED, .clause = "TS 31.102 4.4.2.6",
     .layout = &sl_layout_grp, .pbr_tag = 0xc6, .ota = SL_OTA_YES, .initial = "(00)"},
    {0, "EF.AAS", "Additional number alpha string", SL_LINEAR_FIXED, .clause = "TS 31.102 4.4.2.7",
     .layout = &sl_layout_alpha_string, .pbr_tag = 0xc7, .ota = SL_OTA_YES, .initial = "(ff)",
     .role = SL_EF_AAS},
    {0, "EF.GAS", "Grouping information alpha string", SL_LINEAR_FIXED,
     .clause = "TS 31.102 4.4.2.8", .layout = &sl_layout_alpha_string, .pbr_tag = 0xc8,
     .ota = SL_OTA_YES, .initial = "(ff)", .role = SL_EF_GAS},
    {0, "EF.UID", "Unique identifier", SL_LINEAR_FIXED, .clause = "TS 31.102 4.4.2.12.1",
     .layout = &sl_layout_uid, .pbr_tag = 0xc9, .ota = SL_OTA_YES, .initial = "0000"},
    {0, "EF.EMAIL", "E-mail address", SL_LINEAR_FIXED, .clause = "TS 31.102 4.4.2.13",
     .layout = &sl_layout_email, .pbr_tag = 0xca, .ota = SL_OTA_YES, .initial = "(ff)"},
    {0, "EF.CCP1", "Capability configuration parameters 1", SL_LINEAR_FIXED,
     .clause = "TS 31.102 4.4.2.11", .layout = &sl_layout_ccp, .pbr_tag = 0xcb, .ota = SL_OTA_YES,
     .initial = "(ff)"},
    {0, "EF.PURI", "Phonebook URIs", SL_LINEAR_FIXED, .clause = "TS 31.102 4.4.2.15",
     .layout = &sl_layout_puri, .pbr_tag = 0xcc},
};
SL_CATALOGUE("MF/ADF.USIM/DF.PHONEBOOK", in_phonebook);
SL_CATALOGUE("MF/DF.TELECOM/DF.PHONEBOOK", in_phonebook);
