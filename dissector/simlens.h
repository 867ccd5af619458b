/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The library's public header: all that the analyser and the plugin may use.
 *
 *   SlPacket -> sl_senders_feed() -> SlEvent -> sl_decode_event() -> SlDecoded
 */
#pragma once

#include "analysis/episodes/story.h"
#include "base/encoding.h"
#include "base/finding.h"
#include "base/whole-file.h"
#include "card/event.h"
#include "card/file.h"
#include "card/remote.h"
#include "catalogue/catalogue.h"
#include "catalogue/content.h"
#include "catalogue/map.h"
#include "codecs/plmn.h"
#include "commands/file-description.h"
#include "commands/streams/messages.h"
#include "decode/decode.h"
#include "decode/remote.h"
#include "decode/replacement.h"
#include "fields/compare.h"
#include "fields/summary.h"
#include "keys/keys.h"
#include "privacy/redact.h"
#include "render/event-json.h"
#include "render/json-writer.h"
#include "render/json.h"
#include "render/labelled-json.h"
#include "render/line.h"
#include "render/story.h"
#include "render/text-cache.h"
#include "trace/journal.h"
#include "trace/senders.h"
#include "trace/tracker.h"
#include "wire/atr.h"
#include "wire/gsmtap.h"
#include "wire/parts.h"
#include "wire/sniffer-errors.h"
#include "wire/status.h"
