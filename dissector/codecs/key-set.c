/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/key-set.h"

#define KEY_SET_MASK 0x07
#define NO_KEY 7 /* TS 24.008 clause 10.5.1.2, TS 24.501 clause 9.11.3.32 */

const SlValueName sl_eps_ciphering_names[] = {
    {0, "EEA0"}, {1, "128-EEA1"}, {2, "128-EEA2"}, {3, "128-EEA3"}, {4, "EEA4"},
    {5, "EEA5"}, {6, "EEA6"},     {7, "EEA7"},     {0, nullptr},
};

const SlValueName sl_eps_integrity_names[] = {
    {0, "EIA0"}, {1, "128-EIA1"}, {2, "128-EIA2"}, {3, "128-EIA3"}, {4, "EIA4"},
    {5, "EIA5"}, {6, "EIA6"},     {7, "EIA7"},     {0, nullptr},
};

void sl_read_key_set(SlReader *r, const SlField *field)
{
    unsigned key_set = sl_u8(r) & KEY_SET_MASK;

    sl_add_uint(r, field, key_set);
    if (key_set == NO_KEY)
        sl_set_summary(r, SL_NO_KEY_SUMMARY);
}

/*
 * TS 31.102 4.2.92 and 4.4.11.4: key set 7, or a key of no length, marks the context as invalid.
 * Nothing else of it is then used, and some modems write nothing else: A0 03 80 01 07.
 */
void sl_read_security_context(SlReader *r, const SlItem *members)
{
    SlBytes objects = {r->data + r->position, sl_left(r)};

    if (sl_bytes_match(objects, "800107(xx)|8001xx8100(xx)")) {
        sl_read_optional_tlvs(r, SL_TLV_BER, members);
        sl_set_summary(r, SL_NO_KEY_SUMMARY);
    } else {
        sl_read_tlvs(r, SL_TLV_BER, members);
    }
}
