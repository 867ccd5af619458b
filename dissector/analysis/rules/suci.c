/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Settings from which no SUCI, the concealed identity of 5G, can be calculated. */
#include "analysis/rules/service-table.h"
#include "base/ber.h"

#define TAG_SCHEMES 0xa0
#define TAG_KEYS 0xa1
#define TAG_PUBLIC_KEY 0x81

/* TS 33.501 annex C */
enum {
    PROFILE_A = 1,
    PROFILE_B = 2,
    X25519_KEY_SIZE = 32,
    COMPRESSED_KEY_SIZE = 33,
    UNCOMPRESSED_KEY_SIZE = 65,
};

SL_RULE(
    suci_unusable, SL_SEVERITY_ERROR, "TS 31.102 4.4.11.8", "The settings for the SUCI cannot work",
    "The terminal cannot register on a 5G core, or sends the IMSI unconcealed. Write the home network's schemes and keys to the card, or switch off service 124.");

/* The key at a position from 1; its data is nullptr if there is none. */
static SlBytes key_at(SlBytes keys, unsigned position)
{
    for (SlObject object; position > 0 && sl_take_object(&keys, &object);)
        if (object.tag == TAG_PUBLIC_KEY && --position == 0)
            return object.value;
    return (SlBytes){nullptr, 0};
}

static void check_scheme(SlChecks *checks, const SlEvent *event, unsigned scheme, unsigned position,
                         SlBytes keys)
{
    SlBytes key = key_at(keys, position);
    char letter = scheme == PROFILE_A ? 'A' : 'B';
    bool size_fits = scheme == PROFILE_A
                         ? key.length == X25519_KEY_SIZE
                         : key.length == COMPRESSED_KEY_SIZE || key.length == UNCOMPRESSED_KEY_SIZE;

    if (position == 0)
        SL_REPORT(checks, event, suci_unusable, "%s gives profile %c no key.", event->file->name,
                  letter);
    else if (!key.data)
        SL_REPORT(checks, event, suci_unusable, "%s gives profile %c key %u, but has no such key.",
                  event->file->name, letter, position);
    else if (!size_fits)
        SL_REPORT(checks, event, suci_unusable, "%s gives profile %c a key of %zu bytes, not %s.",
                  event->file->name, letter, key.length, scheme == PROFILE_A ? "32" : "33 or 65");
}

static void check_schemes(SlChecks *checks, const SlEvent *event)
{
    SlBytes rest = sl_value_bytes(event->value);
    SlObject schemes, keys = {0};

    /* Bytes that are neither a list nor padding are malformed, which decoding reports. */
    if (!sl_take_object(&rest, &schemes) || schemes.tag != TAG_SCHEMES ||
        (!sl_bytes_erased(rest) && (!sl_take_object(&rest, &keys) || keys.tag != TAG_KEYS)))
        return;

    /* Without the file's size, a list with a key for each scheme may follow in the next read. */
    size_t unread_key_count =
        !keys.tag && !event->file_size && rest.length == 0 ? schemes.value.length / 2 : 0;

    for (size_t i = 0; i + 1 < schemes.value.length; i += 2) {
        unsigned scheme = schemes.value.data[i];
        unsigned position = schemes.value.data[i + 1];

        if ((scheme == PROFILE_A || scheme == PROFILE_B) &&
            (position == 0 || position > unread_key_count))
            check_scheme(checks, event, scheme, position, keys.value);
    }
}

/* True too if the size is not known. */
static bool is_whole(const SlEvent *event)
{
    return !event->value->has_gaps && event->value->length >= event->file_size;
}

static void check_file(void *context, const SlEvent *event, void *)
{
    SlChecks *checks = context;
    const SlFile *file = event->file;

    if (!sl_file_is(file, SL_EF_SUCI_CALC_INFO) || !is_whole(event) ||
        !sl_shows_news(checks, event))
        return;

    SlServiceState privacy = sl_service_state(checks, file->application, SL_SERVICE_SUCI);
    SlServiceState by_card = sl_service_state(checks, file->application, SL_SERVICE_SUCI_BY_USIM);
    /* A card that calculates the SUCI has its schemes in a directory of its own, not in DF.5GS. */
    SlServiceState unused_if = sl_file_is(file->parent, SL_DF_5GS) ? SL_SERVICE_ON : SL_SERVICE_OFF;

    if (privacy == SL_SERVICE_OFF || by_card == unused_if)
        return;
    if (!sl_bytes_erased(sl_value_bytes(event->value)))
        check_schemes(checks, event);
    else if (privacy == SL_SERVICE_ON)
        SL_REPORT(checks, event, suci_unusable, "%s is empty, although the card offers service %d.",
                  file->name, SL_SERVICE_SUCI);
}

static void check_get_identity(void *context, const SlEvent *event, void *)
{
    SlChecks *checks = context;

    if (sl_file_is(event->application, SL_ADF_USIM) && sl_is_refused(event))
        SL_REPORT(checks, event, suci_unusable, "The card answers GET IDENTITY with %s.",
                  sl_status_phrase(checks, event, event->first_sw));
}

const SlObserver sl_suci_rules = {
    .on = {[SL_ON_GET_IDENTITY] = check_get_identity, [SL_ON_CONTENT] = check_file},
};
