/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What a whole command packet and its receipt say (TS 102 225), and handing that to an event. */
#pragma once

#include "codecs/sms.h"
#include "commands/remote/commands.h"

#define SL_NO_TAR UINT32_MAX /* the packet ends before it */

typedef struct {
    uint32_t tar;
    SlPacketSecurity security;
    uint64_t counter; /* 0 if it cannot be read */
    bool was_ciphered;
    bool has_answer; /* what its receipt holds is the answer to a script */
    SlScriptPurpose purpose;
    GBytes *script; /* nullptr if it cannot be read, or is no script */
} SlCommandPacket;

SlCommandPacket sl_command_packet(SlArena *arena, const SlCommandIndex *commands,
                                  const SlCardKeys *keys, SlBytes bytes);
void sl_command_packet_clear(SlCommandPacket *packet);

/* No bytes if it has none. */
SlBytes sl_packet_script(const SlCommandPacket *packet);

typedef enum {
    SL_NO_VERDICT,      /* there is no receipt, or none that can be read */
    SL_VERDICT_FOLLOWS, /* the receipt announces another */
    SL_REJECTED,        /* the packet never reached its application */
    SL_ACCEPTED,
} SlVerdict;

typedef struct {
    uint32_t tar;
    SlVerdict verdict;
    SlBytes answer;
    bool was_ciphered;
} SlReceipt;

/* False, and `receipt` is left alone, if the bytes are not the receipt for this packet. */
bool sl_receipt_for(SlArena *arena, const SlCardKeys *keys, const SlCommandPacket *packet,
                    SlBytes bytes, SlReceipt *receipt);

/* For one whose command packet the trace has not shown. */
SlReceipt sl_lone_receipt(SlArena *arena, SlBytes bytes);

/*
 * Gives the event its `remote`, still without commands. `message` is the one that the event has
 * brought or completed. `packet` is nullptr if it is not known.
 */
void sl_attach_remote(SlArena *arena, SlEvent *event, SlSmsUserData message,
                      const SlCommandPacket *packet, SlBytes script, SlReceipt receipt);
