/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What a card's service tables (EF.UST, EF.IST, EF.SST) say, for the rules that depend on them. */
#pragma once

#include "analysis/rules/family.h"

#define SL_SERVICE_SUCI 124
#define SL_SERVICE_SUCI_BY_USIM 125
/* "Support for SUPI of type NSI or GLI or GCI": such a USIM has no IMSI. */
#define SL_SERVICE_NO_IMSI 130

typedef enum {
    SL_SERVICE_UNKNOWN,
    SL_SERVICE_OFF,
    SL_SERVICE_ON,
} SlServiceState;

/*
 * `owner` is an application or DF.GSM, and may be nullptr. Its table counts only if it has been
 * read or written since the last reset or REFRESH; otherwise these give nullptr and
 * SL_SERVICE_UNKNOWN.
 */
const SlFile *sl_service_table(SlChecks *checks, const SlFile *owner);
SlServiceState sl_service_state(SlChecks *checks, const SlFile *owner, unsigned number);

/* The owner of the table that the service numbers in a file's row refer to, or nullptr. */
const SlFile *sl_service_owner(SlChecks *checks, const SlEvent *event, const SlFile *file);

/* The first available service that requires the file, or 0. */
unsigned sl_service_requiring(SlChecks *checks, const SlFile *owner, const SlFile *file);

/*
 * Whether the row's `mandatory` and `services` hold for this command. What TS 51.011 demands of a
 * SIM holds only in class A0, and what is demanded of a UICC only in the other classes.
 */
bool sl_requirements_apply(const SlEvent *event, const SlFile *file);

static inline bool sl_is_service_table(const SlFile *file)
{
    return sl_file_is(file, SL_EF_UST) || sl_file_is(file, SL_EF_IST) ||
           sl_file_is(file, SL_EF_SST);
}
