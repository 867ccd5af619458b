/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Every layout. The input is a TestLayoutHeader and the content. */
#include "fuzz/target.h"
#include "support/seeds.h"

static const SlLayout *layout_with_code(unsigned code)
{
    static const SlLayout *by_code[UINT16_MAX + 1];

    if (by_code[code])
        return by_code[code];
    by_code[code] = sl_layout_at(code % sl_layout_count());
    for (size_t i = 0; i < sl_layout_count(); i++)
        if (test_layout_code(sl_layout_at(i)) == code)
            by_code[code] = sl_layout_at(i);
    return by_code[code];
}

/* One of the rows that have the layout. */
static const SlFileSpec *spec_with(const SlLayout *layout, unsigned skipped)
{
    const SlFileSpec *spec = nullptr;

    for (const SlEntry *entry = sl_catalogue_root(test_catalogue()); entry;
         entry = sl_entry_walk(entry)) {
        if (entry->spec->layout == layout) {
            spec = entry->spec;
            if (skipped-- == 0)
                break;
        }
    }
    return spec;
}

/* Each record begins a byte later, so that a chain can lead on. */
static SlBytes look_up(const void *data, SlRole, unsigned record)
{
    const SlBytes *others = data;

    if (record >= others->length)
        return (SlBytes){nullptr, 0};
    return (SlBytes){others->data + record, others->length - record};
}

static void decode(const TestLayoutHeader *header, const SlContent *content, SlBytes others)
{
    const SlLayout *layout = layout_with_code(header->layout[0] << 8 | header->layout[1]);
    SlSurroundings surroundings = {
        .spec = spec_with(layout, header->link_type / 4),
        .record = header->record,
        .link_type = header->link_type % 4,
        .lookup = look_up,
        .lookup_data = &others,
        .fid = 0x4f00 | header->record,
    };
    g_autoptr(SlArena) arena = sl_arena_new();
    SlTree tree = sl_decode_content(arena, layout, content, &surroundings);

    g_assert_cmpuint(tree.fault_offset, <=, content->bytes.length);
    test_assert_tree_is_sound(tree.fields, &content->bytes.length);
    sl_redact_tree(&tree);
    g_free(test_tree_json(tree.fields));
    g_free(test_tree_summary(tree.fields));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    TestLayoutHeader header;

    if (size <= sizeof header)
        return 0;
    memcpy(&header, data, sizeof header);

    size_t others = header.others % (size - sizeof header);
    size_t length = size - sizeof header - others;
    size_t gap = header.unseen[0] % length, gap_length = MIN(header.unseen[1], length - gap);
    size_t window = header.window[0] % length;
    g_autofree uint8_t *bytes = g_memdup2(data + sizeof header, length);
    g_autofree uint8_t *seen = memset(g_malloc(length), 1, length);

    memset(bytes + gap, 0xff, gap_length);
    memset(seen + gap, 0, gap_length);
    decode(&header,
           &(SlContent){{bytes, length},
                        gap_length ? seen : nullptr,
                        header.end % (SL_END_UNKNOWN + 1),
                        window,
                        MIN(header.window[1], length - window)},
           (SlBytes){data + size - others, others});
    return 0;
}
