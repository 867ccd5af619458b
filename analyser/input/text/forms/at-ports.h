/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The lines of AT dialogues, out of the logs that wrap them, with the port that each belongs to. */
#pragma once

#include "input/text/scan.h"

#define MAX_AT_PORTS 64

typedef struct {
    char name[48];       /* empty for the first, which has all lines that name no port */
    char card[16];       /* the modem, where the log tells several apart */
    GString *unfinished; /* a line whose end has not come yet */
    bool logs_each_read; /* so an answer may break anywhere, and only an escape ends its line */
} AtPort;

typedef struct {
    AtPort ports[MAX_AT_PORTS];
    /* False if the line is of no interest. */
    bool (*take)(size_t port, const char *line, void *user_data);
    void *user_data;
} AtPorts;

/* Gives `take` each AT line that ends in this line of the log. False if it has passed all over. */
bool at_ports_read(AtPorts *ports, const char *text);

/* Gives it the unfinished ones, and frees them. */
void at_ports_finish(AtPorts *ports);

/* Whether this line of a log may hold only a piece of what the modem has answered. */
bool at_is_piece(const char *text);
