/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Field definitions: declared once, shown in the terminal, in JSON and in Wireshark. */
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "base/registry.h"

typedef enum {
    SL_GROUP, /* holds other fields */
    SL_UINT,
    SL_INT,
    SL_BOOL,
    SL_ENUM,     /* shown as its name, or as its number if it has none */
    SL_NUMBERED, /* shown as number and name: a service, an access class */
    SL_BYTES,
    SL_TEXT, /* valid UTF-8, digit strings too */
} SlFieldType;

typedef enum {
    SL_SECRET = 1 << 0,      /* PINs and keys */
    SL_IDENTITY = 1 << 1,    /* tells who or where someone is, or what they wrote */
    SL_VOLATILE = 1 << 2,    /* differs from run to run: TMSIs, keys, counters, challenges */
    SL_HEX = 1 << 3,         /* a number that people read in hex; JSON still has a number */
    SL_FILE_ID = 1 << 4,     /* the identifier of a file that the row's `points_at` names, */
    SL_SHORT_ID = 1 << 5,    /* and its short identifier, if one follows */
    SL_RESULT_CODE = 1 << 6, /* how an applet's function went: 0 is success, all else an error */
    SL_ENCLOSED = 1 << 7,    /* a message within another: a search from outside does not enter it */
    SL_HOST_NAME = 1 << 8,  /* a host name or URI: personal except its domain; fields/host-name.h */
    SL_ENUMERATED = 1 << 9, /* of a text: masked values get numbers; fields/identity-numbers.h */
} SlFieldFlags;

/* The flags of a key or a response that each authentication makes anew. */
#define SL_SESSION_KEY (SL_SECRET | SL_VOLATILE)

/* What becomes of a value that is shared, where the flags do not say enough; privacy/policy.h */
typedef enum : uint8_t {
    SL_PRIVACY_DEFAULT, /* replaced if it is secret, personal or a nonce; otherwise kept */

    SL_PRIVACY_KEEP,        /* even in a flagged group */
    SL_PRIVACY_KEEP_NESTED, /* even inside the range of a preceding field that is replaced */
    SL_PRIVACY_FRAMING,     /* kept: a tag, a length or a type */

    SL_PRIVACY_OPAQUE,    /* overwritten; not searched for, since it may contain public values */
    SL_PRIVACY_CARRIER,   /* opaque, unless it is reassembled into a script or a stream */
    SL_PRIVACY_ZERO_FILL, /* opaque, and overwritten with 00 */

    SL_PRIVACY_HOST_NAME, /* the policy of the flag SL_HOST_NAME */
    SL_PRIVACY_APN,       /* public unless sl_is_personal_apn() */

    /* Replaced by a pseudonym that is valid as: */
    SL_PRIVACY_REPLACE, /* a value of the field's type */
    SL_PRIVACY_IMSI,
    SL_PRIVACY_MSIN,
    SL_PRIVACY_ICCID,
    SL_PRIVACY_EID,
    SL_PRIVACY_IMEI, /* or an IMEISV */
    SL_PRIVACY_CDMA_IMSI,
    SL_PRIVACY_TIMESTAMP,    /* TS 23.040 9.2.3.11 */
    SL_PRIVACY_CHANNEL_LIST, /* TS 44.018 10.5.2.22 */
} SlPrivacy;

typedef struct {
    uint32_t value;
    const char *name;
} SlValueName;

typedef struct {
    const char *filter; /* Wireshark's name for it */
    const char *key;
    size_t key_length;
    SlFieldType type;
    unsigned flags; /* SlFieldFlags; those of a group hold for all that is in it */
    SlPrivacy privacy;
    const char *label;
    const SlValueName *names; /* ends with a nullptr name */
    const char *unit;
    const char *plural;  /* set if the field repeats: the key of the array that holds it */
    const char *summary; /* a group in one line; see fields/summary.h */
} SlField;

#define SL_NAMES(...) ((const SlValueName[]){__VA_ARGS__, {0, nullptr}})

#define SL_DEFINE_FIELD(variable, filter_name, key_name, field_type, ...)                      \
    const SlField variable SL_REGISTER(fields, SlField) = {.filter = "simlens." filter_name,   \
                                                           .key = (key_name),                  \
                                                           .key_length = sizeof(key_name) - 1, \
                                                           .type = (field_type),               \
                                                           .label = __VA_ARGS__}

/* (owner, key, type, label, more members...) defines f_OWNER_KEY, `simlens.OWNER.KEY`. */
#define SL_FIELD(owner, key, ...) \
    static SL_DEFINE_FIELD(f_##owner##_##key, #owner "." #key, #key, __VA_ARGS__)

/* The same for a field that other files use too: sl_field_OWNER_KEY. */
#define SL_EXPORTED_FIELD(owner, key, ...) \
    SL_DEFINE_FIELD(sl_field_##owner##_##key, #owner "." #key, #key, __VA_ARGS__)

/* A value that many layouts share under one name: sl_field_KEY, `simlens.KEY`. */
#define SL_SHARED_FIELD(key, ...) SL_DEFINE_FIELD(sl_field_##key, #key, #key, __VA_ARGS__)

/* Every field of the library, as one array: a field's index is `field - sl_fields()`. */
const SlField *sl_fields(void);
size_t sl_field_count(void);

/* nullptr if the value has no name. */
const char *sl_value_name(const SlValueName *names, uint64_t value);
