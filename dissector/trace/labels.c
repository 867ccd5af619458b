/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "trace/labels.h"

void sl_labels_clear(SlLabels *labels)
{
    g_clear_pointer(&labels->dropped, g_array_unref);
}

uint32_t sl_labels_add(SlLabels *labels, uint32_t frame)
{
    if (frame == labels->last_frame) {
        if (!labels->dropped)
            labels->dropped = g_array_new(FALSE, FALSE, sizeof(uint32_t));
        g_array_append_val(labels->dropped, frame);
    }
    labels->last_frame = frame;
    return frame + (labels->dropped ? labels->dropped->len : 0);
}

/* The dropped packets up to a frame number, or up to a label. The i-th has the label frame + i. */
static uint32_t count_dropped(const SlLabels *labels, uint32_t last, bool is_label)
{
    uint32_t low = 0, high = labels->dropped ? labels->dropped->len : 0;

    while (low < high) {
        uint32_t middle = low + (high - low) / 2;

        if (g_array_index(labels->dropped, uint32_t, middle) + (is_label ? middle : 0) <= last)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

uint32_t sl_label_of_frame(const SlLabels *labels, uint32_t frame)
{
    return frame + count_dropped(labels, frame, false);
}

uint32_t sl_frame_of_label(const SlLabels *labels, uint32_t label)
{
    uint32_t count = count_dropped(labels, label, true);
    bool is_dropped =
        count > 0 && g_array_index(labels->dropped, uint32_t, count - 1) + count - 1 == label;

    return is_dropped ? 0 : label - count;
}
