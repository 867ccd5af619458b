/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The commands that choose a file or a channel (TS 102 221 clause 11.1). */
#include "commands/selection.h"

#include "card/file-info.h"
#include "card/resolve.h"
#include "card/selection.h"
#include "codecs/plmn.h"
#include "commands/fcp.h"
#include "commands/opaque.h"
#include "fields/items.h"

#define DESCRIPTION "{fcp}|{fci}|{gsm_response}"

/* The result of RUN GSM ALGORITHM is shorter, and can look like a description by chance. */
#define SHORTEST_GSM_RESPONSE 13

static void read_description(SlCommandReaders *readers)
{
    if (sl_event_has_gsm_response(readers->event))
        sl_read_gsm_response(&readers->response);
    else if (!sl_read_file_control(&readers->response))
        sl_decode_opaque(readers);
}

/* Tables 11.1 and 11.2 */
SL_FIELD(select, method, SL_ENUM, "Selection by", .flags = SL_HEX,
         .names = SL_NAMES({SL_BY_IDENTIFIER, "identifier"}, {SL_BY_CHILD_DF, "child DF"},
                           {SL_BY_CHILD_EF, "child EF"}, {SL_BY_PARENT, "parent DF"},
                           {SL_BY_NAME, "AID"}, {SL_BY_PATH_FROM_MF, "path from MF"},
                           {SL_BY_PATH_FROM_DF, "path from current DF"}));
SL_FIELD(select, fid, SL_BYTES, "File identifier");
SL_FIELD(select, path, SL_BYTES, "Path");
SL_FIELD(select, returns, SL_ENUM, "Asks for",
         .names = SL_NAMES({0, "FCI"}, {1, "FCP"}, {2, "FMD"}, {3, "no data"}));
SL_FIELD(select, session, SL_ENUM, "Application session",
         .names = SL_NAMES({0, "activation"}, {2, "termination"}));
SL_FIELD(select, occurrence, SL_ENUM, "Occurrence",
         .names = SL_NAMES({0, "first"}, {1, "last"}, {2, "next"}, {3, "previous"}));

void sl_decode_file_reference(SlCommandReaders *readers)
{
    uint8_t method = sl_p1(readers);

    sl_add_uint(&readers->header, &f_select_method, method);
    if (!sl_more(&readers->request))
        return;
    if (method == SL_BY_NAME)
        sl_read(&readers->request, &sl_field_aid, SL_REST);
    else if (method == SL_BY_PATH_FROM_MF || method == SL_BY_PATH_FROM_DF)
        sl_read(&readers->request, &f_select_path, SL_REST);
    else if (method < SL_BY_PARENT)
        sl_read(&readers->request, &f_select_fid, SL_REST);
}

static void decode_select(SlCommandReaders *readers)
{
    static const SlItem control[] = {
        {&f_select_session, .mask = 0x60}, {&f_select_occurrence, .mask = 0x03}, SL_END};
    const SlEvent *event = readers->event;
    SlReader *header = &readers->header;
    bool by_name = event->header.p1 == SL_BY_NAME;

    sl_decode_file_reference(readers);

    uint8_t p2 = sl_p2(readers);
    if (!sl_event_is_gsm(readers->event))
        sl_add_uint(header, &f_select_returns, p2 >> 2 & 0x03);
    if (by_name)
        sl_add_bits(header, control, p2);
    read_description(readers);

    if (sl_select_terminates(&event->header))
        sl_set_summary(header, "{session}");
    else if (event->file && event->ok)
        sl_set_summary(header, "[" DESCRIPTION "|{response}|by {method}]");
    else
        sl_set_summary(header, event->request.length == 0
                                   ? "by {method}[: {fcp}|: {fci}|: {gsm_response}]"
                                   : "by {method} " SL_REFERENCE_SUMMARY
                                     "[: {fcp}|: {fci}|: {gsm_response}]");
}

/* Tables 11.8 and 11.9 */
SL_FIELD(card_status, indication, SL_ENUM, "Indication",
         .names = SL_NAMES({0, "no indication"}, {1, "application initialised"},
                           {2, "application terminating"}));
SL_FIELD(card_status, returns, SL_ENUM, "Asks for", .flags = SL_HEX,
         .names = SL_NAMES({0x00, "FCP"}, {0x01, "AID"}, {0x0c, "no data"}));

static void decode_status(SlCommandReaders *readers)
{
    static const SlItem name[] = {{&sl_field_aid, .tag = 0x84}, SL_END};
    SlReader *header = &readers->header;

    if (!sl_event_is_gsm(readers->event)) {
        sl_add_uint(header, &f_card_status_indication, sl_p1(readers));
        sl_add_uint(header, &f_card_status_returns, sl_p2(readers));
    }
    if (!sl_event_is_gsm(readers->event) && sl_peek(&readers->response, 0) == name->tag)
        sl_read_tlvs(&readers->response, SL_TLV_BER, name);
    else
        read_description(readers);
    sl_set_summary(header,
                   readers->event->header.p1 ? "{indication}" : "[" DESCRIPTION "|AID {aid}|poll]");
}

/* With no command before it, only its own shape tells what the response is. */
static void decode_lone_response(SlCommandReaders *readers)
{
    SlBytes response = readers->event->response, aid;
    bool gsm = sl_event_has_gsm_response(readers->event);

    if (gsm ? response.length >= SHORTEST_GSM_RESPONSE &&
                  sl_parse_file_info(response, gsm, &aid).structure
            : sl_parse_file_info(response, gsm, &aid).structure || aid.length > 0)
        read_description(readers);
    sl_decode_opaque(readers);
    sl_set_summary(&readers->header, "[" DESCRIPTION "|{response}]");
}

/* Clause 11.1.17 */
SL_FIELD(manage_channel, operation, SL_ENUM, "Operation", .flags = SL_HEX,
         .names = SL_NAMES({0x00, "open"}, {0x80, "close"}));
SL_FIELD(manage_channel, number, SL_UINT, "Channel");

static void decode_manage_channel(SlCommandReaders *readers)
{
    const SlEvent *event = readers->event;
    SlReader *header = &readers->header;

    sl_add_uint(header, &f_manage_channel_operation, sl_p1(readers));
    if (sl_p2(readers))
        sl_add_uint(header, &f_manage_channel_number, event->header.p2);
    else if (event->header.p1 == 0x80) /* ISO/IEC 7816-4: the channel of the command itself */
        sl_add_uint(header, &f_manage_channel_number, event->channel);
    else if (sl_more(&readers->response))
        sl_read(&readers->response, &f_manage_channel_number, 1);
    sl_set_summary(header, "{operation}[ channel {number}]");
}

/* A GSM response begins with zeros, so only the identifier and type in it show where it begins. */
static bool can_describe(SlCard *card, const SlApdu *apdu)
{
    SlBytes aid;

    if (sl_class_of(apdu->header.cla) != SL_CLASS_GSM || apdu->response.length == 0)
        return sl_returns_objects(card, apdu);

    SlFileInfo info = sl_parse_file_info(apdu->response, true, &aid);
    return apdu->request.length == 2 && info.fid == sl_big_endian(apdu->request.data, 2);
}

static const SlCommand commands[] = {
    {SL_INS_SELECT, "SELECT", SL_CLASS_ISO | SL_CLASS_GSM, SL_DATA_BOTH_WAYS, SL_CMD_SELECT,
     .track = sl_track_select, .decode = decode_select, .can_return = can_describe},
    {SL_INS_STATUS, "STATUS", SL_CLASS_ETSI | SL_CLASS_GSM, SL_DATA_FROM_CARD, SL_CMD_STATUS,
     .track = sl_track_status, .decode = decode_status, .can_return = can_describe},
    {SL_INS_GET_RESPONSE, "GET RESPONSE", SL_CLASS_ISO | SL_CLASS_ETSI | SL_CLASS_GSM,
     SL_DATA_FROM_CARD, SL_CMD_GET_RESPONSE, .track = sl_track_lone_response,
     .decode = decode_lone_response},
    {SL_INS_MANAGE_CHANNEL, "MANAGE CHANNEL", SL_CLASS_ISO, SL_DATA_FROM_CARD,
     SL_CMD_MANAGE_CHANNEL, .track = sl_track_manage_channel, .decode = decode_manage_channel},
};
SL_COMMANDS(commands);
