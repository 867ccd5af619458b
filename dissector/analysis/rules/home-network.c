/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The home network as the card's files give it: EF.IMSI, EF.AD and the lists of networks. */
#include "analysis/rules/service-table.h"
#include "codecs/bcd.h"

#define PLMN_SIZE 3
#define MCC_LENGTH 3
#define SERVICE_EHPLMN 71
#define AD_MNC_LENGTH_OFFSET 3

SL_RULE(home_network_forbidden, SL_SEVERITY_ERROR, "TS 23.122 3.1",
        "The home network is in the list of forbidden networks",
        "Many terminals then never try that network by themselves. Clear EF.FPLMN. If the entry "
        "comes back, the network rejects the subscriber with \"PLMN not allowed\".");
SL_RULE(mnc_length_mismatch, SL_SEVERITY_WARNING, "TS 31.102 4.2.18",
        "The MNC length in EF.AD does not fit the IMSI's network",
        "The terminal derives the wrong home network from the IMSI, so it takes itself to be "
        "roaming, and builds the wrong SUCI and IMS names. Correct byte 4 of EF.AD.");
SL_RULE(imsi_not_in_ehplmn, SL_SEVERITY_INFO, "TS 23.122 1.2",
        "EF.EHPLMN lists networks, but not that of the IMSI",
        "The list replaces the IMSI's network as home, so the terminal counts that one as visited "
        "and prefers others. That can be meant; often the IMSI was changed and the list was not.");

typedef struct {
    char digits[7]; /* MCC and MNC, as an IMSI begins; empty for an unused entry */
} Plmn;

/* TS 24.008 10.5.1.3 */
static Plmn plmn_at(const uint8_t *bytes)
{
    const unsigned digits[] = {bytes[0] & 0x0fU, bytes[0] >> 4, bytes[1] & 0x0fU,
                               bytes[2] & 0x0fU, bytes[2] >> 4, bytes[1] >> 4};
    size_t count = digits[5] == 0x0f ? 5 : 6;
    Plmn plmn = {{0}};

    for (size_t i = 0; i < count; i++) {
        if (digits[i] > 9)
            return (Plmn){{0}};
        plmn.digits[i] = (char)('0' + digits[i]);
    }
    return plmn;
}

static size_t mnc_length(const Plmn *plmn)
{
    return strlen(plmn->digits) - MCC_LENGTH;
}

static const char *plmn_text(SlChecks *checks, const Plmn *plmn)
{
    return sl_arena_printf(checks->card->arena, "%.3s-%s", plmn->digits, plmn->digits + MCC_LENGTH);
}

/* Walks the used entries of a file of networks. */
typedef struct {
    SlBytes rest;
    size_t entry_size;
    Plmn plmn;
} PlmnList;

/* Empty unless the file has been read or written since the last reset or REFRESH. */
static PlmnList list_in(SlChecks *checks, const SlFile *directory, SlRole role)
{
    const SlFile *file = sl_child_with_role(checks, directory, role);

    if (!sl_has_current_content(checks, file))
        return (PlmnList){.entry_size = PLMN_SIZE};
    return (PlmnList){.rest = sl_value_bytes(sl_file_value(file, 0, SL_LATEST)),
                      .entry_size = MAX(file->entry->spec->entry_size, PLMN_SIZE)};
}

static bool next_plmn(PlmnList *list)
{
    while (list->rest.length >= list->entry_size) {
        list->plmn = plmn_at(list->rest.data);
        list->rest =
            (SlBytes){list->rest.data + list->entry_size, list->rest.length - list->entry_size};
        if (list->plmn.digits[0])
            return true;
    }
    return false;
}

static bool has_plmn(PlmnList list, const Plmn *plmn)
{
    while (next_plmn(&list))
        if (strcmp(list.plmn.digits, plmn->digits) == 0)
            return true;
    return false;
}

/* What the files of a USIM, or of DF.GSM, say of the home network. */
typedef struct {
    const SlFile *directory;
    Plmn two_digits, three_digits; /* the IMSI's network, for each length of the MNC */
    unsigned mnc_length;           /* from EF.AD: 2, 3, or 0 if it is not known */
    PlmnList equivalents;          /* EF.EHPLMN; empty if its service is off */
    bool has_equivalents;
} Home;

/* False if the IMSI is not known. */
static bool find_home(SlChecks *checks, const SlFile *directory, Home *home)
{
    const SlFile *imsi = sl_child_with_role(checks, directory, SL_EF_IMSI);
    const SlFile *ad = sl_child_with_role(checks, directory, SL_EF_AD);
    const SlValue *value =
        sl_has_current_content(checks, imsi) ? sl_file_value(imsi, 0, SL_LATEST) : nullptr;

    if (!value)
        return false;

    /* The digits follow a byte of length and half a byte of type. */
    const char *digits =
        sl_bcd_digits(checks->card->arena, sl_value_bytes(value), 3, SL_DIGITS_HEX);
    if (strspn(digits, "0123456789") < MCC_LENGTH + 3)
        return false;

    *home = (Home){.directory = directory, .equivalents = {.entry_size = PLMN_SIZE}};
    memcpy(home->two_digits.digits, digits, MCC_LENGTH + 2);
    memcpy(home->three_digits.digits, digits, MCC_LENGTH + 3);

    int length = sl_has_current_content(checks, ad)
                     ? sl_byte_at(sl_file_value(ad, 0, SL_LATEST), AD_MNC_LENGTH_OFFSET) & 0x0f
                     : 0;
    home->mnc_length = length == 2 || length == 3 ? (unsigned)length : 0;
    if (sl_service_state(checks, directory, SERVICE_EHPLMN) != SL_SERVICE_OFF)
        home->equivalents = list_in(checks, directory, SL_EF_EHPLMN);
    home->has_equivalents = next_plmn(&(PlmnList){home->equivalents.rest, PLMN_SIZE, {{0}}});
    return true;
}

static const Plmn *network_of_imsi(const Home *home, size_t length)
{
    return length == 3 ? &home->three_digits : &home->two_digits;
}

/* TS 23.122 1.2: a list of equivalent networks, if there is one, replaces the IMSI's network. */
static bool is_home(const Home *home, const Plmn *plmn)
{
    if (home->has_equivalents)
        return has_plmn(home->equivalents, plmn);

    size_t length = home->mnc_length ? home->mnc_length : mnc_length(plmn);
    return strcmp(plmn->digits, network_of_imsi(home, length)->digits) == 0;
}

static void check_forbidden(SlChecks *checks, const SlEvent *event, const Home *home)
{
    const SlFile *equivalents = sl_child_with_role(checks, home->directory, SL_EF_EHPLMN);

    /* Until EF.EHPLMN is read, it is not known which networks are home. */
    if (sl_file_is(home->directory, SL_ADF_USIM) && !sl_has_current_content(checks, equivalents) &&
        sl_service_state(checks, home->directory, SERVICE_EHPLMN) == SL_SERVICE_ON)
        return;

    const SlFile *file = sl_child_with_role(checks, home->directory, SL_EF_FPLMN);
    for (PlmnList list = list_in(checks, home->directory, SL_EF_FPLMN); next_plmn(&list);)
        if (is_home(home, &list.plmn) &&
            sl_is_first_report(checks, &rule_home_network_forbidden, file))
            SL_REPORT(checks, event, home_network_forbidden, "The home network %s is in %s.",
                      plmn_text(checks, &list.plmn), sl_file_short_path(file));
}

/* The IMSI's network with the length that EF.AD does not give, if that is the right one; or
 * nullptr.
 */
static const Plmn *network_with_other_length(SlChecks *checks, const Home *home)
{
    const Plmn *stated = network_of_imsi(home, home->mnc_length);
    const Plmn *other = network_of_imsi(home, home->mnc_length == 2 ? 3 : 2);
    PlmnList with_technology = list_in(checks, home->directory, SL_EF_HPLMNWACT);

    if (has_plmn(home->equivalents, stated) || has_plmn(with_technology, stated))
        return nullptr;
    /* TS 23.122 annex A: the countries 310 to 316 have three digits. */
    bool needs_three = g_str_has_prefix(stated->digits, "31") && stated->digits[2] <= '6';
    return (needs_three && home->mnc_length == 2) || has_plmn(home->equivalents, other) ||
                   has_plmn(with_technology, other)
               ? other
               : nullptr;
}

static void check_fit(SlChecks *checks, const SlEvent *event, const Home *home)
{
    const Plmn *other = home->mnc_length ? network_with_other_length(checks, home) : nullptr;

    if (other) {
        if (sl_is_first_report(checks, &rule_mnc_length_mismatch, home->directory))
            SL_REPORT(checks, event, mnc_length_mismatch,
                      "EF.AD gives the MNC %u digits, but the home network is %s.",
                      home->mnc_length, plmn_text(checks, other));
        return;
    }
    if (!home->has_equivalents || has_plmn(home->equivalents, &home->two_digits) ||
        has_plmn(home->equivalents, &home->three_digits))
        return;

    /* The IMSI's network may stand in a part of the list that was not read. */
    const SlFile *file = sl_child_with_role(checks, home->directory, SL_EF_EHPLMN);
    const SlValue *value = sl_file_value(file, 0, SL_LATEST);
    if (!value->has_gaps && value->length >= file->state->info.size &&
        sl_is_first_report(checks, &rule_imsi_not_in_ehplmn, file))
        SL_REPORT(checks, event, imsi_not_in_ehplmn, "%s does not list the IMSI's network%s%s.",
                  sl_file_short_path(file), home->mnc_length ? ", " : "",
                  home->mnc_length ? plmn_text(checks, network_of_imsi(home, home->mnc_length))
                                   : "");
}

/* The files can come in any order, so each of them makes all be compared. */
static void check_home(void *checks, const SlEvent *event, void *)
{
    SlRole role = sl_file_role(event->file);
    Home home;

    if ((role != SL_EF_IMSI && role != SL_EF_AD && role != SL_EF_FPLMN && role != SL_EF_EHPLMN &&
         role != SL_EF_HPLMNWACT) ||
        !sl_shows_news(checks, event) || !find_home(checks, event->file->parent, &home))
        return;
    check_forbidden(checks, event, &home);
    check_fit(checks, event, &home);
}

const SlObserver sl_home_network_rules = {.on = {[SL_ON_CONTENT] = check_home}};
