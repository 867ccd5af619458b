/* SPDX-License-Identifier: GPL-2.0-or-later */
/* A pcap file that is whole after every frame. */
#pragma once

#include "live/tap.h"
#include "output/protected-files.h"

typedef struct Dump Dump;

Dump *dump_open(const char *path, bool overwrite, ProtectedFiles *protected_files, int link_type,
                GError **error);
bool dump_write(Dump *dump, const Frame *frame, GError **error);
void dump_free(Dump *dump);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Dump, dump_free)
