/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The bounded reader, through which every decoder reads bytes and adds fields.
 *
 * A read past the end, or of bytes that the card has not shown yet, stops the reader. From then
 * on reads give 0 and nothing is added, so a decoder is written for the good case and only its
 * loops ask sl_more(). A part with its own size stops alone, and decoding goes on after it.
 */
#pragma once

#include "fields/tree.h"

#define SL_MAX_DEPTH 48 /* parts within parts */

/* Where a size is asked for, these stand in for a number of bytes. */
#define SL_SIZE_RULE (SIZE_MAX / 2)
#define SL_AS_NEEDED (SL_SIZE_RULE + 0)        /* as much as is read from the part */
#define SL_REST (SL_SIZE_RULE + 1)             /* all that is left */
#define SL_LV (SL_SIZE_RULE + 2)               /* a length byte comes first */
#define SL_LV2 (SL_SIZE_RULE + 3)              /* two length bytes come first */
#define SL_BER_LV (SL_SIZE_RULE + 4)           /* a BER length comes first */
#define SL_ALL_BUT(n) (SL_SIZE_RULE + 5 + (n)) /* all that is left but the last n, up to 255 */

typedef struct SlSurroundings SlSurroundings;
struct SlEvent;

/* What the readers of one tree share. */
typedef struct {
    SlArena *arena; /* nullptr for a trial that adds no field; `fault` is then only a flag */
    const SlSurroundings *surroundings; /* catalogue/layout.h; nullptr for a command */
    const struct SlEvent *event;        /* card/event.h; nullptr but for a command */
    const char *fault;                  /* the first break of the layout, or nullptr */
    size_t fault_offset;
    bool partial;         /* needed bytes that were not seen */
    bool has_passed_over; /* the end of a part was skipped, and it was not padding */
    bool end_is_likely;   /* the size is not known, but a stated length past the end is a fault */
    bool records_framing; /* for scrubbing: see sl_record_framing() */
    size_t window_start;  /* the bytes that this access carried */
    size_t window_end;
} SlDecoder;

typedef struct SlReader SlReader;
struct SlReader {
    SlDecoder *decoder;
    SlReader *follower; /* of an SL_AS_NEEDED part: the reader that goes on where it ends */
    SlNode *group;      /* takes the fields */
    const uint8_t *data;
    const uint8_t *seen; /* a flag for each byte of data; nullptr if all were seen */
    size_t start;        /* with the part's tag and length */
    size_t position;
    size_t end;
    size_t mark; /* the range that the next field gets */
    size_t mark_length;
    uint8_t origin;
    uint8_t depth;
    bool stopped;
    bool entered;    /* the group is this part's own */
    bool open_ended; /* the file may go on past `end` */
    bool windowed;   /* lists give only the entries in the window */
    bool detached;   /* over bytes that are not in the input; the mark stays put */
};

/* Fields that any decoder may add. */
extern const SlField sl_field_undecoded;

SlReader sl_reader(SlDecoder *decoder, SlNode *group, SlOrigin origin, SlBytes bytes);

/* A reader of bytes from elsewhere, such as another record. Its fields get r's marked range. */
SlReader sl_reader_over(const SlReader *r, SlBytes bytes);

/* Looking, without moving. */

static inline size_t sl_left(const SlReader *r)
{
    return r->stopped ? 0 : r->end - r->position;
}

static inline bool sl_more(const SlReader *r)
{
    return sl_left(r) > 0;
}

static inline SlBytes sl_rest(const SlReader *r)
{
    return (SlBytes){r->data + r->position, sl_left(r)};
}

/* FF for a byte that is past the end or was not seen. */
static inline uint8_t sl_peek(const SlReader *r, size_t ahead)
{
    return ahead < sl_left(r) ? r->data[r->position + ahead] : 0xff;
}

/* Whether the next `size` bytes are there and were seen. */
bool sl_has(const SlReader *r, size_t size);

/* Whether something other than FF padding is left. */
bool sl_more_than_padding(SlReader *r);

/* Whether all that is left is padding: FF or, as some cards fill their files so, 00 in a file. */
bool sl_only_padding_left(const SlReader *r);

/* Whether a list entry in the next `size` bytes belongs to this access. */
bool sl_in_window(const SlReader *r, size_t size);

/* Reading. Each read marks the bytes that it took. */

uint8_t sl_u8(SlReader *r);
uint64_t sl_uint(SlReader *r, size_t size); /* most significant byte first, up to 8 */
SlBytes sl_take(SlReader *r, size_t size);
size_t sl_ber_length(SlReader *r);
void sl_skip(SlReader *r, size_t size); /* a number of bytes, seen or not */

/* Marks everything from an earlier r->position up to here. */
void sl_mark_from(SlReader *r, size_t position);

/*
 * Records a break of the layout at the marked bytes, and stops the reader. Redaction does not mask
 * the message, so it may name lengths, offsets and tags, but no content.
 */
void sl_fault(SlReader *r, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* The same for a bad value after which decoding can go on. */
void sl_flaw(SlReader *r, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* A flaw at the bytes that are left, unless they are padding. They stay unread. */
void sl_expect_padding(SlReader *r, const char *reason);

/* Adding fields, with the marked range. */

void sl_add_uint(SlReader *r, const SlField *field, uint64_t value); /* also enum and bool */
void sl_add_int(SlReader *r, const SlField *field, int64_t value);
void sl_add_bytes(SlReader *r, const SlField *field, SlBytes bytes);
/* The text is valid UTF-8, and is a constant or lives in the arena. */
void sl_add_text(SlReader *r, const SlField *field, const char *text);
void sl_add_printf(SlReader *r, const SlField *field, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* Makes the list of a field that repeats appear even if it gets no entry. */
void sl_add_list(SlReader *r, const SlField *field);

/* Gives the current group, or the whole tree, another summary template. */
void sl_set_summary(SlReader *r, const char *summary);

/* Reads and adds a number or bytes, as the field's type says. Returns the number. */
uint64_t sl_read(SlReader *r, const SlField *field, size_t size);

/*
 * Framing: tags, lengths and types that have no field. If the decoder has `records_framing`, each
 * adds a node with SL_PRIVACY_FRAMING for the next `size` bytes, or for those that remain.
 */

void sl_record_framing(SlReader *r, size_t size); /* does not advance */
void sl_skip_framing(SlReader *r, size_t size);
uint64_t sl_read_framing(SlReader *r, size_t size); /* as sl_uint() */

/* Parts. */

/* Takes the next bytes as a reader of their own, whose fields go into the same group. */
SlReader sl_open(SlReader *r, size_t size);

/* sl_open() for a size that the bytes themselves stated. */
SlReader sl_open_stated(SlReader *r, size_t size);

/* Puts the part's fields into a new group. nullptr does nothing. */
void sl_enter(SlReader *part, const SlField *group);

/* sl_open() and sl_enter() in one. */
SlReader sl_open_group(SlReader *r, const SlField *group, size_t size);

/* Ends a part. What was not read of it is added as `undecoded`, unless it is padding. */
void sl_close(SlReader *part);
