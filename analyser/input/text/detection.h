/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Detects the format of a log from its first lines, which are buffered until that is decided. */
#pragma once

#include "input/text/form.h"

typedef struct {
    GArray *lines;
    GString *text;
    GByteArray *bytes; /* see Line */
    uint32_t exchange_threshold;

    /* By index in `log_forms`, over all lines so far. */
    uint32_t exchange_counts[FORM_COUNT];
    bool has_hint[FORM_COUNT];
    bool has_only_damage[FORM_COUNT]; /* its exchanges gave no valid command in the last trial */
} Detector;

typedef struct {
    const LogForm *form; /* nullptr if none can read the buffered lines */
    bool has_exchanges;  /* by its lines or by the trial; hints alone decide nothing */
    bool has_valid_commands;
} Detection;

void detector_init(Detector *self);
void detector_clear(Detector *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Detector, detector_clear)

/* Counts the evidence in `line`. Returns false while no line has had any. */
bool detector_add_evidence(Detector *self, const Line *line);

/* Buffers `line`. Returns true if the buffer is full, or sufficient for a decision. */
bool detector_buffer_line(Detector *self, const Line *line);

/* The format with the most exchanges, or else the first with a hint, or else nullptr. */
const LogForm *detector_get_leader(const Detector *self);

/* Returns true if the leader's evidence alone permits reading the log. */
bool detector_has_candidate(const Detector *self);

/* Takes the leader, unless its commands are mostly damaged and another format reads more. */
Detection detector_choose_form(Detector *self);

/* Valid until the buffer changes. */
Line detector_get_line(const Detector *self, size_t index);
void detector_discard_lines(Detector *self);
