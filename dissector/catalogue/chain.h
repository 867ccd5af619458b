/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Chains of extension records (TS 31.102 4.4.2.4). */
#pragma once

#include "catalogue/layout.h"

/* The values of sl_field_chain. */
typedef enum {
    SL_CHAIN_COMPLETE,
    SL_CHAIN_NOT_SEEN, /* goes on in a record that the trace has not shown yet */
    SL_CHAIN_LOOPS,
    SL_CHAIN_FREE_RECORD,
    SL_CHAIN_BAD_RECORD, /* of a reserved type, or with a length that runs past its end */
} SlChainState;

extern const SlField sl_field_extension;
extern const SlField sl_field_extension_record;
extern const SlField sl_field_chain;

typedef struct {
    SlChainState state;
    SlBytes records;         /* their numbers, up to the one that decided the state; may be none */
    SlBytes additional_data; /* joined, without the records' length bytes */
    SlBytes subaddress;      /* joined, from its length byte on */
} SlChain;

/*
 * Follows a chain through the file that the row's `extension` names, whatever its record length.
 * `first` is a record number, or FF for no chain. The bytes live in the arena.
 */
SlChain sl_follow_chain(const SlReader *r, uint8_t first);

/*
 * Reads the byte that holds `first`. If there is a chain, adds the group `extension` with
 * `records` and `chain`, which a summary shows as "extension record 3, 4: complete".
 */
void sl_read_chain(SlReader *r, const SlChain *chain);

/*
 * One record of an extension file: `type`, the data and `next_record`. `additional_data` reads
 * the bytes after their length. A free record is erased if it matches SL_FREE_RECORD.
 */
void sl_read_extension_record(SlReader *r, const SlItem *additional_data);

#define SL_FREE_RECORD "00(ff)"

/* Record numbers run from 01 to FE. Cards write either of the others for "none". */
static inline bool sl_is_record_number(unsigned byte)
{
    return byte != 0x00 && byte != 0xff;
}

/* A codec for a byte that points at a record. Nothing is added if it points at none. */
void sl_read_record_number(SlReader *r, const SlField *field);

/* A byte that points at a record of text in another file. */
typedef struct {
    const SlField *record;
    const SlField *text;
    const SlLayout *layout; /* of that file */
    const SlField *source;  /* of the text in that layout */
} SlTextPointer;

/* Adds the record's number and, if the trace has shown the record, its text. */
void sl_read_text_pointer(SlReader *r, const SlTextPointer *pointer, SlRole file);
