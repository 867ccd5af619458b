/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "card/learn.h"

#include "base/ber.h"
#include "card/applications.h"
#include "card/file-state.h"
#include "card/file-tree.h"
#include "card/lifecycle.h"
#include "card/phonebook.h"
#include "card/store.h"
#include "catalogue/content.h"

static void learn_iccid(SlCard *card, SlEvent *event, const SlFile *file)
{
    SlBytes read = event->response;
    SlBytes before = sl_value_bytes(event->previous);

    if (!sl_event_is_read(event) || event->offset != 0 || !event->previous ||
        event->previous->has_gaps || sl_bytes_start_with(read, before))
        return;

    sl_inferences_add(&card->inferences, (SlInference){.kind = SL_ICCID_CHANGED});
    event->shows_other_card = true;
    sl_card_forget(card);
    sl_card_mark_present(card, file);
    event->value = nullptr;
    sl_store_part(card, file, 0, read, event);
}

static uint16_t fid_at(const uint8_t *bytes)
{
    return (uint16_t)sl_big_endian(bytes, 2);
}

/*
 * An identifier that the catalogue or the user's map has a row for keeps that meaning. The one
 * exception is EF.ACRF, whose identifier is only a default.
 */
static const SlFile *announce(SlCard *card, const SlFile *directory, uint16_t fid,
                              const SlEntry *entry, uint8_t link_type, uint8_t phonebook_record)
{
    const SlEntry *fixed = sl_entry_child(directory->entry, fid);

    if (!entry || fid == 0xffff || (fixed && fixed->spec->role != SL_EF_ACRF))
        return nullptr;
    return sl_card_assign_fid(card, directory, fid, entry, link_type, phonebook_record);
}

/* TS 102 310: a template with tag A0 lists the application's EAP directories under tag 81. */
static void learn_eap_directories(SlCard *card, const SlFile *application, SlBytes discretionary)
{
    const SlEntry *entry = sl_entry_child_with_role(application->entry, SL_DF_EAP);
    SlObject template, list;

    while (sl_take_object(&discretionary, &template))
        while (template.tag == 0xa0 && sl_take_object(&template.value, &list))
            for (size_t at = 0; list.tag == 0x81 && at + 2 <= list.value.length; at += 2)
                announce(card, application, fid_at(list.value.data + at), entry, 0, 0);
}

/* On a card that cannot select it by its AID, PKCS #15 is a DF at this path from the MF. */
static void learn_pkcs15_directory(SlCard *card, SlBytes path)
{
    const SlFile *directory = card->logical->mf;

    for (size_t at = 0; directory && path.length % 2 == 0 && at < path.length; at += 2) {
        uint16_t fid = fid_at(path.data + at);

        if (fid == SL_FID_APPLICATION)
            return;
        if (fid == SL_FID_MF)
            directory = card->logical->mf;
        else if (at + 2 < path.length)
            directory = sl_card_child(card, directory, fid);
        else
            announce(card, directory, fid,
                     sl_entry_child_with_role(card->logical->mf->entry, SL_DF_PKCS15), 0, 0);
    }
}

/* TS 102 221 13.1 */
static void learn_application(SlCard *card, SlBytes record)
{
    SlBytes aid = {nullptr, 0}, label = {nullptr, 0}, path = {nullptr, 0},
            discretionary = {nullptr, 0};
    SlObject template, object;

    if (!sl_take_object(&record, &template) || template.tag != 0x61)
        return;
    while (sl_take_object(&template.value, &object)) {
        if (object.tag == 0x4f)
            aid = object.value;
        else if (object.tag == 0x50)
            label = object.value;
        else if (object.tag == 0x51)
            path = object.value;
        else if (object.tag == 0x73)
            discretionary = object.value;
    }

    const SlFile *application = sl_card_application_by_full_aid(card, aid, label);
    if (!application)
        return;
    application->state->in_dir = true;
    learn_eap_directories(card, application, discretionary);
    if (sl_file_is(application, SL_ADF_PKCS15))
        learn_pkcs15_directory(card, path);
}

static const SlEntry *entry_with_pbr_tag(const SlFile *phonebook, uint32_t tag)
{
    const SlEntry *entry = phonebook->entry->first_child;

    while (entry && entry->spec->pbr_tag != tag)
        entry = entry->next;
    return entry;
}

static void learn_phonebook(SlCard *card, const SlFile *phonebook, SlBytes record, uint8_t number)
{
    for (SlPbrCursor listed = {.record = record}; sl_pbr_next(&listed);) {
        const SlEntry *entry = entry_with_pbr_tag(phonebook, listed.tag);
        const SlFile *file = sl_card_known_child(card, phonebook, listed.fid);

        /* Several records may list one file of type 3, such as EF.EXT1. It stays one file. */
        if (!file || file->entry != entry || file->link_type != listed.link_type)
            file = announce(card, phonebook, listed.fid, entry, listed.link_type, number);
        if (file)
            sl_card_announce_sfi(file, listed.sfi);
    }
}

/* TS 31.102 4.6.1.1: a count, then a descriptor for each instance of the image. */
static void learn_images(SlCard *card, const SlFile *graphics, SlBytes record)
{
    enum {
        DESCRIPTOR_SIZE = 9,
        AT_FID = 3
    };
    const SlEntry *entry = sl_entry_child_with_role(graphics->entry, SL_EF_IIDF);
    size_t count = record.length ? MIN(record.data[0], (record.length - 1) / DESCRIPTOR_SIZE) : 0;

    for (size_t i = 0; i < count; i++)
        announce(card, graphics, fid_at(record.data + 1 + i * DESCRIPTOR_SIZE + AT_FID), entry, 0,
                 0);
}

/*
 * Whether a pointer ends with the identifier of a file in this directory. In 3GPP's directories it
 * is just that, and begins with 4F. In PKCS #15 it is a path, where 3FFF is the current directory.
 */
static bool points_into(const SlFile *directory, SlBytes pointer)
{
    if (!sl_file_is(directory, SL_ADF_PKCS15) && !sl_file_is(directory, SL_DF_PKCS15))
        return sl_bytes_match(pointer, "4fxx");
    if (pointer.length < 4 || pointer.length % 2)
        return pointer.length == 2;

    uint16_t parent = fid_at(pointer.data + pointer.length - 4);
    return parent == 0x3fff || parent == directory->fid || parent == directory->state->info.fid;
}

/* Announces each file identifier in the tree, with the short identifier that follows it. */
static void announce_pointers(SlCard *card, const SlFile *directory, const SlEntry *target,
                              const SlNode *group)
{
    const SlFile *file = nullptr;

    for (const SlNode *node = group->first; node; node = node->next) {
        if (sl_node_has_children(node))
            announce_pointers(card, directory, target, node);
        else if (node->field->flags & SL_FILE_ID && points_into(directory, node->bytes))
            file = announce(card, directory, fid_at(node->bytes.data + node->bytes.length - 2),
                            target, 0, 0);
        else if (file && node->field->flags & SL_SHORT_ID)
            sl_card_announce_sfi(file, node->number & 0x1f);
    }
}

static void learn_pointers(SlCard *card, const SlValue *value, const SlFile *file)
{
    const SlFileSpec *spec = file->entry->spec;
    SlContent content = {sl_value_bytes(value), sl_value_seen(value), .end = SL_END_UNKNOWN};
    const SlFile *directory = file->parent;
    const SlEntry *target = sl_entry_child_with_role(directory->entry, spec->points_at);

    for (const SlEntry *below = file->entry->parent->first_child; below && !target;
         below = below->next) {
        target = sl_entry_child_with_role(below, spec->points_at);
        if (target)
            directory = sl_card_child(card, directory, below->spec->fid);
    }
    if (directory)
        announce_pointers(card, directory, target,
                          sl_decode_content(card->arena, spec->layout, &content, nullptr).fields);
}

/* TS 102 221 13.5.1: an icon descriptor ends with the identifier of the icon's file. */
static void learn_icons(SlCard *card, const SlFile *directory, SlBytes pads)
{
    enum {
        DESCRIPTOR_SIZE = 7,
        AT_FID = 5
    };
    const SlEntry *entry = sl_entry_child_with_role(directory->entry, SL_EF_ICON);
    SlObject pad, object;

    while (sl_take_object(&pads, &pad))
        while (pad.tag == 0xa0 && sl_take_object(&pad.value, &object))
            if (object.tag == 0x80 && object.value.length == DESCRIPTOR_SIZE)
                announce(card, directory, fid_at(object.value.data + AT_FID), entry, 0, 0);
}

void sl_learn_from_content(SlCard *card, SlEvent *event, const SlFile *file)
{
    SlBytes bytes = sl_value_bytes(event->value);

    switch (sl_file_role(file)) {
    case SL_EF_ICCID:
        learn_iccid(card, event, file);
        break;
    case SL_EF_DIR:
        learn_application(card, bytes);
        break;
    case SL_EF_PBR:
        learn_phonebook(card, file->parent, bytes, event->record);
        break;
    case SL_EF_IMG:
        learn_images(card, file->parent, bytes);
        break;
    case SL_EF_LAUNCH_PAD:
    case SL_EF_LAUNCH_SCWS:
        learn_icons(card, file->parent, bytes);
        break;
    default:
        if (file->entry && file->entry->spec->points_at)
            learn_pointers(card, event->value, file);
    }
}
