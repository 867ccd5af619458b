/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Sizes and values that a layout can decode, but that the specification does not allow. */
#include "analysis/rules/service-table.h"
#include "decode/decode.h"
#include "files/csg.h"

#define AD_MODE_OFFSET 0
#define AD_MNC_LENGTH_OFFSET 3
#define AD_MNC_LENGTH_MASK 0x0f

SL_RULE(
    file_size_wrong, SL_SEVERITY_WARNING, "TS 31.102 4", "A file has a size that it cannot have",
    "A terminal may ignore the file, fail to update it, or reject the card. Create it with the size that its clause gives.");
SL_RULE(
    short_identifier_wrong, SL_SEVERITY_WARNING, "TS 31.102 annex H",
    "A file has another short identifier than the standard gives it",
    "Terminals use the standard's short identifiers without asking, and then read or overwrite the wrong file. Correct tag 88 of the file in the card's profile.");
SL_RULE(
    operation_mode_reserved, SL_SEVERITY_WARNING, "TS 31.102 4.2.18",
    "EF.AD has a reserved operation mode",
    "Terminals differ in what they make of it, and some reject the card. Byte 1 of EF.AD is 00 for normal use.");
SL_RULE(
    mnc_length_invalid, SL_SEVERITY_ERROR, "TS 31.102 4.2.18",
    "EF.AD gives an MNC length other than 2 or 3",
    "The terminal cannot tell the home network from the IMSI, so it guesses or rejects the card. Set byte 4 of EF.AD to 02 or 03.");
SL_RULE(
    csg_list_invalid, SL_SEVERITY_WARNING, "TS 31.102 4.4.6.2",
    "A CSG list does not have exactly one PLMN and at least one CSG",
    "A terminal may ignore the list, and so not use those cells. Write one list for each network.");

typedef struct {
    /* An EF.AD with MNC length 0, until the service table tells whether that is right; or nullptr.
     */
    const SlFile *undecided_ad;
} Values;

/* The size in the FCP shows a fault that decoding misses if the file is erased or never read. */
static void check_size(SlChecks *checks, const SlEvent *event, const SlFileInfo *info)
{
    const SlFile *file = event->file;
    uint32_t size = info->size;

    if (!size || info->structure != SL_TRANSPARENT)
        return;

    const SlFileSpec *spec = file->entry->spec;
    bool is_right =
        spec->entry_size ? size % spec->entry_size == 0 : !spec->size || size == spec->size;
    if (!is_right && sl_is_first_report(checks, &rule_file_size_wrong, file))
        SL_REPORT(checks, event, file_size_wrong, "%s has %u bytes, not %s%u (%s).",
                  sl_file_short_path(file), size, spec->entry_size ? "a multiple of " : "",
                  spec->entry_size ? spec->entry_size : spec->size, spec->clause);
}

/* A file with none is not reported: it misleads nobody, and cards of older releases have many. */
static void check_short_identifier(SlChecks *checks, const SlEvent *event, const SlFileInfo *info)
{
    const SlFile *file = event->file;
    uint8_t standard = file->entry->spec->sfi;

    /* Those of a phonebook are the issuer's choice, which EF.PBR announces. */
    if (info->sfi_source != SL_SFI_STATED || !info->sfi || info->sfi == standard ||
        !sl_file_is(file->application, SL_ADF_USIM) || file->link_type)
        return;

    const SlEntry *owner = sl_entry_child_with_sfi(file->entry->parent, info->sfi);
    if ((!owner && !standard) || !sl_is_first_report(checks, &rule_short_identifier_wrong, file))
        return;
    if (owner)
        SL_REPORT(checks, event, short_identifier_wrong,
                  "%s has the short identifier %u, which is that of %s.", sl_file_short_path(file),
                  info->sfi, owner->spec->name);
    else
        SL_REPORT(checks, event, short_identifier_wrong, "%s has the short identifier %u, not %u.",
                  sl_file_short_path(file), info->sfi, standard);
}

static void check_description(void *context, const SlEvent *event, void *)
{
    SlChecks *checks = context;

    if (!event->ok || event->response.length == 0 || !sl_is_catalogued(event->file))
        return;

    const SlFileInfo *info = &event->file->state->info;
    if (info->seen_at != checks->card->now)
        return;
    check_size(checks, event, info);
    check_short_identifier(checks, event, info);
}

static bool is_operation_mode(int mode)
{
    static const uint8_t modes[] = {0x00, 0x01, 0x02, 0x04, 0x80, 0x81};

    return memchr(modes, mode, sizeof(modes)) != nullptr;
}

static void check_mnc_length(SlChecks *checks, const SlEvent *event, Values *values,
                             const SlFile *file)
{
    int byte = sl_byte_at(sl_file_value(file, 0, SL_LATEST), AD_MNC_LENGTH_OFFSET);
    unsigned length = (unsigned)byte & AD_MNC_LENGTH_MASK;
    bool in_usim = file->application != nullptr;

    /* The byte is optional in a SIM, so it may be there unused. */
    if (byte < 0 || length == 2 || length == 3 || (!in_usim && byte == 0xff))
        return;

    /* 0 is right in a USIM with no IMSI, but terminals read the service table after this file. */
    if (in_usim && length == 0) {
        SlServiceState no_imsi = sl_service_state(checks, file->parent, SL_SERVICE_NO_IMSI);

        values->undecided_ad = no_imsi == SL_SERVICE_UNKNOWN ? file : nullptr;
        if (no_imsi != SL_SERVICE_OFF)
            return;
    }
    if (sl_is_first_report(checks, &rule_mnc_length_invalid, file))
        SL_REPORT(checks, event, mnc_length_invalid, "%s gives the MNC a length of %u, not 2 or 3.",
                  sl_file_short_path(file), length);
}

static void check_administrative_data(SlChecks *checks, const SlEvent *event, Values *values)
{
    const SlFile *file = event->file;
    int mode = sl_byte_at(event->value, AD_MODE_OFFSET);
    bool in_isim = sl_file_is(file->parent, SL_ADF_ISIM);

    /* Cards are sold with the ISIM's file left erased, and work. */
    if (in_isim && sl_bytes_erased(sl_value_bytes(event->value)))
        return;
    if (mode >= 0 && !is_operation_mode(mode) &&
        sl_is_first_report(checks, &rule_operation_mode_reserved, file))
        SL_REPORT(checks, event, operation_mode_reserved,
                  "%s has the reserved operation mode %02x.", sl_file_short_path(file),
                  (unsigned)mode);
    if (!in_isim)
        check_mnc_length(checks, event, values, file);
}

static const char *fault_of_csg_list(const SlNode *list)
{
    if (!sl_node_find(list, &sl_field_csg_plmn))
        return "no PLMN";
    if (sl_node_find(list, &sl_field_csg_extra_plmn))
        return "more than one PLMN";
    return sl_node_find(list, &sl_field_csg_csg) ? nullptr : "no CSG";
}

static void check_csg_lists(SlChecks *checks, const SlEvent *event)
{
    if (event->is_repeat)
        return;

    SlTree tree = sl_decode_value(checks->card->arena, event->file, event->record, event->value, 0,
                                  checks->card->now);
    const SlNode *lists = tree.fault ? nullptr : sl_node_find(tree.fields, &sl_field_csg_list);

    for (const SlNode *list = lists ? lists->first : nullptr; list; list = list->next) {
        const char *fault = fault_of_csg_list(list);

        if (fault) {
            SL_REPORT(checks, event, csg_list_invalid, "A CSG list in record %u of %s has %s.",
                      event->record, sl_file_short_path(event->file), fault);
            return;
        }
    }
}

static void check_content(void *checks, const SlEvent *event, void *state)
{
    Values *values = state;

    if (sl_file_is(event->file, SL_EF_AD))
        check_administrative_data(checks, event, values);
    else if (sl_file_is(event->file, SL_EF_ACSGL) || sl_file_is(event->file, SL_EF_OCSGL))
        check_csg_lists(checks, event);
    else if (values->undecided_ad && sl_is_service_table(event->file))
        check_mnc_length(checks, event, values, values->undecided_ad);
}

static void forget_values(void *, const SlEvent *, void *state)
{
    ((Values *)state)->undecided_ad = nullptr;
}

const SlObserver sl_value_rules = {
    .state_size = sizeof(Values),
    .on =
        {
            [SL_ON_STALE_FILES] = forget_values,
            [SL_ON_SELECT] = check_description,
            [SL_ON_CONTENT] = check_content,
        },
};
