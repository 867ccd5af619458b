/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The messages in a piece of channel data, whatever their protocol. See card/stream.h. */
#pragma once

#include "card/event.h"
#include "commands/streams/framing.h"

SlFraming sl_frame_message(SlStreamProtocol protocol, SlBytes bytes);

/* The bytes that an event is decoded from: its `joined`, or else its channel data. */
SlBytes sl_stream_bytes(const SlEvent *event);

/* Takes the next message if it is whole. One of DNS over TCP comes without its length. */
bool sl_take_message(SlStreamProtocol protocol, SlBytes *rest, SlBytes *message);

/* A codec for the data object "channel data": its bytes, and then the messages in them. */
void sl_read_channel_data(SlReader *r, const SlField *field);

/* A tree of those messages alone, without the toolkit message around them. */
const SlNode *sl_decode_stream(SlArena *arena, const SlEvent *event);

/* The same with nodes for their framing, for scrubbing. Ranges count in sl_stream_bytes(). */
SlNode *sl_decode_stream_with_framing(SlArena *arena, const SlEvent *event);
