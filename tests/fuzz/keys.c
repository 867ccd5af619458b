/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The reader of the keys file. The input is the file, and then also what its keys are used on. */
#include "fuzz/target.h"
#include "keys/unpack.h"
#include "keys/verify.h"

/* Takes a length and that many bytes off the end. */
static SlBytes take(SlBytes *input)
{
    size_t length = input->length > 0 ? input->data[--input->length] % 48 : 0;

    length = MIN(length, input->length);
    input->length -= length;
    return (SlBytes){input->data + input->length, length};
}

static void use(const SlCardKeys *keys, SlBytes input)
{
    g_autoptr(SlArena) arena = sl_arena_new();
    SlAuthentication seen = {{(const uint8_t *)"0123456789abcdef", SL_RAND_SIZE},
                             .autn = take(&input)};

    seen.res = take(&input);
    seen.auts = take(&input);
    sl_verify_authentication(keys, &seen);

    SlUnpacked command = sl_unpack_command(arena, keys, take(&input));
    SlUnpacked response = sl_unpack_response(arena, keys, command.security, take(&input));
    g_assert_cmpuint(command.message.length, <=, command.plain.length);
    g_assert_cmpuint(response.message.length, <=, response.plain.length);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_autoptr(GError) error = nullptr;
    /* If the input starts with `=`, its first line is a column key. */
    const uint8_t *line_end = size > 0 && data[0] == '=' ? memchr(data, '\n', size) : nullptr;
    g_autofree char *column_key =
        line_end ? g_strndup((const char *)data + 1, (size_t)(line_end - data) - 1) : nullptr;
    g_autoptr(SlKeys) keys = sl_keys_parse_encrypted((SlBytes){data, size},
                                                     (const char *[]){column_key, nullptr}, &error);

    g_assert_true(!keys == !!error);
    if (error)
        g_assert_false(g_regex_match_simple("[[:xdigit:]]{8}|[^ -~]", error->message, 0, 0));
    else
        use(sl_keys_for_card(keys, "8900101234567890128", "001010123456789"),
            (SlBytes){data, size});
    return 0;
}
