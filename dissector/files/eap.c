/* SPDX-License-Identifier: GPL-2.0-or-later */
/* DF.EAP: an EAP client on the card (TS 102 310). EF.DIR gives the directory its identifier. */
#include "catalogue/layout.h"
#include "codecs/text.h"

SL_FIELD(eapkeys, msk, SL_BYTES, "Master session key", .flags = SL_SESSION_KEY);
SL_FIELD(eapkeys, emsk, SL_BYTES, "Extended master session key", .flags = SL_SESSION_KEY);

/* The summary says that there is a key, without showing it. */
static void read_key(SlReader *r, const SlField *field)
{
    sl_read(r, field, SL_REST);
    sl_set_summary(r, "session keys stored");
}

static const SlItem keys[] = {
    {&f_eapkeys_msk, .tag = 0x80, .codec = read_key, .omit_erased = true},
    {&f_eapkeys_emsk, .tag = 0x81, .codec = read_key, .omit_erased = true},
    SL_END,
};
SL_LAYOUT(eapkeys, .items = SL_ITEMS({.tlvs = keys}));

SL_FIELD(eapstatus, status, SL_ENUM, "Authentication status",
         .names = SL_NAMES({0, "not started"}, {1, "authenticating"}, {2, "authenticated"},
                           {3, "held after a failure"}));
SL_LAYOUT(eapstatus, .summary = "{status}", .items = SL_ITEMS({&f_eapstatus_status, .size = 1}));

/* Each EAP method codes its identities as it likes; most use a name. */
SL_FIELD(eap, identity, SL_TEXT, "Identity", .flags = SL_IDENTITY);
SL_LAYOUT(eap_identity, .summary = "{identity}",
          .items = SL_ITEMS({&f_eap_identity, .size = SL_REST, .codec = sl_read_utf8_or_bytes}));

SL_FIELD(curid, type, SL_ENUM, "Type of identity",
         .names = SL_NAMES({0, "permanent"}, {1, "pseudonym"}, {2, "re-authentication"},
                           {0xff, "not to be revealed"}));
SL_LAYOUT(curid, .summary = "[{identity} ({type})|{type}]", .erased = SL_ZERO_FILLED,
          .items = SL_ITEMS({&f_curid_type, .size = 1},
                            {&f_eap_identity, .size = SL_LV, .codec = sl_read_utf8_or_bytes}));

SL_FIELD(reid, counter, SL_UINT, "Counter", .flags = SL_VOLATILE);

static const SlItem reauthentication[] = {
    {&f_eap_identity, .tag = 0x80, .codec = sl_read_utf8_or_bytes},
    {&f_reid_counter, .tag = 0x81, .omit_erased = true},
    SL_END,
};
SL_LAYOUT(reid, .summary = "[{identity}|no identity][, counter {counter}]",
          .items = SL_ITEMS({.tlvs = reauthentication}));

SL_FIELD(eap, realm, SL_TEXT, "Realm", .flags = SL_HOST_NAME);
SL_LAYOUT(realm, .summary = "{realm}",
          .items = SL_ITEMS({&f_eap_realm, .size = SL_LV, .codec = sl_read_utf8}));

#define CLAUSE .clause = "TS 102 310"

static const SlFileSpec in_application[] = {
    {0, "DF.EAP", "EAP client", SL_DF, CLAUSE, .role = SL_DF_EAP},
};
SL_CATALOGUE("MF/ADF.USIM", in_application);
SL_CATALOGUE("MF/ADF.ISIM", in_application);

static const SlFileSpec in_eap[] = {
    {0x4f01, "EF.EAPKEYS", "EAP derived keys", SL_TRANSPARENT, .sfi = 0x01, CLAUSE,
     .layout = &sl_layout_eapkeys},
    {0x4f02, "EF.EAPSTATUS", "EAP authentication status", SL_TRANSPARENT, .sfi = 0x02, CLAUSE,
     .layout = &sl_layout_eapstatus},
    {0x4f03, "EF.PUId", "Permanent user identity", SL_TRANSPARENT, .sfi = 0x03, CLAUSE,
     .layout = &sl_layout_eap_identity},
    {0x4f04, "EF.Ps", "Pseudonym", SL_TRANSPARENT, .sfi = 0x04, CLAUSE,
     .layout = &sl_layout_eap_identity},
    {0x4f20, "EF.CurID", "Current identity", SL_TRANSPARENT, .sfi = 0x10, CLAUSE,
     .layout = &sl_layout_curid},
    {0x4f21, "EF.ReID", "Re-authentication identity", SL_TRANSPARENT, .sfi = 0x11, CLAUSE,
     .layout = &sl_layout_reid},
    {0x4f22, "EF.Realm", "Realm of the identity", SL_TRANSPARENT, .sfi = 0x12, CLAUSE,
     .layout = &sl_layout_realm},
};
SL_CATALOGUE("MF/ADF.USIM/DF.EAP", in_eap);
SL_CATALOGUE("MF/ADF.ISIM/DF.EAP", in_eap);
