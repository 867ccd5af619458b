/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/file-info.h"

#include "base/ber.h"
#include "codecs/access-rules.h"

/* A classic SIM's response, TS 51.011 9.2.1 and 9.3 */
enum {
    AT_SIZE = 2,
    AT_FID = 4,
    AT_TYPE = 6,
    AT_STRUCTURE = 13,       /* of an EF */
    AT_CHARACTERISTICS = 13, /* of a directory */
    AT_RECORD_LENGTH = 14
};
enum {
    TYPE_MF = 1,
    TYPE_DF = 2,
    TYPE_EF = 4
};

/* TS 102 221 11.1.1.4.3 */
static void read_descriptor(SlBytes value, SlFileInfo *info)
{
    static const SlStructure by_low_bits[8] = {
        [1] = SL_TRANSPARENT, [2] = SL_LINEAR_FIXED, [6] = SL_CYCLIC};
    unsigned kind = value.length > 0 ? value.data[0] & 0xbfU : 0;

    if (kind == 0x38 || kind == 0x39)
        info->structure = kind == 0x38 ? SL_DF : SL_BER_TLV;
    else if (kind < 0x10)
        info->structure = by_low_bits[kind & 0x07];
    if (sl_has_records(info->structure) && value.length >= 4) {
        info->record_length = (uint16_t)sl_big_endian(value.data + 2, 2);
        info->record_count = value.length > 4 ? value.data[4] : 0; /* CREATE FILE has none */
    }
}

/* ISO/IEC 7816-4 allows bytes of 00 before and between objects. */
static inline bool take_next(SlBytes *objects, SlObject *object)
{
    while (objects->length > 0 && objects->data[0] == 0x00)
        *objects = sl_bytes_from(*objects, 1);
    return sl_take_object(objects, object);
}

static SlFileInfo parse_fcp(SlBytes response, SlBytes *aid)
{
    SlFileInfo info = {0};
    SlObject object;
    uint32_t template;
    size_t length;

    if (!sl_take_object_header(&response, &template, &length) ||
        (template != SL_TAG_FCP && template != SL_TAG_FCI))
        return info;

    bool whole = length <= response.length;
    response.length = MIN(response.length, length);
    while (take_next(&response, &object)) {
        SlBytes value = object.value;

        if (object.tag == 0x82) {
            read_descriptor(value, &info);
        } else if (object.tag == 0x83 && value.length == 2) {
            info.fid = (uint16_t)sl_big_endian(value.data, 2);
        } else if (object.tag == 0x84) {
            *aid = value;
        } else if (object.tag == 0x80 && value.length <= 4) {
            info.size = sl_big_endian(value.data, value.length);
        } else if (object.tag == 0x88) {
            info.sfi_source = SL_SFI_STATED;
            info.sfi = value.length > 0 ? value.data[0] >> 3 : 0;
        }
    }

    /* Clause 11.1.1.4.8 */
    if (whole && response.length == 0 && !info.sfi_source && info.fid && info.structure &&
        !sl_is_directory(info.structure)) {
        info.sfi_source = SL_SFI_IMPLIED;
        info.sfi = info.fid & 0x1f;
    }
    return info;
}

static SlFileInfo parse_gsm_response(SlBytes response)
{
    static const SlStructure structures[] = {SL_TRANSPARENT, SL_LINEAR_FIXED, SL_STRUCTURE_UNKNOWN,
                                             SL_CYCLIC};
    const uint8_t *bytes = response.data;
    uint8_t type = response.length > AT_TYPE ? bytes[AT_TYPE] : 0;
    SlFileInfo info = {0};

    if (type != TYPE_MF && type != TYPE_DF && type != TYPE_EF)
        return info;
    info.fid = (uint16_t)sl_big_endian(bytes + AT_FID, 2);
    if (type != TYPE_EF) {
        info.structure = SL_DF;
        return info;
    }

    info.size = sl_big_endian(bytes + AT_SIZE, 2);
    if (response.length > AT_STRUCTURE && bytes[AT_STRUCTURE] < G_N_ELEMENTS(structures))
        info.structure = structures[bytes[AT_STRUCTURE]];
    if (sl_has_records(info.structure) && response.length > AT_RECORD_LENGTH &&
        bytes[AT_RECORD_LENGTH] > 0) {
        info.record_length = bytes[AT_RECORD_LENGTH];
        info.record_count = (uint8_t)MIN(info.size / info.record_length, UINT8_MAX);
    }
    return info;
}

SlFileInfo sl_parse_file_info(SlBytes response, bool gsm, SlBytes *aid)
{
    *aid = (SlBytes){nullptr, 0};
    return gsm ? parse_gsm_response(response) : parse_fcp(response, aid);
}

/* TS 102 221 9.5.2: one object has a bit for each of the key references that follow it. */
static SlPin1Status pin1_in_template(SlBytes pin_status)
{
    enum {
        TAG_BITS = 0x90,
        TAG_KEY_REFERENCE = 0x83
    };
    SlBytes bits = {nullptr, 0};
    size_t index = 0;

    for (SlObject object; take_next(&pin_status, &object);) {
        if (object.tag == TAG_BITS)
            bits = object.value;
        if (object.tag != TAG_KEY_REFERENCE)
            continue;
        if (object.value.length == 1 && object.value.data[0] == SL_PIN1 && index / 8 < bits.length)
            return bits.data[index / 8] & 0x80U >> index % 8 ? SL_PIN1_ENABLED : SL_PIN1_DISABLED;
        index++;
    }
    return SL_PIN1_UNSTATED;
}

static SlPin1Status pin1_in_fcp(SlBytes response)
{
    enum {
        TAG_PIN_STATUS = 0xc6
    };
    uint32_t template;
    size_t length;

    if (!sl_take_object_header(&response, &template, &length) || template != SL_TAG_FCP)
        return SL_PIN1_UNSTATED;
    response.length = MIN(response.length, length);
    for (SlObject object; take_next(&response, &object);)
        if (object.tag == TAG_PIN_STATUS)
            return pin1_in_template(object.value);
    return SL_PIN1_UNSTATED;
}

static SlPin1Status pin1_in_gsm_response(SlBytes response)
{
    enum {
        CHV1_DISABLED = 0x80
    };

    if (response.length <= AT_CHARACTERISTICS ||
        (response.data[AT_TYPE] != TYPE_MF && response.data[AT_TYPE] != TYPE_DF))
        return SL_PIN1_UNSTATED;
    return response.data[AT_CHARACTERISTICS] & CHV1_DISABLED ? SL_PIN1_DISABLED : SL_PIN1_ENABLED;
}

SlPin1Status sl_pin1_status(SlBytes response, bool gsm)
{
    return gsm ? pin1_in_gsm_response(response) : pin1_in_fcp(response);
}
