/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The NAS configuration. */
#include "files/cases.h"

#define NASCONFIG "MF/ADF.USIM/EF.NASCONFIG"

static const LayoutCase cases[] = {
    /* TS 31.121 12.11: the wait is 60 seconds */
    {NASCONFIG,
     "800100 810100 820100 830100 840100 850100 860100 870100 880100 890100 8a017e 8b0100",
     "{'signalling_priority':'normal','nmo_i':false,'attach_with_imsi':false,"
     "'minimum_search_period':0,'extended_access_barring':false,'t3245':false,"
     "'override_low_priority':false,'override_barring':false,'fast_first_search':false,"
     "'eutra_disabling_for_cause_15':false,'sm_retry_wait':{'seconds':60},"
     "'sm_retry_at_rat_change':'allowed'}",
     .summary = "normal priority, search period at least 0 min, SM retry after 60 s, "
                "SM retry in another RAT allowed"},
    {NASCONFIG, "800101 810101 820101 8301f0 840101 850101 ff*4",
     "{'signalling_priority':'low','nmo_i':true,'attach_with_imsi':true,"
     "'minimum_search_period':240,'extended_access_barring':true,'t3245':true}",
     .summary = "low priority, NMO I indication used, Attach with IMSI, Extended access barring, "
                "T3245 used, search period at least 240 min"},
    {NASCONFIG, "860101 8701fe 880101 890101 8a01e0 8b0101 8c020102 8d0101 900101 930101",
     .fields = "{'override_low_priority':true,'override_barring':false,'fast_first_search':true,"
               "'eutra_disabling_for_cause_15':true,'sm_retry_wait':{'deactivated':true},"
               "'sm_retry_at_rat_change':'not allowed','default_dcn_id':258,'exception_data':true,"
               "'no_eutra_disabling_in_5gs':true,'reenable_n1_on_reattach':true}"},
    {NASCONFIG, "8e0c 00f11001 00f12000 ffffffff 8f06 00f1 ddfd ffff",
     "{'rlos_plmns':[{'position':1,'mcc':'001','mnc':'01','same_priority_as_next':true},"
     "{'position':2,'mcc':'001','mnc':'02','same_priority_as_next':false}],"
     "'rlos_mccs':['001','DDD']}",
     .summary = "RLOS on 001-01; 001-02, RLOS in MCC 001, DDD"},
    /* A parameter of a later release */
    {NASCONFIG, "910101", .fields = "{'unknown_objects':[{'tag':'91','value':'01'}]}"},
};
LAYOUT_CASES("nas-config", cases);
