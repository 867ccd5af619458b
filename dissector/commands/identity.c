/* SPDX-License-Identifier: GPL-2.0-or-later */
/* GET IDENTITY (TS 31.102 clause 7.5), and its SUCI (TS 24.501 clause 9.11.3.4). */
#include "card/event.h"
#include "codecs/5gs-identity.h"
#include "codecs/text.h"
#include "commands/opaque.h"
#include "fields/tlv.h"

#define CONTEXT_SUCI 1
#define CONTEXT_NSWO 2

SL_FIELD(identity, context, SL_ENUM, "Identity context",
         .names = SL_NAMES({CONTEXT_SUCI, "SUCI"}, {CONTEXT_NSWO, "SUCI for 5G NSWO"}));
SL_FIELD(identity, suci, SL_GROUP, "SUCI", .summary = SL_SUCI_SUMMARY);

/* Clause 7.5.2.2: an NAI, although the first byte announces an IMSI. */
static void read_nswo_suci(SlReader *r)
{
    sl_enter(r, &f_identity_suci);
    sl_skip(r, 1);
    sl_read_utf8(r, &sl_field_suci_nai);
}

static void decode_identity(SlCommandReaders *readers)
{
    unsigned context = sl_p2(readers) & 0x7f;
    SlReader *response = &readers->response;
    SlTlv object;

    sl_add_uint(&readers->header, &f_identity_context, context);
    if ((context == CONTEXT_SUCI || context == CONTEXT_NSWO) && sl_peek(response, 0) == 0xa1 &&
        sl_next_tlv(response, SL_TLV_BER, &object)) {
        if (context == CONTEXT_NSWO)
            read_nswo_suci(&object.value);
        else
            sl_read_suci(&object.value, &f_identity_suci);
        sl_close(&object.value);
    }
    sl_decode_opaque(readers);
    sl_set_summary(&readers->header, "[{suci}|{context}]");
}

static const SlCommand commands[] = {
    {SL_INS_GET_IDENTITY, "GET IDENTITY", SL_CLASS_ETSI, SL_DATA_FROM_CARD, .scope = SL_AMONG_FILES,
     .decode = decode_identity},
};
SL_COMMANDS(commands);
