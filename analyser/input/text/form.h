/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The forms of text log. Each is a file in forms/ and a row in form.c. */
#pragma once

#include "input/text/log.h"

/* What one line says for a form. */
typedef enum {
    EVIDENCE_NONE,
    EVIDENCE_HINT,     /* the form has such lines, but so may others, or it shows no content */
    EVIDENCE_EXCHANGE, /* a readable exchange; only one line of each may say so */
} Evidence;

typedef struct {
    const char *name; /* for --format; nullptr if the form is only known in order to refuse it */
    /* Completes "it is " for a log that gives no traffic: what it lacks, and how to get that. */
    const char *refusal;
    bool needs_exchange; /* with hints alone it is not read, since that would mislead */
    bool misses_traffic; /* see SlPacket */
    bool takes_long_lines;
    /* It may carry another form's traffic, as AT does lpac's. That form's lines say more. */
    bool is_carrier;

    Evidence (*recognise)(const Line *line);

    /* `state` has this size, and starts as zeros. */
    size_t state_size;
    /* Gets each line that is not blank, in `log->line`. False if it passes the line over. */
    bool (*read)(Log *log, void *state);
    /* Hands over what is unfinished, and frees what the state holds. May be nullptr. */
    void (*finish)(Log *log, void *state);
} LogForm;

extern const LogForm android_form, at_form, cardem_form, clog_form, gppro_form, lpac_form,
    lpac_stdio_form, openeuicc_form, pcscd_form, plain_form, pysim_form, remsim_form, scriptor_form,
    sniffer_form, softsim_form, xti_form;
extern const LogForm hex_dump_form, modem_protocol_form, uart_form;

#define FORM_COUNT 19

/* Of forms with equal evidence, the earlier is taken. */
extern const LogForm *const log_forms[FORM_COUNT];

/* Ends the reading in `form`: emits its unfinished packets, and frees what `state` points to. */
void log_form_finish(const LogForm *form, Log *log, void *state);

/* nullptr if no form has this name. */
const LogForm *log_form_find(const char *name);

/* "android, at, ..." */
char *log_form_names(void);
