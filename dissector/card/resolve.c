/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/resolve.h"

#include "card/applications.h"
#include "card/file-state.h"
#include "card/file-tree.h"

/* TS 51.011 6.2: an identifier's first byte tells an EF from a DF, and how deep it lies. */
typedef struct {
    bool is_directory;
    unsigned
        level; /* of the directory that holds it, 1 for the MF; 0 for a byte with no such meaning */
} FidConvention;

static FidConvention convention_of(uint16_t fid)
{
    switch (fid >> 8) {
    case 0x2f:
        return (FidConvention){false, 1};
    case 0x7f:
        return (FidConvention){true, 1};
    case 0x6f:
        return (FidConvention){false, 2};
    case 0x5f:
        return (FidConvention){true, 2};
    case 0x4f:
        return (FidConvention){false, 3};
    default:
        return (FidConvention){false, 0};
    }
}

static unsigned level_of(const SlFile *directory)
{
    return directory->parent ? 1 + level_of(directory->parent) : 1;
}

bool sl_counts_as_directory(const SlFile *file)
{
    SlStructure structure = sl_file_structure(file);

    if (structure)
        return sl_is_directory(structure);
    return sl_file_is_application(file) || file->state->first_child ||
           convention_of(file->fid).is_directory;
}

bool sl_may_be_ef_or_df(const SlFile *file)
{
    return !sl_file_structure(file) && !file->state->first_child && file->state->unit_count == 0 &&
           !convention_of(file->fid).level;
}

static const SlFile *current_application(SlCard *card, const SlChannel *channel)
{
    const SlFile *application = channel->application;

    return application && sl_file_structure(application) != SL_APPLET
               ? application
               : card->logical->unknown_application;
}

/* An ADF may have an identifier of its own, which its FCP gives. */
static const SlFile *application_with_fid(const SlCard *card, uint16_t fid)
{
    for (guint i = 0; fid && i < card->logical->applications->len; i++) {
        const SlFile *application = g_ptr_array_index(card->logical->applications, i);

        if (application->state->info.fid == fid)
            return application;
    }
    return nullptr;
}

/* A catalogue row comes first, but 7FE0 is DF.EIRENE only by the railways' convention. */
static const SlFile *application_as_child(const SlCard *card, const SlFile *directory, uint16_t fid)
{
    enum {
        FID_EIRENE = 0x7fe0
    };

    return directory && directory == card->logical->mf &&
                   (fid == FID_EIRENE || !sl_entry_child(directory->entry, fid))
               ? application_with_fid(card, fid)
               : nullptr;
}

static const SlFile *child_of(SlCard *card, const SlFile *directory, uint16_t fid)
{
    const SlFile *application = application_as_child(card, directory, fid);

    return application ? application : sl_card_child(card, directory, fid);
}

const SlFile *sl_resolve_known_child(SlCard *card, const SlFile *directory, uint16_t fid)
{
    const SlFile *file = sl_card_known_child(card, directory, fid);

    if (file && (file->state->exists || file->entry))
        return file;
    if (directory && sl_entry_child(directory->entry, fid))
        return child_of(card, directory, fid);
    return application_as_child(card, directory, fid);
}

const SlFile *sl_resolve_path(SlCard *card, const SlChannel *channel, const SlFile *start,
                              SlBytes path)
{
    const SlFile *file = start;

    if (path.length == 0 || path.length % 2)
        return nullptr;
    for (size_t at = 0; at < path.length; at += 2) {
        uint16_t fid = (uint16_t)(path.data[at] << 8 | path.data[at + 1]);

        if (fid == SL_FID_MF)
            file = card->logical->mf;
        else if (fid == SL_FID_APPLICATION)
            file = current_application(card, channel);
        else
            file = child_of(card, file, fid);
    }
    return file;
}

const SlFile *sl_resolve_directory(SlCard *card, const SlChannel *channel, uint16_t fid)
{
    const SlFile *parents[] = {
        card->logical->mf, sl_card_child(card, card->logical->mf, SL_FID_TELECOM),
        sl_card_child(card, card->logical->mf, SL_FID_GSM), channel->application};
    const SlFile *found = nullptr;

    /* Without the application, a directory below the first level could be one of its own. */
    for (size_t i = 0; i < G_N_ELEMENTS(parents) && (i == 0 || channel->application); i++) {
        const SlFile *file = sl_resolve_known_child(card, parents[i], fid);

        if (!file || !sl_counts_as_directory(file))
            continue;
        if (found)
            return nullptr;
        found = file;
    }
    return found;
}

/* Whether the catalogue has this identifier in any directory. */
static bool is_standard_fid(const SlCard *card, uint16_t fid)
{
    for (const SlEntry *entry = card->logical->mf->entry; entry; entry = sl_entry_walk(entry))
        if (entry->spec->fid == fid)
            return true;
    return false;
}

/* Clause 8.6 reserves these for directories in the MF; an ADF may hold others that begin 7F. */
static bool is_reserved_in_mf(uint16_t fid)
{
    return fid >> 8 == 0x7f && (fid < 0x7f50 || fid == 0x7f80 || fid == 0x7f90);
}

/*
 * A DF that is new to the trace may be a child of the current directory or its sibling. Only the
 * convention tells: from DF.GSM, 7F66 lies in the MF and 5F66 in DF.GSM.
 */
static const SlFile *place_new_directory(SlCard *card, const SlFile *directory, uint16_t fid)
{
    unsigned wanted = convention_of(fid).level;
    unsigned level = level_of(directory);

    if (sl_file_is_application(directory) && wanted == 1)
        return is_reserved_in_mf(fid) ? child_of(card, card->logical->mf, fid) : nullptr;
    if (wanted > 0 && wanted + 1 == level)
        return child_of(card, directory->parent, fid);
    if (wanted == level || level == 1 || sl_file_is_application(directory))
        return child_of(card, directory, fid);
    return nullptr;
}

static const SlFile *place_new_file(SlCard *card, const SlFile *directory, uint16_t fid,
                                    SlSelectResult result)
{
    FidConvention convention = convention_of(fid);
    bool is_directory =
        result.structure ? sl_is_directory(result.structure) : convention.is_directory;
    bool out_of_place =
        convention.level && convention.level != level_of(directory) &&
        (directory->entry || (directory == card->logical->unknown_application && !is_directory));

    /* Such as 6F07 found while the MF seems current: a SELECT of its directory was lost. */
    if (result.found && out_of_place && is_standard_fid(card, fid))
        return nullptr;

    const SlFile *file = is_directory ? place_new_directory(card, directory, fid) : nullptr;
    return file || (is_directory && result.found) ? file : child_of(card, directory, fid);
}

/* The search order of clause 11.1.1.2. */
static const SlFile *resolve_identifier(SlCard *card, const SlFile *directory, uint16_t fid,
                                        SlSelectResult result)
{
    const SlFile *file = sl_resolve_known_child(card, directory, fid);

    if (file)
        return file;
    if (fid == directory->fid)
        return directory;
    if (directory->parent && fid == directory->parent->fid)
        return directory->parent;

    /* Clause 8.4.1 lets the parent's DFs be selected. Some cards find its EFs too. */
    file = sl_resolve_known_child(card, directory->parent, fid);
    if (file && (sl_counts_as_directory(file) || (result.found && directory->entry &&
                                                  convention_of(fid).level != level_of(directory))))
        return file;
    return place_new_file(card, directory, fid, result);
}

static const SlFile *resolve_by_identifier(SlCard *card, const SlChannel *channel,
                                           const SlFile *directory, SlBytes reference,
                                           SlSelectResult result)
{
    if (reference.length != 2)
        return reference.length == 0 ? card->logical->mf : nullptr;

    uint16_t fid = (uint16_t)(reference.data[0] << 8 | reference.data[1]);
    if (fid == SL_FID_MF || fid == SL_FID_APPLICATION)
        return sl_resolve_path(card, channel, nullptr, reference);

    const SlFile *file = directory ? resolve_identifier(card, directory, fid, result) : nullptr;
    /* The MF's standard files are nowhere else, so they are known from anywhere. */
    if (!file && result.found && sl_entry_child(card->logical->mf->entry, fid))
        return sl_card_child(card, card->logical->mf, fid);
    return file;
}

const SlFile *sl_resolve(SlCard *card, const SlChannel *channel, uint8_t p1, SlBytes reference,
                         SlSelectResult result)
{
    /* If the last file chosen may have been a DF, the current directory is not known. */
    const SlFile *directory =
        channel->file && sl_may_be_ef_or_df(channel->file) ? nullptr : channel->directory;

    switch (p1) {
    case SL_BY_IDENTIFIER:
        return resolve_by_identifier(card, channel, directory, reference, result);
    case SL_BY_CHILD_DF:
    case SL_BY_CHILD_EF:
    case SL_BY_PATH_FROM_DF:
        return sl_resolve_path(card, channel, directory, reference);
    case SL_BY_PARENT:
        return directory ? directory->parent : nullptr;
    case SL_BY_NAME:
        return sl_card_application_by_partial_aid(card, reference);
    case SL_BY_PATH_FROM_MF:
        return sl_resolve_path(card, channel, card->logical->mf, reference);
    default:
        return nullptr;
    }
}

/* As the specification's table assigns it, unless the file's FCP has given it another. */
static const SlFile *file_with_standard_sfi(SlCard *card, const SlFile *directory, uint8_t sfi)
{
    const SlEntry *entry = sl_entry_child_with_sfi(directory->entry, sfi);
    const SlFile *file = entry ? sl_card_child(card, directory, entry->spec->fid) : nullptr;
    return file && (!file->state->info.sfi_source || file->state->info.sfi == sfi) ? file : nullptr;
}

/* In order: stated in an FCP, announced by EF.PBR, implied by an FCP, given by the specification.
 */
const SlFile *sl_resolve_sfi(SlCard *card, const SlFile *directory, uint8_t sfi)
{
    const SlFile *implied = nullptr, *announced = nullptr;
    unsigned implied_count = 0;

    if (!directory)
        return nullptr;

    /* Usually one child has this SFI. All children are searched only if several have had it. */
    const SlFile *owner =
        directory->state->sfi_owners ? directory->state->sfi_owners[sfi] : nullptr;
    bool is_shared = owner == directory;

    for (const SlFile *file = is_shared ? directory->state->first_child : owner; file;
         file = is_shared ? file->state->next_sibling : nullptr) {
        if (file->state->is_replaced || !file->state->is_listed)
            continue;
        if (file->state->info.sfi == sfi && file->state->info.sfi_source == SL_SFI_STATED)
            return file;
        if (file->state->info.sfi == sfi) {
            implied = file;
            implied_count++;
        }
        if (file->state->announced_sfi == sfi && file->state->info.sfi_source != SL_SFI_STATED)
            announced = file;
    }
    if (announced)
        return announced;
    if (implied_count == 1)
        return implied;

    /* If several FCPs imply it, which clause 8.3 forbids, it must be one of those files. */
    const SlFile *file = file_with_standard_sfi(card, directory, sfi);
    return implied_count == 0 || (file && file->state->info.sfi == sfi) ? file : nullptr;
}
