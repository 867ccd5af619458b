/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Proactive commands that can be decoded, but that a terminal has to reject (TS 102 223 6.10). */
#include "analysis/rules/family.h"
#include "base/ber.h"
#include "codecs/bearer-description.h"
#include "commands/toolkit/names.h"
#include "commands/toolkit/refresh.h"

#define DEVICE_UICC 0x81
#define LAST_CARD_READER 0x17
#define LAST_CHANNEL 0x27

#define SET_UP_CALL 0x10

enum {
    TAG_ADDRESS = 0x06,
    TAG_SMS_TPDU = 0x0b,
    TAG_LANGUAGE = 0x2d,
    TAG_URI = 0x31,
    TAG_BUFFER_SIZE = 0x39,
    TAG_CDMA_TPDU = 0x48,
    TAG_IARI = 0x76,
};

SL_RULE(proactive_object_missing, SL_SEVERITY_WARNING, "TS 102 223 6.6",
        "A proactive command lacks an object that it must have",
        "A strict terminal answers \"required values are missing\", and a lenient one guesses, so "
        "the applet works in some devices only. Mend the applet.");
SL_RULE(proactive_devices_wrong, SL_SEVERITY_WARNING, "TS 102 223 10",
        "A proactive command has the wrong device identities",
        "A strict terminal answers \"command data not understood\", so the applet works in some "
        "devices only. Mend the applet.");

/* Of the objects that can be required. */
static const SlValueName object_names[] = {
    {SL_TAG_DEVICES, "device identities"},
    {0x04, "duration"},
    {SL_TAG_ALPHA_IDENTIFIER, "alpha identifier"},
    {TAG_ADDRESS, "address"},
    {0x09, "SS string"},
    {0x0a, "USSD string"},
    {TAG_SMS_TPDU, "SMS TPDU"},
    {0x0d, "text string"},
    {0x0f, "item"},
    {0x11, "response length"},
    {SL_TAG_FILE_LIST, "file list"},
    {SL_TAG_EVENT_LIST, "event list"},
    {0x22, "C-APDU"},
    {SL_TAG_TIMER_ID, "timer identifier"},
    {SL_TAG_TIMER_VALUE, "timer value"},
    {0x28, "AT command"},
    {0x2c, "DTMF string"},
    {TAG_LANGUAGE, "language"},
    {SL_TAG_AID, "AID"},
    {TAG_URI, "URL"},
    {SL_TAG_BEARER, "bearer description"},
    {SL_TAG_CHANNEL_DATA, "channel data"},
    {0x37, "channel data length"},
    {TAG_BUFFER_SIZE, "buffer size"},
    {SL_TAG_OTHER_ADDRESS, "destination address"},
    {0x41, "service record"},
    {0x43, "service search"},
    {0x44, "attribute information"},
    {0x54, "contactless state"},
    {0x68, "frame identifier"},
    {0x6a, "message reference"},
    {0x6b, "message identifier"},
    {0x6e, "content identifier"},
    {0x7b, "activate descriptor"},
    {0, nullptr},
};

/* Clause 6.6.27, and TS 31.111 6.6.27.2 for a channel to the IMS. */
static uint8_t missing_for_channel(const SlEvent *event)
{
    enum {
        REMOTE_UDP = 1,
        REMOTE_TCP = 2,
    };
    SlBytes transport = sl_toolkit_object(event, SL_TAG_TRANSPORT);
    bool has_peer = transport.length > 0 &&
                    (transport.data[0] == REMOTE_UDP || transport.data[0] == REMOTE_TCP);
    bool needs_bearer =
        has_peer || (transport.length == 0 && !sl_has_toolkit_object(event, TAG_IARI));

    if (needs_bearer && !sl_has_toolkit_object(event, SL_TAG_BEARER))
        return SL_TAG_BEARER;
    if (!sl_has_toolkit_object(event, TAG_BUFFER_SIZE))
        return TAG_BUFFER_SIZE;
    return has_peer && !sl_has_toolkit_object(event, SL_TAG_OTHER_ADDRESS) ? SL_TAG_OTHER_ADDRESS
                                                                           : 0;
}

/* Clause 6.6.13. A session reset should have a file list too, but needs none to do its work. */
static uint8_t needed_for_refresh(uint8_t mode)
{
    if (mode == SL_REFRESH_FILE_CHANGE || mode == SL_REFRESH_INIT_AND_FILE_CHANGE)
        return SL_TAG_FILE_LIST;
    return mode == SL_REFRESH_APPLICATION_UPDATE ? SL_TAG_AID : 0;
}

/* The tag of an object that the command needs for its qualifier or its other objects, or 0. */
static uint8_t conditional_object(const SlEvent *event)
{
    uint8_t qualifier = sl_fetched_command(event).qualifier;

    switch (sl_fetched_command(event).type) {
    case SL_REFRESH_COMMAND:
        return needed_for_refresh(qualifier);
    case SET_UP_CALL:
        return sl_has_toolkit_object(event, TAG_URI) ? 0 : TAG_ADDRESS;
    case SL_SEND_SHORT_MESSAGE:
        return sl_has_toolkit_object(event, TAG_CDMA_TPDU) ? 0 : TAG_SMS_TPDU;
    case SL_TIMER_MANAGEMENT: /* to start a timer */
        return (qualifier & 0x03) == 0 ? SL_TAG_TIMER_VALUE : 0;
    case SL_LANGUAGE_NOTIFICATION: /* of a specific language */
        return qualifier & 0x01 ? TAG_LANGUAGE : 0;
    case SL_OPEN_CHANNEL:
        return missing_for_channel(event);
    default:
        return 0;
    }
}

static void require(SlChecks *checks, const SlEvent *event, uint8_t tag)
{
    if (tag && !sl_has_toolkit_object(event, tag))
        SL_REPORT(checks, event, proactive_object_missing, "The card's %s has no %s.",
                  sl_proactive_name(sl_fetched_command(event).type),
                  sl_value_name(object_names, tag));
}

/* TS 31.111 8.52: these bearers have parameters of a fixed size, which cannot be left out. */
static void check_bearer(SlChecks *checks, const SlEvent *event)
{
    static const uint8_t types[] = {SL_BEARER_CSD, SL_BEARER_PACKET, SL_BEARER_EXTENDED_PACKET,
                                    SL_BEARER_E_UTRAN};
    SlBytes bearer = sl_toolkit_object(event, SL_TAG_BEARER);

    if (bearer.length == 1 && memchr(types, bearer.data[0], sizeof(types)))
        SL_REPORT(checks, event, proactive_object_missing,
                  "The card's OPEN CHANNEL has no parameters for its bearer (type %02x).",
                  bearer.data[0]);
}

static const char *device_name(SlChecks *checks, uint8_t device)
{
    const char *name = sl_value_name(sl_toolkit_devices, device);

    return name ? name : sl_arena_printf(checks->card->arena, "device %02x", device);
}

static void check_devices(SlChecks *checks, const SlEvent *event)
{
    SlBytes devices = sl_toolkit_object(event, SL_TAG_DEVICES);
    uint8_t type = sl_fetched_command(event).type;
    unsigned first = sl_proactive_kind(type)->destination;
    unsigned last = first == SL_TO_CHANNEL       ? LAST_CHANNEL
                    : first == SL_TO_CARD_READER ? LAST_CARD_READER
                                                 : first;

    if (devices.length < 2)
        return;
    if (devices.data[0] != DEVICE_UICC)
        SL_REPORT(checks, event, proactive_devices_wrong,
                  "The card's %s has the source \"%s\", not \"UICC\".", sl_proactive_name(type),
                  device_name(checks, devices.data[0]));
    else if (first && (devices.data[1] < first || devices.data[1] > last))
        SL_REPORT(checks, event, proactive_devices_wrong,
                  "The card's %s has the destination \"%s\", not \"%s\"%s.",
                  sl_proactive_name(type), device_name(checks, devices.data[1]),
                  device_name(checks, (uint8_t)first), last > first ? " or another" : "");
}

static void check_command(void *checks, const SlEvent *event, void *)
{
    SlCommandDetails details = sl_fetched_command(event);
    SlBytes rest = event->response;
    SlObject whole;

    /* What a command that is cut short seems to lack may be in the part that is missing.
     * Decoding reports that, and objects that are malformed. */
    if (!details.present || !event->facts->message.list.is_well_formed ||
        !sl_take_object(&rest, &whole))
        return;

    const SlProactiveKind *kind = sl_proactive_kind(details.type);
    require(checks, event, SL_TAG_DEVICES);
    for (size_t i = 0; i < G_N_ELEMENTS(kind->required); i++)
        require(checks, event, kind->required[i]);
    require(checks, event, conditional_object(event));
    if (details.type == SL_OPEN_CHANNEL)
        check_bearer(checks, event);
    check_devices(checks, event);
}

const SlObserver sl_proactive_form_rules = {.on = {[SL_ON_FETCH] = check_command}};
