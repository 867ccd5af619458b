/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/target.h"

#include "card/access.h"
#include "card/applications.h"
#include "card/channel.h"
#include "card/file-tree.h"
#include "card/resolve.h"
#include "card/selection.h"
#include "wire/status.h"

#define FID_SIZE 2

/* The application that a modem works with, unless it is told another (TS 27.007 8.18). */
static const SlFile *default_application(SlCard *card)
{
    static const uint8_t usim[] = {0xa0, 0x00, 0x00, 0x00, 0x87, 0x10, 0x02};

    return sl_card_application_by_partial_aid(card, (SlBytes){usim, sizeof(usim)});
}

/* The one DF below `parent` for which the catalogue has this identifier. Counts them in `count`. */
static const SlFile *directory_holding(SlCard *card, const SlFile *parent, uint16_t fid,
                                       unsigned *count)
{
    const SlFile *found = nullptr;

    for (const SlEntry *entry = parent && parent->entry ? parent->entry->first_child : nullptr;
         entry; entry = entry->next) {
        if (entry->spec->fid && sl_entry_child(entry, fid)) {
            found = sl_card_child(card, parent, entry->spec->fid);
            ++*count;
        }
    }
    return found;
}

/* The standard file that a bare identifier most likely means. nullptr if several are as likely. */
static const SlFile *infer_file(SlCard *card, const SlFile *application, uint16_t fid)
{
    const SlFile *telecom = sl_card_child(card, card->logical->mf, SL_FID_TELECOM);
    const SlFile *directories[] = {card->logical->mf, application, telecom,
                                   sl_card_child(card, card->logical->mf, SL_FID_GSM)};
    unsigned count = 0;

    for (size_t i = 0; i < G_N_ELEMENTS(directories); i++)
        if (directories[i] && sl_entry_child(directories[i]->entry, fid))
            return sl_card_child(card, directories[i], fid);

    const SlFile *in_application = directory_holding(card, application, fid, &count);
    const SlFile *in_telecom = directory_holding(card, telecom, fid, &count);
    return count == 1 ? sl_card_child(card, in_application ? in_application : in_telecom, fid)
                      : nullptr;
}

static const SlFile *resolve_target(SlCard *card, SlEvent *event, const SlTarget *target)
{
    bool has_aid = target->aid.length > 0;
    SlChannel start = {.application = has_aid
                                          ? sl_card_application_by_partial_aid(card, target->aid)
                                          : default_application(card)};

    uint16_t first =
        target->path.length >= FID_SIZE ? (uint16_t)sl_big_endian(target->path.data, FID_SIZE) : 0;
    bool is_bare =
        target->path.length == FID_SIZE && first != SL_FID_MF && first != SL_FID_APPLICATION;
    const SlFile *file = is_bare ? infer_file(card, start.application, first)
                                 : sl_resolve_path(card, &start, card->logical->mf, target->path);

    /* The standard files of the MF are nowhere else. */
    event->path_is_inferred =
        file && ((is_bare && file->parent != card->logical->mf) || (file->application && !has_aid));
    return file;
}

void sl_enter_target(SlCard *card, SlChannel *channel, const SlTarget *target)
{
    const SlFile *application =
        target->path.length == 0 ? sl_card_application_by_partial_aid(card, target->aid) : nullptr;

    /* A log that begins inside an applet names it with each command. A transfer goes on through
     * that. */
    if (application && channel->application == application)
        return;
    channel->application = nullptr;
    sl_channel_select(card, channel, application);
    channel->select_frame = 0;
}

bool sl_track_file_target(SlCard *card, SlEvent *event, const SlTarget *target)
{
    SlChannel *channel = sl_card_channel(card, event);
    const SlFile *file = resolve_target(card, event, target);

    /* One status word stands for both the SELECT and the command. */
    event->has_target = true;
    event->application = file ? file->application : nullptr;
    if (event->ok || sl_status_is_denied(event->sw)) {
        sl_channel_select(card, channel, file);
        channel->select_frame = 0;
        channel->record_pointer = SL_POINTER_UNKNOWN;
        return true;
    }
    if (sl_event_is_access(event))
        sl_read_access_parameters(event);
    event->file = file;
    event->file_is_absent = file && sl_status_is_not_found(event->sw) && !event->path_is_inferred;
    sl_channel_forget_selection(channel);
    return false;
}
