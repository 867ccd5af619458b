/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What a phone asks of an eUICC: the ES10 functions of GSMA SGP.22 clause 5.7, and of SGP.32. */
#pragma once

#include "codecs/bcd.h"
#include "codecs/plmn.h"
#include "codecs/text.h"
#include "fields/items.h"

/* The groups that hold what goes to an applet and what it answers. */
extern const SlField sl_field_applet_input, sl_field_applet_output;

extern const SlField sl_field_es10_function;
extern const SlField sl_field_download_server, sl_field_download_installed,
    sl_field_download_failure;

/* Some values of sl_field_es10_function, which are the tags of the requests. */
enum {
    SL_ES10_PREPARE_DOWNLOAD = 0xbf21,
    SL_ES10_DELETE_PROFILE = 0xbf33,
    SL_ES10_LOAD_PACKAGE = 0xbf36,
    SL_ES10_AUTHENTICATE_SERVER = 0xbf38,
    SL_ES10_CANCEL_SESSION = 0xbf41,
    SL_ES10_LOAD_EUICC_PACKAGE = 0xbf51,
};

/* Whether a function enables, disables or deletes a profile, or carries orders that may. */
bool sl_es10_changes_profiles(uint32_t function);

/* The node that says why the function of a decoded command failed, or nullptr. */
const SlNode *sl_es10_error(const SlNode *fields);

/* Of a function that changes profiles: 0 for success, an error code, or -1 if it gives none. */
int sl_es10_result(SlBytes response);

/* Whether a request asks for another profile, and the response, if any, does not refuse it. */
bool sl_es10_may_switch_profile(SlBytes request, SlBytes response);

/*
 * Adds `function`, `input` and `output`. False, with nothing read, if neither reader begins with
 * the tag of a function. Either may be empty.
 */
bool sl_read_es10(SlReader *request, SlReader *response);

/* For the files that lay the functions out. */

typedef struct {
    uint32_t tag;
    const SlItem *input;  /* members, as for sl_read_tlvs(); nullptr gives a tree of objects */
    const SlItem *output; /* the same */
    const char *summary;
} SlEs10Layout;

/* Each ends with a tag of 0. */
extern const SlEs10Layout sl_es10_info_layouts[], sl_es10_profile_layouts[],
    sl_es10_download_layouts[], sl_es10_iot_layouts[];

extern const SlItem sl_es10_info2[], sl_es10_profile[], sl_es10_operator[], sl_es10_notification[],
    sl_es10_installation[];
extern const SlItem sl_es10_list_input[], sl_es10_list_output[], sl_es10_addresses[],
    sl_es10_authorisations[], sl_es10_vendor_data[];
extern const SlItem sl_es10_package[], sl_es10_package_result[], sl_es10_eim[],
    sl_es10_eims_added[], sl_es10_immediate_enabling[];
extern const SlField sl_field_es10_refresh, sl_field_euicc_default_smdp;
extern const SlField sl_field_download_transaction, sl_field_download_one_time_key;
extern const SlField sl_field_es10_eid, sl_field_es10_signature, sl_field_es10_policy_rule;
extern const SlField sl_field_es10_euicc_certificate, sl_field_es10_eum_certificate;
extern const SlValueName sl_es10_policy_rules[];

/* clang-format off */
#define SL_ES10_ICCID {&sl_field_iccid, .tag = 0x5a, .codec = sl_read_iccid}
/* clang-format on */

/* A codec that adds the SM-DP+'s object identifier, as bytes and as text. It takes no field. */
void sl_read_server_oid(SlReader *r, const SlField *field);

/* A codec for a list of eIMs with their configuration. It takes no field. */
void sl_read_eims(SlReader *r, const SlField *field);

/* The first result that is an error, if `list` holds the results of an eUICC package; or nullptr.
 */
const SlNode *sl_es10_failed_order(const SlNode *list);

/* sl_es10_may_switch_profile() for LoadEuiccPackage. */
bool sl_es10_package_may_switch(SlBytes request, SlBytes response);

/* A codec for an EID, whose digits are not swapped. */
void sl_read_eid(SlReader *r, const SlField *field);

/* Reads a segment of a bound profile package (clause 2.5.5). */
void sl_read_es10_segment(SlReader *r);
bool sl_is_es10_segment(uint32_t tag);
