/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "sessions/refresh.h"

#include "card/applications.h"
#include "card/file-state.h"
#include "card/file-tree.h"
#include "card/lifecycle.h"
#include "card/resolve.h"
#include "card/stale.h"
#include "commands/toolkit/refresh.h"
#include "sessions/message.h"

#define FID_IMSI 0x6f07
#define MMS_TRANSFER_STATUS 0xda

/* The application that 7FFF stands for (TS 102 223 6.4.7), or nullptr if it is not known. */
static const SlFile *get_application(SlCard *card, const SlEvent *event)
{
    SlBytes aid = sl_toolkit_object(event, SL_TAG_AID);

    if (aid.length > 0)
        return sl_card_application_by_partial_aid(card, aid);

    const SlFile *application = card->logical->channels[0].application;
    return application && sl_file_structure(application) != SL_APPLET ? application : nullptr;
}

/* An event may be decoded much later, so its list is interned; cards repeat the same few. */
static const SlFile *const *intern_list(SlCard *card, SlFileList list)
{
    if (!card->file_lists)
        card->file_lists = g_hash_table_new_full(g_bytes_hash, g_bytes_equal,
                                                 (GDestroyNotify)g_bytes_unref, nullptr);

    g_autoptr(GBytes) files =
        g_bytes_new((const void *)list.files, list.count * sizeof(const SlFile *));
    GBytes *interned = g_hash_table_lookup(card->file_lists, files);

    if (!interned && g_hash_table_size(card->file_lists) < SL_MAX_FILE_LISTS) {
        interned = g_bytes_ref(files);
        g_hash_table_add(card->file_lists, interned);
    }
    return interned ? (const SlFile *const *)g_bytes_get_data(interned, nullptr) : nullptr;
}

static SlFileList resolve_files(SlCard *card, SlEvent *event)
{
    SlBytes value = sl_toolkit_object(event, SL_TAG_FILE_LIST);

    if (value.length < 3)
        return (SlFileList){nullptr, 0};

    SlBytes paths = {value.data + 1, value.length - 1};
    SlChannel channel = {.application = get_application(card, event)};
    SlFileList list = {
        (const SlFile **)sl_arena_alloc(card->arena, paths.length / 2 * sizeof(const SlFile *)), 0};

    while (paths.length >= 2)
        list.files[list.count++] =
            sl_resolve_path(card, &channel, nullptr, sl_take_listed_path(&paths));
    event->named_files = intern_list(card, list);
    return list;
}

/* Whether the file is EF.IMSI or has it below, or may where the application is not known. */
static bool covers_imsi(const SlCard *card, const SlFile *file)
{
    const SlFile *directory = file->fid == FID_IMSI && file->parent ? file->parent : file;

    return file == card->logical->mf || directory == card->logical->unknown_application ||
           sl_entry_child_with_role(directory->entry, SL_EF_IMSI);
}

/* What a mode may have changed besides the files that it names, or nullptr. */
static const SlFile *get_scope(SlCard *card, const SlEvent *event, uint8_t mode, bool names_files)
{
    const SlFile *application = get_application(card, event);

    switch (mode) {
    case SL_REFRESH_UICC_RESET:
    case SL_REFRESH_PROFILE_CHANGE:
        return card->logical->mf;
    case SL_REFRESH_FILE_CHANGE:
    case SL_REFRESH_INIT_AND_FILE_CHANGE:
    case SL_REFRESH_SESSION_RESET:
        if (names_files)
            return nullptr;
        return application ? application : card->logical->mf;
    case SL_REFRESH_INIT_AND_FULL_CHANGE:
    case SL_REFRESH_INIT:
    case SL_REFRESH_APPLICATION_RESET:
        return application ? application : card->logical->mf;
    case SL_REFRESH_APPLICATION_UPDATE:
        return sl_toolkit_object(event, SL_TAG_AID).length > 0 ? application : nullptr;
    default:
        return nullptr;
    }
}

/* The card changes its files first, and the terminal reads them again before it answers. */
static SlRefreshFacts invalidate_files(SlCard *card, SlEvent *event, uint8_t mode, SlFileList list)
{
    const SlFile *scope = get_scope(card, event, mode, list.count > 0);
    bool imsi = scope && covers_imsi(card, scope);

    if (scope)
        sl_card_make_stale(card, scope);
    /* A session reset is the way to change the IMSI, named or not (TS 31.111 6.4.7.1). */
    if (mode == SL_REFRESH_SESSION_RESET) {
        const SlFile *application = get_application(card, event);

        imsi = !application || covers_imsi(card, application);
    }
    for (size_t i = 0; i < list.count; i++) {
        if (!list.files[i])
            continue;
        sl_card_make_stale(card, list.files[i]);
        imsi = imsi || covers_imsi(card, list.files[i]);
    }
    /* The terminal is to repeat its start-up, so that is no sign of a reset. */
    if (imsi)
        card->logical->start_up_steps = 0;
    return (SlRefreshFacts){list, imsi};
}

/*
 * Only this mode changes the selection by itself: the card is as after an ATR, with another profile
 * (TS 102 223 6.4.7). In the other modes, the terminal's own reset or SELECT follows.
 */
static bool completes_profile_change(const SlEvent *event)
{
    SlCommandDetails details = sl_answered_command(event);

    return details.type == SL_REFRESH_COMMAND && details.qualifier == SL_REFRESH_PROFILE_CHANGE &&
           event->facts->result == SL_RESULT_PERFORMED && event->ok;
}

SlRefreshFacts sl_track_refresh(SlCard *card, SlEvent *event)
{
    if (sl_event_is(event, SL_CMD_FETCH) || sl_is_envelope(event, MMS_TRANSFER_STATUS)) {
        SlCommandDetails details = sl_fetched_command(event);
        SlFileList list = resolve_files(card, event);

        if (details.type == SL_REFRESH_COMMAND)
            return invalidate_files(card, event, details.qualifier, list);
    } else if (completes_profile_change(event)) {
        sl_card_reset(card);
        sl_card_forget(card);
        sl_card_mark_present(card, card->logical->mf);
    }
    return (SlRefreshFacts){};
}
