/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What a security domain does to a card's content (GlobalPlatform Card Specification 11). */
#include "base/ber.h"
#include "card/transfer.h"
#include "codecs/plmn.h"
#include "commands/opaque.h"
#include "fields/items.h"

#define RID_SIZE 5
#define MORE_OR_LAST 0x80 /* in P1 of a command that may take several */

enum {
    SUBSET_MODULES = 0x10,
    SUBSET_LOAD_FILES = 0x20,
    SUBSET_APPLICATIONS = 0x40,
    SUBSET_CARD = 0x80,
};

/* Clauses 11.1.1 and 11.1.2 */
SL_FIELD(gp_card, life_cycle, SL_ENUM, "Life cycle", .flags = SL_HEX,
         .names = SL_NAMES({0x01, "ready"}, {0x07, "initialised"}, {0x0f, "secured"},
                           {0x7f, "locked"}, {0xff, "terminated"}));

/* Table 11-4: bits 7 to 4 are application-specific. `state` and `locked` are hexadecimal digits. */
/* clang-format off */
#define SPECIFIC_STATE(state, locked) \
    {0x##state, "application-specific state " #state}, \
    {0x##locked, "locked, application-specific state " #state}
#define SPECIFIC_STATES(high, locked_high) \
    SPECIFIC_STATE(high##7, locked_high##7), SPECIFIC_STATE(high##f, locked_high##f)
/* clang-format on */

SL_FIELD(gp_application, life_cycle, SL_ENUM, "Life cycle", .flags = SL_HEX,
         .names = SL_NAMES({0x03, "installed"}, {0x07, "selectable"},
                           {0x0f, "personalised or its own state"}, {0x83, "locked, installed"},
                           {0x87, "locked, selectable"}, {0x8b, "locked"},
                           {0x8f, "locked, personalised"}, SPECIFIC_STATES(1, 9),
                           SPECIFIC_STATES(2, a), SPECIFIC_STATES(3, b), SPECIFIC_STATES(4, c),
                           SPECIFIC_STATES(5, d), SPECIFIC_STATES(6, e), SPECIFIC_STATES(7, f)));
SL_FIELD(gp_load_file, life_cycle, SL_ENUM, "Life cycle", .flags = SL_HEX,
         .names = SL_NAMES({0x00, "logically deleted"}, {0x01, "loaded"}));
SL_FIELD(gp, privilege, SL_NUMBERED, "Privilege", .plural = "privileges",
         .names = SL_NAMES(
             {0, "security domain"}, {1, "DAP verification"}, {2, "delegated management"},
             {3, "card lock"}, {4, "card terminate"}, {5, "card reset"}, {6, "CVM management"},
             {7, "mandated DAP verification"}, {8, "trusted path"}, {9, "authorised management"},
             {10, "token management"}, {11, "global delete"}, {12, "global lock"},
             {13, "global registry"}, {14, "final application"}, {15, "global service"},
             {16, "receipt generation"}, {17, "ciphered load file"}, {18, "contactless activation"},
             {19, "contactless self-activation"}, {20, "self-removal"}));
SL_FIELD(gp, load_file, SL_BYTES, "Load file");
SL_FIELD(gp, security_domain, SL_BYTES, "Security domain");
SL_FIELD(gp, key_id, SL_UINT, "Key identifier");
SL_FIELD(gp, key_version, SL_UINT, "Key version");
SL_FIELD(gp, token, SL_BYTES, "Token", .flags = SL_SECRET);
SL_FIELD(gp, more_follow, SL_BOOL, "More commands follow");

static void read_privileges(SlReader *r, const SlField *field)
{
    sl_add_list(r, field);
    for (unsigned first = 0; sl_more(r); first += 8)
        for (unsigned bits = sl_u8(r), bit = 0; bit < 8; bit++)
            if (bits & 0x80U >> bit)
                sl_add_uint(r, field, first + bit);
}

/* Clause 11.4 */
enum {
    TAG_MODULE = 0x84,
    TAG_SELECTION_PARAMETER = 0xcf,
};

SL_FIELD(gp, subset, SL_ENUM, "Subset", .flags = SL_HEX,
         .names = SL_NAMES({SUBSET_CARD, "issuer security domain"},
                           {SUBSET_APPLICATIONS, "applications"}, {SUBSET_LOAD_FILES, "load files"},
                           {SUBSET_MODULES, "load files and modules"},
                           {0x08, "logically deleted load files"}));
SL_FIELD(gp, next, SL_BOOL, "Next entries");
SL_FIELD(gp, wanted_tags, SL_BYTES, "Tags asked for");
SL_FIELD(gp, entry, SL_GROUP, "Registry entry", .plural = "entries",
         .summary = "{aid}[ {life_cycle}]");
SL_FIELD(gp, selection_parameter, SL_UINT, "Implicit selection", .plural = "selection_parameters",
         .flags = SL_HEX);
SL_FIELD(gp, version, SL_BYTES, "Version");
SL_FIELD(gp, module, SL_BYTES, "Module", .plural = "modules");

static const SlField *life_cycle_of(uint8_t subset)
{
    if (subset == SUBSET_CARD)
        return &f_gp_card_life_cycle;
    return subset & SUBSET_APPLICATIONS ? &f_gp_application_life_cycle : &f_gp_load_file_life_cycle;
}

/*
 * Returns the size of the first registry entry in `objects`, the value of an E3 template. Some
 * cards put several entries in one template; each then starts with the same tag.
 */
static size_t measure_entry(SlBytes objects)
{
    SlBytes remaining = objects;
    SlObject first, object;

    if (!sl_take_object(&remaining, &first) || first.tag == TAG_MODULE ||
        first.tag == TAG_SELECTION_PARAMETER)
        return objects.length;
    for (SlBytes next = remaining; sl_take_object(&next, &object); remaining = next)
        if (object.tag == first.tag)
            return objects.length - remaining.length;
    return objects.length;
}

/* A codec for the value of an E3 template (tables 11-36 and 11-37). */
static void read_entries(SlReader *r, const SlField *)
{
    const SlItem members[] = {
        {&sl_field_aid, .tag = 0x4f},
        {life_cycle_of(r->decoder->event->header.p1), .tag = 0x9f70, .size = 1},
        {&f_gp_privilege, .tag = 0xc5, .codec = read_privileges},
        {&f_gp_selection_parameter, .tag = TAG_SELECTION_PARAMETER},
        {&f_gp_load_file, .tag = 0xc4},
        {&f_gp_security_domain, .tag = 0xcc},
        {&f_gp_version, .tag = 0xce},
        {&f_gp_module, .tag = TAG_MODULE},
        SL_END,
    };

    while (sl_more(r))
        sl_read_item(r, &(const SlItem){&f_gp_entry, measure_entry(sl_rest(r)), .tlvs = members});
}

static void decode_get_status(SlCommandReaders *readers)
{
    static const SlItem criteria[] = {
        {&sl_field_aid, .tag = 0x4f}, {&f_gp_wanted_tags, .tag = 0x5c}, SL_END};
    static const SlItem templates[] = {{&f_gp_entry, .tag = 0xe3, .codec = read_entries}, SL_END};

    sl_add_uint(&readers->header, &f_gp_subset, sl_p1(readers));
    sl_add_uint(&readers->header, &f_gp_next, sl_p2(readers) & 0x01);
    sl_set_summary(&readers->header, "{subset}[ ({next})][: {entries}]");
    sl_read_tlvs(&readers->request, SL_TLV_BER, criteria);
    /* The other format is deprecated, and no longer specified. */
    if (sl_p2(readers) & 0x02)
        sl_read_tlvs(&readers->response, SL_TLV_BER, templates);
    sl_decode_opaque(readers);
}

/* Clause 11.10 */
enum {
    TARGET_HIERARCHY = 0x60,

    STATE_UNLOCKED = 0x00,
    STATE_SELECTABLE = 0x07,
    STATE_PERSONALISED = 0x0f,
    STATE_SPECIFIC = 0x17, /* represents all other application-specific states */
    STATE_LOCKED = 0x80,
};

SL_FIELD(gp, target, SL_ENUM, "Target", .flags = SL_HEX,
         .names = SL_NAMES({SUBSET_CARD, "card"}, {SUBSET_APPLICATIONS, "application"},
                           {TARGET_HIERARCHY, "security domain with its applications"}));
SL_FIELD(gp, new_state, SL_ENUM, "New state", .flags = SL_HEX,
         .names = SL_NAMES({STATE_UNLOCKED, "unlocked"}, {STATE_LOCKED, "locked"},
                           {STATE_SELECTABLE, "selectable or unlocked"},
                           {STATE_PERSONALISED, "personalised or unlocked"},
                           {STATE_SPECIFIC, "application-specific or unlocked"}));

/*
 * Clause 11.10.2.2: `p2` is a whole state if an application sets its own. For another application
 * only bit 8 counts. The command does not show which of the two applies.
 */
static unsigned classify_new_state(uint8_t target, uint8_t p2)
{
    if (p2 & STATE_LOCKED)
        return STATE_LOCKED;
    if (target == TARGET_HIERARCHY || (p2 & STATE_SELECTABLE) != STATE_SELECTABLE)
        return STATE_UNLOCKED;
    return p2 <= STATE_PERSONALISED ? p2 : STATE_SPECIFIC;
}

static void decode_set_status(SlCommandReaders *readers)
{
    uint8_t target = sl_p1(readers);

    sl_add_uint(&readers->header, &f_gp_target, target);
    if (target == SUBSET_CARD)
        sl_add_uint(&readers->header, &f_gp_card_life_cycle, sl_p2(readers));
    else
        sl_add_uint(&readers->header, &f_gp_new_state, classify_new_state(target, sl_p2(readers)));
    if (sl_more(&readers->request))
        sl_read(&readers->request, &sl_field_aid, SL_REST);
    sl_set_summary(&readers->header, "{target}[ {aid}]: [{life_cycle}|{new_state}]");
}

/* Clause 11.1.5.1: a long request comes in commands that have no block numbers. */
static void track_chaining(SlCard *card, SlEvent *event)
{
    SlTransfer *transfer = &sl_card_channel(card, event)->transfer;
    bool more_follow = event->header.p1 & MORE_OR_LAST;

    if (more_follow && transfer->command != event->command)
        sl_transfer_begin(card, event);
    sl_transfer_add(card, event, event->request);
    if (!more_follow || !event->ok)
        transfer->command = nullptr;
}

/* For the last command of a chain, or the only one. */
static SlReader *whole_request(SlCommandReaders *readers)
{
    if (!readers->event->related_frame)
        return &readers->request;
    sl_skip(&readers->request, sl_left(&readers->request));
    return &readers->joined;
}

/* Clause 11.2 */
SL_FIELD(gp, with_related, SL_BOOL, "With related objects");

static void decode_delete(SlCommandReaders *readers)
{
    static const SlItem objects[] = {
        {&sl_field_aid, .tag = 0x4f},
        {&f_gp_key_id, .tag = 0xd0},
        {&f_gp_key_version, .tag = 0xd2},
        {&f_gp_token, .tag = 0x9e},
        SL_END,
    };
    bool more_follow = sl_p1(readers) & MORE_OR_LAST;

    sl_add_uint(&readers->header, &f_gp_more_follow, more_follow);
    sl_add_uint(&readers->header, &f_gp_with_related, sl_p2(readers) & 0x80);
    sl_set_summary(&readers->header,
                   "[{aid}][ ({with_related})][key {key_id}][ version {key_version}]");
    if (!more_follow) {
        SlReader *data = whole_request(readers);

        sl_read_tlvs(data, SL_TLV_BER, objects);
        sl_close(data);
    }
    sl_decode_opaque(readers);
}

/* Clause 11.5 */
enum {
    FOR_LOAD = 0x02,
    FOR_INSTALL = 0x04,
    FOR_MAKE_SELECTABLE = 0x08,
    FOR_EXTRADITION = 0x10,
    FOR_PERSONALISATION = 0x20,
    FOR_REGISTRY_UPDATE = 0x40,
};

SL_FIELD(gp, purpose, SL_ENUM, "Purpose", .flags = SL_HEX,
         .names = SL_NAMES(
             {FOR_LOAD, "load"}, {FOR_INSTALL, "install"}, {FOR_MAKE_SELECTABLE, "make selectable"},
             {FOR_INSTALL | FOR_MAKE_SELECTABLE, "install and make selectable"},
             {FOR_LOAD | FOR_INSTALL | FOR_MAKE_SELECTABLE, "load, install and make selectable"},
             {FOR_EXTRADITION, "extradition"}, {FOR_PERSONALISATION, "personalisation"},
             {FOR_REGISTRY_UPDATE, "registry update"}));
SL_FIELD(gp_install, module, SL_BYTES, "Module");
SL_FIELD(gp, hash, SL_BYTES, "Hash of the load file");
SL_FIELD(gp, parameters, SL_BYTES, "Parameters", .flags = SL_SECRET);

/* A length of 128 may also be the one byte 80. */
static void read_if_any(SlReader *r, const SlField *field)
{
    SlBytes bytes = sl_take(r, sl_peek(r, 0) == 0x80 ? SL_LV : SL_BER_LV);

    if (bytes.length > 0)
        sl_add_bytes(r, field, bytes);
}

static void read_installation(SlReader *r, unsigned purpose, bool is_load)
{
    bool moves = purpose & (FOR_EXTRADITION | FOR_REGISTRY_UPDATE);

    read_if_any(r, moves ? &f_gp_security_domain : &f_gp_load_file);
    if (is_load) {
        read_if_any(r, &f_gp_security_domain);
        read_if_any(r, &f_gp_hash);
    } else {
        read_if_any(r, &f_gp_install_module);
        read_if_any(r, &sl_field_aid);
        sl_read_item(r, &(const SlItem){&f_gp_privilege, SL_LV, .codec = read_privileges});
    }
    read_if_any(r, &f_gp_parameters);
    read_if_any(r, &f_gp_token);
}

static void decode_install(SlCommandReaders *readers)
{
    uint8_t p1 = sl_p1(readers);
    unsigned purpose = p1 & (MORE_OR_LAST - 1U);

    sl_add_uint(&readers->header, &f_gp_purpose, purpose);
    sl_add_uint(&readers->header, &f_gp_more_follow, p1 & MORE_OR_LAST);
    sl_set_summary(&readers->header, "for {purpose}[: {aid}|: {load_file}]");

    /* A combined sequence begins as a load (P2 is 01) and ends as an installation. */
    bool is_load = purpose == FOR_LOAD || (purpose & FOR_LOAD && sl_p2(readers) == 0x01);
    if (!(p1 & MORE_OR_LAST) && sl_more(&readers->request) &&
        sl_value_name(f_gp_purpose.names, purpose)) {
        SlReader *data = whole_request(readers);

        read_installation(data, purpose, is_load);
        sl_close(data);
    }
    sl_decode_opaque(readers);
}

/* Clause 11.6 */
SL_FIELD(gp, block, SL_UINT, "Block");
SL_FIELD(gp, last_block, SL_BOOL, "Last block");

static void decode_load(SlCommandReaders *readers)
{
    sl_add_uint(&readers->header, &f_gp_last_block, sl_p1(readers) & MORE_OR_LAST);
    sl_add_uint(&readers->header, &f_gp_block, sl_p2(readers));
    sl_set_summary(&readers->header, "block {block}[ ({last_block})]");
    sl_decode_opaque(readers);
}

/* Clause 11.8. The keys are encrypted. */
SL_FIELD(gp, several_keys, SL_BOOL, "First of several keys");

static void decode_put_key(SlCommandReaders *readers)
{
    static const SlItem p1[] = {
        {&f_gp_key_version, .mask = 0x7f}, {&f_gp_more_follow, .mask = MORE_OR_LAST}, SL_END};
    static const SlItem p2[] = {
        {&f_gp_key_id, .mask = 0x7f}, {&f_gp_several_keys, .mask = 0x80}, SL_END};

    sl_add_bits(&readers->header, p1, sl_p1(readers));
    sl_add_bits(&readers->header, p2, sl_p2(readers));
    sl_set_summary(&readers->header,
                   readers->event->header.p1 & 0x7f
                       ? "key {key_id}[ ({several_keys})], replacing version {key_version}"
                       : "new key {key_id}[ ({several_keys})]");
    sl_decode_opaque(readers);
}

/* Clause 11.1.6: the length of a confirmation, which is 00 if there is none. */
static bool can_confirm(SlCard *, const SlApdu *apdu)
{
    return apdu->response.length > 0 && apdu->response.data[0] + 1U == apdu->response.length;
}

/*
 * By the registered part of the AID: GlobalPlatform's, or the GSMA's for an eUICC's domains. Many
 * vendors' domains have another, and only their secure channel shows what they are.
 */
static bool in_security_domain(const SlFile *applet, const SlHeader *header)
{
    SlBytes rid = {applet->first_aid.data, MIN(applet->first_aid.length, RID_SIZE)};

    if (applet->entry)
        return !sl_file_is(applet, SL_ADF_ARA_M);
    return sl_is_secured(header->cla) || sl_bytes_match(rid, "a000000151") ||
           sl_bytes_match(rid, "a000000559");
}

/* The UICC's STATUS has the same instruction, and a P1 of at most 2. */
static bool asks_for_registry(const SlFile *, const SlHeader *header)
{
    return header->p1 > 0x02;
}

static const SlCommand commands[] = {
    {0xf2, "GET STATUS", SL_CLASS_ETSI, SL_DATA_BOTH_WAYS, .scope = SL_IN_APPLET,
     .decode = decode_get_status, .fits = asks_for_registry, .can_return = sl_returns_objects},
    {0xf0, "SET STATUS", SL_CLASS_ETSI, SL_DATA_TO_CARD, .scope = SL_IN_APPLET,
     .decode = decode_set_status, .fits = in_security_domain},
    {0xe4, "DELETE", SL_CLASS_ETSI, SL_DATA_BOTH_WAYS, .scope = SL_IN_APPLET,
     .track = track_chaining, .decode = decode_delete, .can_return = can_confirm,
     .fits = in_security_domain},
    {0xe6, "INSTALL", SL_CLASS_ETSI, SL_DATA_BOTH_WAYS, .scope = SL_IN_APPLET,
     .track = track_chaining, .decode = decode_install, .can_return = can_confirm,
     .fits = in_security_domain},
    {0xe8, "LOAD", SL_CLASS_ETSI, SL_DATA_BOTH_WAYS, .scope = SL_IN_APPLET, .decode = decode_load,
     .can_return = can_confirm, .fits = in_security_domain},
    {0xd8, "PUT KEY", SL_CLASS_ETSI, SL_DATA_BOTH_WAYS, .scope = SL_IN_APPLET,
     .decode = decode_put_key, .fits = in_security_domain},
};
SL_COMMANDS(commands);
