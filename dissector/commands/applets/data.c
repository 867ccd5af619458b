/* SPDX-License-Identifier: GPL-2.0-or-later */
/* STORE DATA and GET DATA (GlobalPlatform Card Specification clauses 11.11 and 11.3). */
#include "card/lifecycle.h"
#include "card/transfer.h"
#include "commands/applets/access-control.h"
#include "commands/applets/ber-tree.h"
#include "commands/applets/card-data.h"
#include "commands/applets/es10.h"
#include "commands/opaque.h"

/* P1 of STORE DATA, table 11-89 */
#define LAST_BLOCK 0x80
#define FORMAT_MASK 0x18
#define FORMAT_DGI 0x08
#define ES10_PARAMETERS 0x11 /* BER-TLV, not encrypted, and a response is expected */

#define LONG_DGI_LENGTH 0xff

#define TAG_EID 0x5a
#define TAG_ALL_RULES 0xff40
#define TAG_MORE_RULES 0xff60

static bool is_only_block(const SlEvent *event)
{
    return event->header.p1 & LAST_BLOCK && event->header.p2 == 0;
}

/* Sets the event's `joined`, unless a block before this one was lost or refused. */
static void join_block(SlCard *card, SlEvent *event)
{
    SlTransfer *transfer = &sl_card_channel(card, event)->transfer;

    if (event->header.p2 == 0)
        sl_transfer_begin(card, event);
    else if (transfer->block_count != event->header.p2)
        transfer->command = nullptr;
    if (!is_only_block(event))
        sl_transfer_add(card, event, event->request);
    if (event->header.p1 & LAST_BLOCK || !event->ok)
        transfer->command = nullptr;
}

/* Dropping content does no harm, so it does not depend on which applet is selected. */
static void track_store_data(SlCard *card, SlEvent *event)
{
    join_block(card, event);

    SlBytes request = is_only_block(event) ? event->request : event->joined;
    if (!event->ok || !(event->header.p1 & LAST_BLOCK) ||
        !sl_es10_may_switch_profile(request, event->response))
        return;
    sl_inferences_add(&card->inferences, (SlInference){.kind = SL_PROFILE_SWITCHED});
    sl_card_change_profile(card);
}

SL_FIELD(store_data, block, SL_UINT, "Block");
SL_FIELD(store_data, last_block, SL_BOOL, "Last block");
SL_FIELD(store_data, format, SL_ENUM, "Format",
         .names = SL_NAMES({0, "not stated"}, {1, "DGI"}, {2, "BER-TLV"}));
SL_FIELD(store_data, encryption, SL_ENUM, "Encryption",
         .names = SL_NAMES({0, "not stated"}, {1, "as the application says"}, {3, "encrypted"}));
SL_FIELD(store_data, blocks_missing, SL_BOOL, "Earlier blocks are missing");
SL_FIELD(store_data, group, SL_GROUP, "Data group", .plural = "groups", .summary = "DGI {dgi}");
SL_FIELD(store_data, dgi, SL_BYTES, "Data grouping identifier");
SL_FIELD(store_data, value, SL_BYTES, "Value", .flags = SL_SECRET);
SL_FIELD(store_data, whole, SL_BYTES, "Joined blocks", .flags = SL_SECRET,
         .privacy = SL_PRIVACY_OPAQUE);

/* Clause 11.1.12 */
static void read_data_groups(SlReader *r)
{
    while (sl_more(r)) {
        SlReader group = sl_open_group(r, &f_store_data_group, SL_AS_NEEDED);

        sl_read(&group, &f_store_data_dgi, 2);

        bool is_long = sl_peek(&group, 0) == LONG_DGI_LENGTH;
        sl_skip(&group, is_long);
        sl_read(&group, &f_store_data_value, is_long ? SL_LV2 : SL_LV);
        sl_close(&group);
    }
}

/*
 * A capture may begin after the ISD-R's selection, and vendors give it AIDs of their own. In an
 * applet that is not known, only an answer under the request's own tag shows that it is ES10.
 */
static bool may_be_es10(const SlEvent *event, const SlReader *message)
{
    bool echoes_tag = sl_left(message) >= 2 && event->response.length >= 2 &&
                      memcmp(message->data, event->response.data, 2) == 0;

    return (event->header.p1 & ~LAST_BLOCK) == ES10_PARAMETERS &&
           (!event->file || sl_file_is(event->file, SL_ADF_ISD_R) || echoes_tag ||
            sl_bytes_match(event->file->first_aid, "a0000005591010(xx)"));
}

static void read_message(SlCommandReaders *readers, SlReader *message)
{
    const SlEvent *event = readers->event;

    if (may_be_es10(event, message) && sl_read_es10(message, &readers->response))
        return;
    if (sl_file_is(event->file, SL_ADF_ARA_M)) {
        sl_read_ara_request(message);
        sl_read_ara_response(&readers->response);
    } else if ((event->header.p1 & FORMAT_MASK) == FORMAT_DGI) {
        read_data_groups(message);
    } else {
        sl_read_ber_tree(message, &sl_field_applet_input);
    }
    sl_read_ber_tree(&readers->response, &sl_field_applet_output);
}

static void decode_store_data(SlCommandReaders *readers)
{
    static const SlItem control[] = {
        {&f_store_data_last_block, .mask = LAST_BLOCK},
        {&f_store_data_format, .mask = FORMAT_MASK},
        {&f_store_data_encryption, .mask = 0x60},
        SL_END,
    };
    const SlEvent *event = readers->event;
    SlReader *header = &readers->header;
    bool is_joined = event->joined.length > 0;

    sl_add_bits(header, control, sl_p1(readers));
    sl_add_uint(header, &f_store_data_block, sl_p2(readers));
    if (!is_joined && event->header.p2 > 0 && event->request.length > 0)
        sl_add_uint(header, &f_store_data_blocks_missing, true);
    sl_set_summary(header, "[{input}|{groups}|block {block}][ ({blocks_missing})][: {output}]");

    if (is_only_block(event)) {
        read_message(readers, &readers->request);
    } else if (event->header.p1 & LAST_BLOCK) {
        read_message(readers, &readers->joined);
        if (is_joined)
            sl_skip(&readers->request, sl_left(&readers->request));
        if (sl_more(&readers->joined))
            sl_read(&readers->joined, &f_store_data_whole, SL_REST);
        sl_close(&readers->joined);
    }
    sl_decode_opaque(readers);
}

static unsigned tag_asked(const SlEvent *event)
{
    return (unsigned)event->header.p1 << 8 | event->header.p2;
}

/* GlobalPlatform Secure Element Access Control 4.1: a long list of rules goes on in FF60. */
static void track_get_data(SlCard *card, SlEvent *event)
{
    unsigned tag = tag_asked(event);

    if (!event->ok || !sl_file_is(event->file, SL_ADF_ARA_M))
        return;
    if (tag == TAG_ALL_RULES)
        sl_transfer_begin(card, event);
    if (tag == TAG_ALL_RULES || tag == TAG_MORE_RULES)
        sl_transfer_add(card, event, event->response);
}

/* Clause 11.3.2.1 */
static const SlValueName data_objects[] = {
    {0x42, "issuer identification number"},
    {0x45, "card image number"},
    {0x66, "card data"},
    {0x67, "card capabilities"},
    {0xc1, "sequence counter"},
    {0xc2, "confirmation counter"},
    {0xd3, "current security level"},
    {SL_TAG_KEY_INFORMATION, "key information"},
    {0x2f00, "list of applications"},
    {0x5f50, "manager's URL"},
    {SL_TAG_CPLC, "card production life cycle"},
    {0xff21, "extended card resources"},
    {0, nullptr},
};
static const SlValueName rule_objects[] = {
    {TAG_ALL_RULES, "all access rules"},
    {0xff50, "access rules of an application"},
    {TAG_MORE_RULES, "more access rules"},
    {0xdf20, "refresh tag"},
    {0xdf21, "configuration"},
    {0, nullptr},
};

SL_FIELD(get_data, tag, SL_TEXT, "Tag");
SL_FIELD(get_data, meaning, SL_TEXT, "Meaning");

/* An applet that is not known gives tags its own meanings. */
static const char *meaning_of(const SlEvent *event)
{
    unsigned tag = tag_asked(event);

    if (sl_file_is(event->file, SL_ADF_ARA_M))
        return sl_value_name(rule_objects, tag);
    if (tag == TAG_EID &&
        (sl_file_is(event->file, SL_ADF_ECASD) || sl_file_is(event->file, SL_ADF_ISD_R)))
        return "EID";
    return sl_file_spec(event->file) ? sl_value_name(data_objects, tag) : nullptr;
}

/* A long list of rules is decoded with the piece that completes it. */
static void read_access_rules(SlCommandReaders *readers)
{
    SlReader *response = &readers->response;

    sl_read_ara_request(&readers->request);
    if (readers->event->related_frame && sl_holds_objects(&readers->joined)) {
        sl_read_ara_response(&readers->joined);
        sl_skip(response, sl_left(response));
    } else if (tag_asked(readers->event) != TAG_MORE_RULES) {
        sl_read_ara_response(response);
    }
}

static void decode_get_data(SlCommandReaders *readers)
{
    static const SlItem eid[] = {{&sl_field_es10_eid, .tag = TAG_EID, .codec = sl_read_eid},
                                 SL_END};
    const char *meaning = meaning_of(readers->event);
    unsigned tag = tag_asked(readers->event);
    SlReader *header = &readers->header;
    SlReader *response = &readers->response;

    sl_p1(readers);
    sl_u8(header);
    sl_mark_from(header, offsetof(SlHeader, p1));
    sl_add_printf(header, &f_get_data_tag, "%02x", tag);
    if (meaning)
        sl_add_text(header, &f_get_data_meaning, meaning);
    sl_set_summary(header, "[{meaning}|tag {tag}][: {eid}|: {output}|: {response}]");

    if (sl_file_is(readers->event->file, SL_ADF_ARA_M))
        read_access_rules(readers);
    else if (meaning && tag == TAG_EID && sl_holds_objects(response))
        sl_read_tlvs(response, SL_TLV_BER, eid);
    else if (tag == SL_TAG_CPLC || tag == SL_TAG_KEY_INFORMATION)
        sl_read_card_data(response, tag);
    sl_read_ber_tree(&readers->request, &sl_field_applet_input);
    if (tag != TAG_MORE_RULES)
        sl_read_ber_tree(response, &sl_field_applet_output);
    sl_decode_opaque(readers);
}

/* These objects are chosen by a list of tags, or by an application, in the request. */
static SlDirection get_data_direction(uint8_t p1, uint8_t p2)
{
    static const uint16_t with_request[] = {0x00e1, 0x2f00, 0xbf30, 0xdf21, 0xff50};

    for (size_t i = 0; i < G_N_ELEMENTS(with_request); i++)
        if (with_request[i] == (p1 << 8 | p2))
            return SL_DATA_BOTH_WAYS;
    return SL_DATA_FROM_CARD;
}

/* Unlike sl_returns_objects(), this takes the tags that begin with FF. */
static bool can_give_data(SlCard *, const SlApdu *apdu)
{
    SlDecoder decoder = {0};
    SlReader response = sl_reader(&decoder, nullptr, SL_IN_RESPONSE, apdu->response);

    return sl_holds_objects(&response);
}

static const SlCommand commands[] = {
    /* No command among files has this instruction, so the applet's selection may be missing. */
    {SL_INS_STORE_DATA, "STORE DATA", SL_CLASS_ETSI, SL_DATA_BOTH_WAYS, .scope = SL_ANYWHERE,
     .track = track_store_data, .decode = decode_store_data, .can_return = sl_returns_objects},
    {0xca, "GET DATA", SL_CLASS_ISO | SL_CLASS_ETSI, .scope = SL_IN_APPLET, .track = track_get_data,
     .decode = decode_get_data, .direction_for = get_data_direction, .can_return = can_give_data},
    {0xcb, "GET DATA", SL_CLASS_ISO | SL_CLASS_ETSI, SL_DATA_BOTH_WAYS, .scope = SL_IN_APPLET,
     .decode = decode_get_data},
};
SL_COMMANDS(commands);
