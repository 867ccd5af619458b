/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "discontinuities.h"

#include "fields.h"

void discontinuities_add_frame(packet_info *pinfo)
{
    conversation_t *conversation = find_or_create_conversation(pinfo);
    wmem_tree_t *frames = conversation_get_proto_data(conversation, own_ids.protocol);

    if (!frames) {
        frames = wmem_tree_new(wmem_file_scope());
        conversation_add_proto_data(conversation, own_ids.protocol, frames);
    }
    wmem_tree_insert32(frames, pinfo->num, GUINT_TO_POINTER(pinfo->num));
}

void discontinuities_mark_dependency(packet_info *pinfo)
{
    conversation_t *conversation = find_conversation_pinfo(pinfo, 0);
    wmem_tree_t *frames =
        conversation ? conversation_get_proto_data(conversation, own_ids.protocol) : nullptr;
    uint32_t frame = frames ? GPOINTER_TO_UINT(wmem_tree_lookup32_le(frames, pinfo->num - 1)) : 0;

    if (frame)
        MARK_AS_DEPENDED_UPON(pinfo, frame);
}
