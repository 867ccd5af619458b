/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What each target defines. libFuzzer calls it, or else replay.c. */
#pragma once

#include "support/session.h"

// NOLINTNEXTLINE(readability-identifier-naming)
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A file in memory that holds these bytes, open at its start. */
int fuzz_open(SlBytes content);

/*
 * Gives the packet a copy of its payload, so that the sanitizer sees a read past it, or a late one.
 * The caller frees what it returns.
 */
void *fuzz_isolate(SlPacket *packet);

/* Sends stdout nowhere, for a target that prints. */
void fuzz_discard_output(void);
