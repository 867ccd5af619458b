/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/decompress.h"

#include <lz4frame.h>
#define ZLIB_CONST
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

/* A file may hold several members (zstd and lz4 call them frames), as after `cat a.gz b.gz`. */
typedef enum {
    IN_MEMBER,
    BETWEEN_MEMBERS,
    AT_PADDING,
    DAMAGED,
    WINDOW_TOO_LARGE,
} State;

typedef struct {
    const char *magic;
    const char *cut_short;
    const char *damaged;
    /* The sizes say how much is there, and then how much was taken and given. */
    State (*step)(Decompressor *decompressor, const uint8_t *in, size_t *in_size, uint8_t *out,
                  size_t *out_size);
} Format;

struct Decompressor {
    const Format *format;
    State state;
    /* Each library is started by its first step. */
    z_stream gzip;
    ZSTD_DCtx *zstd;
    LZ4F_dctx *lz4;
};

static State step_gzip(Decompressor *decompressor, const uint8_t *in, size_t *in_size, uint8_t *out,
                       size_t *out_size)
{
    z_stream *gzip = &decompressor->gzip;

    gzip->next_in = in;
    gzip->avail_in = (uInt)*in_size;
    gzip->next_out = out;
    gzip->avail_out = (uInt)*out_size;

    int result = gzip->state ? Z_OK : inflateInit2(gzip, 16 + MAX_WBITS);
    if (result == Z_OK)
        result = inflate(gzip, Z_SYNC_FLUSH);
    *in_size -= gzip->avail_in;
    *out_size -= gzip->avail_out;
    if (result == Z_STREAM_END) {
        inflateReset(gzip);
        return BETWEEN_MEMBERS;
    }
    if (result == Z_OK || result == Z_BUF_ERROR)
        return IN_MEMBER;
    /* gzip itself passes over what follows the last member. */
    return decompressor->state == BETWEEN_MEMBERS && gzip->total_out == 0 ? AT_PADDING : DAMAGED;
}

/* NOLINTNEXTLINE(readability-non-const-parameter): zstd writes through `output` */
static State step_zstd(Decompressor *decompressor, const uint8_t *in, size_t *in_size, uint8_t *out,
                       size_t *out_size)
{
    ZSTD_inBuffer input = {in, *in_size, 0};
    ZSTD_outBuffer output = {out, *out_size, 0};

    if (!decompressor->zstd && !(decompressor->zstd = ZSTD_createDCtx()))
        g_error("there is no memory left");

    size_t result = ZSTD_decompressStream(decompressor->zstd, &output, &input);
    *in_size = input.pos;
    *out_size = output.pos;
    if (ZSTD_getErrorCode(result) == ZSTD_error_frameParameter_windowTooLarge)
        return WINDOW_TOO_LARGE;
    if (ZSTD_isError(result))
        return DAMAGED;
    return result == 0 ? BETWEEN_MEMBERS : IN_MEMBER;
}

static State step_lz4(Decompressor *decompressor, const uint8_t *in, size_t *in_size, uint8_t *out,
                      size_t *out_size)
{
    if (!decompressor->lz4 &&
        LZ4F_isError(LZ4F_createDecompressionContext(&decompressor->lz4, LZ4F_VERSION)))
        g_error("there is no memory left");

    size_t result = LZ4F_decompress(decompressor->lz4, out, out_size, in, in_size, nullptr);
    if (LZ4F_isError(result))
        return DAMAGED;
    return result == 0 ? BETWEEN_MEMBERS : IN_MEMBER;
}

#define FORMAT(name, magic) \
    {magic, "the " #name " data is cut short", "the " #name " data is damaged", step_##name}

static const Format formats[] = {
    FORMAT(gzip, "1f8bxxxx"),
    FORMAT(zstd, "28b52ffd"),
    FORMAT(zstd, "5x2a4d18"), /* a skippable frame, with which pzstd begins */
    FORMAT(lz4, "04224d18"),
};

Decompressor *decompressor_new(SlBytes beginning)
{
    beginning.length = MIN(beginning.length, DECOMPRESS_MAGIC_SIZE);
    for (size_t i = 0; i < G_N_ELEMENTS(formats); i++) {
        if (sl_bytes_match(beginning, formats[i].magic)) {
            Decompressor *decompressor = g_new0(Decompressor, 1);

            decompressor->format = &formats[i];
            return decompressor;
        }
    }
    return nullptr;
}

void decompressor_free(Decompressor *decompressor)
{
    inflateEnd(&decompressor->gzip);
    ZSTD_freeDCtx(decompressor->zstd);
    LZ4F_freeDecompressionContext(decompressor->lz4);
    g_free(decompressor);
}

size_t decompressor_run(Decompressor *decompressor, SlBytes *input, uint8_t *into, size_t room)
{
    while (!decompressor_has_stopped(decompressor)) {
        size_t taken = input->length, given = room;

        /* Inside a member, the library may still hold output although all input is taken. */
        if (input->length == 0 && decompressor->state == BETWEEN_MEMBERS)
            break;
        decompressor->state =
            decompressor->format->step(decompressor, input->data, &taken, into, &given);
        *input = sl_bytes_from(*input, taken);
        if (given > 0 || input->length == 0)
            return given;
    }
    return 0;
}

bool decompressor_has_stopped(const Decompressor *decompressor)
{
    return decompressor->state != IN_MEMBER && decompressor->state != BETWEEN_MEMBERS;
}

const char *decompressor_failure(const Decompressor *decompressor)
{
    switch (decompressor->state) {
    case IN_MEMBER:
        return decompressor->format->cut_short;
    case DAMAGED:
        return decompressor->format->damaged;
    case WINDOW_TOO_LARGE:
        return "the zstd data needs a window of more than 128 MiB; use `zstdcat --long=31`";
    default:
        return nullptr;
    }
}
