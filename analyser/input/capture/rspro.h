/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The TCP connections by which osmo-remsim joins modems to the cards of a bank. */
#pragma once

#include "input/capture/link.h"
#include "input/capture/slot.h"

#define MAX_RSPRO_CONNECTIONS 1024

typedef struct Rspro Rspro;

Rspro *rspro_new(Feed *feed);

/* Gives what still waits. */
void rspro_free(Rspro *rspro);

/* Takes any TCP segment. False if its connection is not known to be RSPRO. */
bool rspro_take(Rspro *rspro, const Datagram *datagram);
