/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What `explain` prints. */
#pragma once

#include "settings.h"

/* Bytes that have been decoded, and what they were taken for. */
typedef struct {
    const char *title;
    const char *type;       /* for JSON; nullptr for a file's content */
    const SlEntry *entry;   /* of content; nullptr if only its layout is known */
    const SlLayout *layout; /* of content */
    SlBytes bytes;
} Subject;

void print_subject(const Settings *settings, const Subject *subject, const SlTree *tree);

/* Decodes the bytes by the subject's layout, and prints them. */
void print_content(const Settings *settings, const Subject *subject);

void print_status_word(const Settings *settings, uint16_t sw);

/* A line for each file with this identifier. False if there is none. */
bool print_files_with(const Settings *settings, uint16_t fid);
