/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The card's applications, by their AIDs. */
#include "card/applications.h"

#include "base/append.h"
#include "card/file-state.h"
#include "card/file-tree.h"

#define MAX_LABEL_LENGTH 32

/*
 * The name of an application that the catalogue does not know: its label from EF.DIR, or else its
 * AID. A label is not used if it would pass for a standard application, as "USIM" would.
 */
static void append_application_name(GString *name, const SlCard *card, SlBytes aid, SlBytes label)
{
    sl_append(name, "ADF.");
    for (size_t i = 0; i < MIN(label.length, MAX_LABEL_LENGTH) && label.data[i] < 0x80; i++)
        sl_append_char(name, g_ascii_isalnum(label.data[i]) ? (char)label.data[i] : '_');

    if (name->len == strlen("ADF.") || sl_entry_child_named(card->logical->mf->entry, name->str)) {
        g_string_truncate(name, 0);
        sl_append_hex(name, aid);
    }
}

static void set_aid(const SlFile *application, SlBytes aid)
{
    memcpy(application->state->aid, aid.data, aid.length);
    application->state->aid_length = (uint8_t)aid.length;
}

static const SlFile *new_application(SlCard *card, SlBytes aid, SlBytes label)
{
    if (card->logical->applications->len >= SL_MAX_APPLICATIONS)
        return nullptr;

    g_autoptr(GString) name = g_string_new(nullptr);
    append_application_name(name, card, aid, label);

    SlFile *application =
        sl_card_add_file(card, card->logical->mf, SL_FID_APPLICATION,
                         sl_catalogue_application(card->catalogue, aid), name->str);
    application->application = application;
    set_aid(application, aid);
    application->first_aid = sl_file_aid(application); /* set_aid() only ever adds to these bytes */
    g_ptr_array_add(card->logical->applications, application);
    return application;
}

static bool is_aid(SlBytes aid)
{
    return aid.length > 0 && aid.length <= SL_MAX_AID_SIZE;
}

static const SlFile *find_application(const SlCard *card, SlBytes aid, int occurrence)
{
    for (guint i = 0; i < card->logical->applications->len; i++) {
        const SlFile *application = g_ptr_array_index(card->logical->applications, i);

        if (application->state->occurrence == occurrence &&
            sl_bytes_equal(sl_file_aid(application), aid))
            return application;
    }
    return nullptr;
}

static bool is_on_card(const SlFile *application)
{
    return application->state->in_dir || application->state->exists;
}

/*
 * The one known application whose AID begins so (TS 102 221 8.5.1.2). The card may hold others that
 * the trace has not shown, so it counts only if EF.DIR lists it, or if the bytes are enough to tell
 * its kind: a0000000871002 is a USIM.
 */
static const SlFile *complete_aid(const SlCard *card, SlBytes aid)
{
    const SlEntry *kind = sl_catalogue_application(card->catalogue, aid);
    const SlFile *found = nullptr;

    for (guint i = 0; i < card->logical->applications->len; i++) {
        const SlFile *application = g_ptr_array_index(card->logical->applications, i);

        if (!sl_bytes_start_with(sl_file_aid(application), aid) || !is_on_card(application) ||
            application->state->occurrence)
            continue;
        if (found)
            return nullptr;
        found = application;
    }
    return found && (found->state->in_dir || (kind && kind == found->entry)) ? found : nullptr;
}

const SlFile *sl_card_application_by_partial_aid(SlCard *card, SlBytes aid)
{
    if (!is_aid(aid))
        return nullptr;

    const SlFile *application = aid.length < SL_MAX_AID_SIZE ? complete_aid(card, aid) : nullptr;
    if (!application)
        application = find_application(card, aid, 0);
    return application ? application : new_application(card, aid, (SlBytes){nullptr, 0});
}

/* "Last" is the one that was active last, also in an earlier session. */
static const SlFile *last_active(const SlCard *card, SlBytes aid)
{
    const SlFile *last = nullptr;

    for (guint i = 0; i < card->logical->applications->len; i++) {
        const SlFile *application = g_ptr_array_index(card->logical->applications, i);

        if (application->state->exists && sl_bytes_start_with(sl_file_aid(application), aid) &&
            application->state->activated_at > (last ? last->state->activated_at : 0))
            last = application;
    }
    return last;
}

/* If EF.DIR lists exactly two with this AID, and `current` is one of them. */
static const SlFile *other_listed(const SlCard *card, SlBytes aid, const SlFile *current)
{
    const SlFile *other = nullptr;
    unsigned count = 0;

    for (guint i = 0; i < card->logical->applications->len; i++) {
        const SlFile *application = g_ptr_array_index(card->logical->applications, i);

        if (application != current && application->state->in_dir &&
            sl_bytes_start_with(sl_file_aid(application), aid)) {
            other = application;
            count++;
        }
    }
    return count == 1 && current->state->in_dir ? other : nullptr;
}

const SlFile *sl_card_application_by_occurrence(SlCard *card, SlBytes aid, SlOccurrence occurrence,
                                                const SlFile *current)
{
    bool is_partial = is_aid(aid) && aid.length < SL_MAX_AID_SIZE;
    bool moves_on = occurrence >= SL_NEXT_OCCURRENCE && current &&
                    sl_bytes_start_with(sl_file_aid(current), aid);
    const SlFile *application = !is_partial ? nullptr
                                : moves_on  ? other_listed(card, aid, current)
                                : occurrence == SL_LAST_OCCURRENCE ? last_active(card, aid)
                                                                   : nullptr;

    if (application)
        return application;

    int number = is_partial && moves_on
                     ? current->state->occurrence + (occurrence == SL_NEXT_OCCURRENCE ? 1 : -1)
                     : 0;
    if (number == 0)
        return sl_card_application_by_partial_aid(card, aid);

    /* The card decides the order, so it is known only by its number. */
    application = find_application(card, aid, number);
    if (!application &&
        (application = new_application(card, aid, (SlBytes){nullptr, 0})) != nullptr)
        application->state->occurrence = number;
    return application;
}

bool sl_card_has_namesake(const SlCard *card, const SlFile *application)
{
    for (guint i = 0; application->entry && i < card->logical->applications->len; i++) {
        const SlFile *other = g_ptr_array_index(card->logical->applications, i);

        if (other != application && other->entry == application->entry && is_on_card(other))
            return true;
    }
    return false;
}

const SlFile *sl_card_application_by_full_aid(SlCard *card, SlBytes aid, SlBytes label)
{
    const SlFile *known = is_aid(aid) ? find_application(card, aid, 0) : nullptr;

    if (known || !is_aid(aid))
        return known;

    /* The terminal may have selected it by the first bytes before. */
    const SlEntry *kind = sl_catalogue_application(card->catalogue, aid);
    for (guint i = 0; kind && i < card->logical->applications->len; i++) {
        const SlFile *application = g_ptr_array_index(card->logical->applications, i);

        if (application->entry == kind && !application->state->in_dir &&
            !application->state->occurrence && sl_bytes_start_with(aid, sl_file_aid(application))) {
            set_aid(application, aid);
            return application;
        }
    }
    return new_application(card, aid, label);
}
