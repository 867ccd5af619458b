/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Operators' names, from the mobile-broadband-provider-info package if it is installed. */
#pragma once

typedef struct Operators Operators;

/* The database is read when the first name is asked for. */
Operators *operators_new(void);
void operators_free(Operators *operators);

/* For SlTextStyle. nullptr if there is no name. */
const char *operators_name(const char *mcc, const char *mnc, void *user_data);
