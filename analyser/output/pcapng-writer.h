/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Writing the packets of any input as a pcapng capture of GSMTAP. */
#pragma once

#include "output/new-file.h"

typedef struct PcapngWriter PcapngWriter;

/* The comment is the whole file's, and may be nullptr. */
PcapngWriter *pcapng_writer_new(NewFile *file, const char *comment);
void pcapng_writer_free(PcapngWriter *writer);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(PcapngWriter, pcapng_writer_free)

/*
 * A sender keeps its address. Those that have none become 127.0.0.1, 127.0.0.2 and so on. The
 * comment may be nullptr; a damaged packet and a made-up SELECT get their own. False if the file
 * takes no more.
 */
bool pcapng_writer_add(PcapngWriter *writer, const SlPacket *packet, const char *comment);

/* Writes what still waits for its last part, and commits the file. */
bool pcapng_writer_finish(PcapngWriter *writer, GError **error);
