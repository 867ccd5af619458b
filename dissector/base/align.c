/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The greedy algorithm of Myers ("An O(ND) difference algorithm and its variations", 1986). To keep
 * the time linear, it runs in rounds of at most `max_edits` edits, each from where the last ended.
 *
 * A round cannot see past an insertion that is longer than that. So when one finds little in
 * common, the search jumps to the nearest "anchor": ANCHOR_LENGTH tokens in a row that both have.
 */
#include "base/align.h"

#include "base/hash.h"

#define ANCHOR_LENGTH 8

typedef struct {
    size_t a, b;
} Point;

typedef struct {
    uint64_t digest;
    size_t index;
} Anchor;

typedef struct {
    const SlAlignInput *input;
    SlAlignment result;
    ptrdiff_t *reach; /* how far in A each number of edits gets on each diagonal, or -1 */
    GArray *anchors;  /* of B, sorted; made when first needed */
} Aligner;

static inline bool is_match(const SlAlignInput *input, size_t a, size_t b)
{
    return input->tokens[SL_SIDE_A][a] == input->tokens[SL_SIDE_B][b] ||
           (input->are_equivalent && input->are_equivalent(a, b, input->user_data));
}

static void mark_match(Aligner *aligner, size_t a, size_t b)
{
    aligner->result.is_matched[SL_SIDE_A][a] = aligner->result.is_matched[SL_SIDE_B][b] = true;
}

/*
 * An edit drops a token of A or adds one of B. The row for a number of edits is indexed by drops.
 */
static ptrdiff_t *get_row(const Aligner *aligner, ptrdiff_t edits)
{
    return aligner->reach + edits * (edits + 1) / 2;
}

/* Returns the index in A of the best path after its last edit, or -1 if it exceeds `size`. */
static inline ptrdiff_t get_index_after_edit(const ptrdiff_t *above, ptrdiff_t edits,
                                             ptrdiff_t drops, Point size)
{
    if (edits == 0)
        return 0;

    ptrdiff_t dropping = drops > 0 && above[drops - 1] >= 0 ? above[drops - 1] + 1 : -1;
    ptrdiff_t adding = drops < edits ? above[drops] : -1;

    if (dropping > (ptrdiff_t)size.a)
        dropping = -1;
    if (adding + edits - 2 * drops > (ptrdiff_t)size.b)
        adding = -1;
    return MAX(dropping, adding);
}

/* Walks a path back from its end, and marks the tokens that match along it. */
static void mark_path(Aligner *aligner, Point from, Point size, ptrdiff_t edits, ptrdiff_t drops)
{
    for (; edits >= 0; edits--) {
        const ptrdiff_t *above = get_row(aligner, edits - 1);
        ptrdiff_t start = get_index_after_edit(above, edits, drops, size);

        for (ptrdiff_t x = start; x < get_row(aligner, edits)[drops]; x++)
            mark_match(aligner, from.a + (size_t)x, from.b + (size_t)(x + edits - 2 * drops));
        if (drops == edits || above[drops] != start)
            drops--;
    }
}

typedef struct {
    ptrdiff_t edits, drops;
    Point gain;
} Path;

/* The path that gets furthest within `max_edits`. */
static Path find_furthest_path(Aligner *aligner, Point from, Point size)
{
    Path best = {0};

    for (ptrdiff_t edits = 0; edits <= aligner->input->max_edits; edits++) {
        const ptrdiff_t *above = get_row(aligner, edits - 1);
        ptrdiff_t *row = get_row(aligner, edits);

        for (ptrdiff_t drops = 0; drops <= edits; drops++) {
            row[drops] = get_index_after_edit(above, edits, drops, size);
            if (row[drops] < 0)
                continue;

            Point cursor = {(size_t)row[drops], (size_t)(row[drops] + edits - 2 * drops)};
            while (cursor.a < size.a && cursor.b < size.b &&
                   is_match(aligner->input, from.a + cursor.a, from.b + cursor.b))
                cursor = (Point){cursor.a + 1, cursor.b + 1};
            row[drops] = (ptrdiff_t)cursor.a;

            /* Of equally long paths, the one nearest the diagonal. */
            size_t length = cursor.a + cursor.b, longest = best.gain.a + best.gain.b;
            if (length > longest || (length == longest && 2 * drops <= edits))
                best = (Path){edits, drops, cursor};
            if (length == size.a + size.b)
                return best;
        }
    }
    return best;
}

static uint64_t hash_anchor(const SlAlignInput *input, SlSideIndex side, size_t index)
{
    return sl_hash_bytes(0, input->tokens[side] + index, ANCHOR_LENGTH * sizeof(uint64_t));
}

static gint compare_anchors(gconstpointer a, gconstpointer b)
{
    const Anchor *one = a, *other = b;

    if (one->digest != other->digest)
        return one->digest < other->digest ? -1 : 1;
    return (one->index > other->index) - (one->index < other->index);
}

/* Returns the first index in B, from `key.index` on, that has `key.digest`; or SIZE_MAX. */
static size_t find_in_b(const GArray *anchors, Anchor key)
{
    const Anchor *all = (const Anchor *)(const void *)anchors->data;
    size_t low = 0, high = anchors->len;

    while (low < high) {
        size_t middle = (low + high) / 2;

        if (compare_anchors(&all[middle], &key) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low < anchors->len && all[low].digest == key.digest ? all[low].index : SIZE_MAX;
}

/* Where the nearest shared run begins, or `to`. */
static Point find_nearest_anchor(Aligner *aligner, Point from, Point to)
{
    Point best = to;

    if (!aligner->anchors) {
        aligner->anchors = g_array_new(FALSE, FALSE, sizeof(Anchor));
        for (size_t b = from.b; b + ANCHOR_LENGTH <= to.b; b++)
            g_array_append_vals(aligner->anchors,
                                &(Anchor){hash_anchor(aligner->input, SL_SIDE_B, b), b}, 1);
        g_array_sort(aligner->anchors, compare_anchors);
    }
    for (size_t a = from.a; a + ANCHOR_LENGTH <= to.a && a + from.b < best.a + best.b; a++) {
        size_t b = find_in_b(aligner->anchors,
                             (Anchor){hash_anchor(aligner->input, SL_SIDE_A, a), from.b});

        if (b != SIZE_MAX && a + b < best.a + best.b)
            best = (Point){a, b};
    }
    return best;
}

/* Aligns the tokens between two points, after taking off what their starts and ends share. */
static void align_box(Aligner *aligner, Point from, Point to, bool may_jump)
{
    while (from.a < to.a && from.b < to.b && is_match(aligner->input, from.a, from.b))
        mark_match(aligner, from.a++, from.b++);
    while (from.a < to.a && from.b < to.b && is_match(aligner->input, to.a - 1, to.b - 1))
        mark_match(aligner, --to.a, --to.b);

    while (from.a < to.a && from.b < to.b) {
        Point size = {to.a - from.a, to.b - from.b};
        Path path = find_furthest_path(aligner, from, size);
        size_t length = path.gain.a + path.gain.b;

        if (may_jump && length < size.a + size.b && length < 4 * (size_t)path.edits) {
            Point anchor = find_nearest_anchor(aligner, from, to);

            if (anchor.a + anchor.b > from.a + from.b + length) {
                align_box(aligner, from, anchor, false);
                from = anchor;
                continue;
            }
        }
        mark_path(aligner, from, size, path.edits, path.drops);
        from = (Point){from.a + path.gain.a, from.b + path.gain.b};
    }
}

SlAlignment sl_align(const SlAlignInput *input)
{
    size_t rows =
        MIN((size_t)input->max_edits, input->count[SL_SIDE_A] + input->count[SL_SIDE_B]) + 1;
    g_autofree ptrdiff_t *reach = g_new0(ptrdiff_t, rows *(rows + 1) / 2);
    Aligner aligner = {.input = input, .reach = reach};

    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        aligner.result.is_matched[side] = g_new0(bool, input->count[side] + 1);
        aligner.result.count[side] = input->count[side];
    }
    align_box(&aligner, (Point){0, 0}, (Point){input->count[SL_SIDE_A], input->count[SL_SIDE_B]},
              true);
    g_clear_pointer(&aligner.anchors, g_array_unref);
    return aligner.result;
}

void sl_alignment_clear(SlAlignment *alignment)
{
    g_free(alignment->is_matched[SL_SIDE_A]);
    g_free(alignment->is_matched[SL_SIDE_B]);
}

bool sl_alignment_next_hunk(const SlAlignment *alignment, SlHunk *hunk)
{
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++)
        hunk->start[side] += hunk->equal + hunk->changed[side];
    hunk->equal = 0;
    while (alignment->is_matched[SL_SIDE_A][hunk->start[SL_SIDE_A] + hunk->equal] &&
           alignment->is_matched[SL_SIDE_B][hunk->start[SL_SIDE_B] + hunk->equal])
        hunk->equal++;
    for (SlSideIndex side = SL_SIDE_A; side < SL_SIDES; side++) {
        size_t first = hunk->start[side] + hunk->equal, end = first;

        while (end < alignment->count[side] && !alignment->is_matched[side][end])
            end++;
        hunk->changed[side] = end - first;
    }
    return hunk->changed[SL_SIDE_A] + hunk->changed[SL_SIDE_B] > 0;
}
