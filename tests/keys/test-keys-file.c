/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Reading the keys file, and choosing its rows. */
#include "base/append.h"
#include "base/encoding.h"
#include "keys/hex.h"
#include "keys/row.h"
#include "support/seeds.h"

#define ICCID "8900101234567890128"
#define IMSI "001010123456789"
#define K "465b5ce8b199b49faa5f0a2ee238a6bc"
#define OPC "cd63cb71954a9f4e48a5994e37a02baf"

static SlBytes bytes_of(const char *text)
{
    return (SlBytes){(const uint8_t *)text, strlen(text)};
}

static void assert_has_the_card(SlBytes text)
{
    g_autoptr(SlArena) arena = sl_arena_new();
    g_autoptr(GError) error = nullptr;
    g_autoptr(SlKeys) keys = sl_keys_parse(text, &error);

    test_keep_seed("keys", text);
    g_assert_no_error(error);
    g_assert_cmpuint(sl_rows_with_key(sl_keys_for_card(keys, "", ""), SL_KEY_K).count, ==, 0);
    for (int by_imsi = 0; by_imsi < 2; by_imsi++) {
        SlKeyRows rows = sl_rows_with_key(
            sl_keys_for_card(keys, by_imsi ? "" : ICCID, by_imsi ? IMSI : ""), SL_KEY_K);

        g_assert_cmpuint(rows.count, ==, 1);
        g_assert_true(sl_bytes_equal(sl_row_key(rows.rows[0], SL_KEY_K), from_hex(arena, K)));
        g_assert_true(sl_bytes_equal(sl_row_key(rows.rows[0], SL_KEY_OPC), from_hex(arena, OPC)));
        g_assert_cmpuint(sl_row_key(rows.rows[0], SL_KEY_OP).length, ==, 0);
    }
}

static void test_forms(void)
{
    static const char *const forms[] = {
        "ICCID,IMSI,Ki,OPC\n" ICCID "," IMSI "," K "," OPC "\n",
        "opc;k;imsi;iccid\r\n" OPC ";" K ";" IMSI ";" ICCID,
        "iccid\tImsi\tKI\tOPc\r" ICCID "\t" IMSI "\t" K "\t" OPC "\r\r",
        "\xef\xbb\xbf\"ICCID\",\"IMSI\",\"Ki\",\"OPC\"\n\"" ICCID "\",\"" IMSI "\",\"" K "\",\"" OPC
        "\"\n",
        "sep=;\nICCID;IMSI;Ki;OPC\n" ICCID ";" IMSI ";" K ";" OPC "\n;;;\n",
        "Lab cards, batch 2\n\nICCID, IMSI, Ki, OPC,,\n" ICCID ", " IMSI " , " K ", " OPC ",,,\n",
        "Note,ICCID,IMSI,OP,Ki,OPC,KIK1,KIC16\n\"a, \"\"b\"\";\nc\"," ICCID "," IMSI ",," K "," OPC
        ",x,y\n",
        "Name, Vorname;ICCID;IMSI;Ki;OPC\nM\xfcller, 5\" card;" ICCID ";" IMSI ";" K ";" OPC "\n",
        "ICCID,IMSI,Ki,OPC\n'" ICCID ",\"=\"\"" IMSI "\"\"\",0x" K ",=\"" OPC "\"\n",
        "ICCID,IMSI,Ki,OPC\n89 0010\xc2\xa0"
        "1234567890128F,1010123456789,"
        "46:5B:5C:E8:B1:99:B4:9F:AA:5F:0A:2E:E2:38:A6:BC,CD63CB71 954A9F4E 48A5994E 37A02BAF\n",
        "ICCID,IMSI,Ki,OPC,ADM1\n890010123456789012," IMSI "," K "," OPC "\n",
    };
    static const char *const charsets[] = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};

    for (size_t i = 0; i < G_N_ELEMENTS(forms); i++) {
        assert_has_the_card(bytes_of(forms[i]));
        for (size_t j = 0; j < G_N_ELEMENTS(charsets) && g_utf8_validate(forms[i], -1, nullptr);
             j++) {
            gsize length = 0;
            g_autofree char *wide =
                g_convert(forms[i], -1, charsets[j], "UTF-8", nullptr, &length, nullptr);

            assert_has_the_card((SlBytes){(const uint8_t *)wide, length});
        }
    }
}

static void test_truncated_utf16(void)
{
    g_autofree char *text = sl_text_to_utf8((SlBytes){(const uint8_t *)"\xff\xfeK\0\0\xd8i\0,", 9});

    g_assert_cmpstr(text, ==, "K\ufffdi\ufffd");
}

static void test_mistakes(void)
{
    static const char *const cases[][2] = {
        {"", "row 1: the file must begin with a header, such as ICCID,IMSI,Ki,OPC"},
        {ICCID "," K "," OPC, "row 1: the file must begin with a header"},
        {"PK\3\4....", "it is a workbook or an archive; save the sheet as CSV"},
        {"ICCID,OPC\n" ICCID "," OPC, "row 1: the header has no column Ki"},
        {"Ki,OPC,K\n", "row 1, column 3 (K): an earlier column holds the same"},
        {"Ki,\"OPC\n" K, "row 1, column 2: a quote is never closed"},
        {"Ki,OPC\n,\n", "no row below the header has a key"},
        {"ICCID;Ki\n\n8,9E+18;" K, "row 3, column 1 (ICCID): a spreadsheet has rounded it"},
        {"Ki,IMSI\n" K ",1.01012e+12", "row 2, column 2 (IMSI): a spreadsheet has rounded it"},
        {"Ki\n1E+31", "row 2, column 1 (Ki): a spreadsheet has rounded it"},
        {"Ki,OPC\n" K "," OPC "0", "row 2, column 2 (OPC): it has 33 digits, and should have 32"},
        {"Ki,OPC\n" K "," OPC K, "row 2, column 2 (OPC): it has 64 digits"},
        {"Ki\n0x", "row 2, column 1 (Ki): it has 0 digits"},
        {"Ki\n" K K K, "row 2, column 1 (Ki): it has 96 digits"},
        {"x,kid12\n," K "00", "row 2, column 2 (KID12): it has 34 digits, and should have 16, 32,"},
        {"Ki\n" K "g", "row 2, column 1 (Ki): it has a character that is not a hex digit"},
        {"OP,Ki\n" OPC "," K K, "row 2, column 2 (Ki): 64 digits are for TUAK"},
        {"IMSI,Ki\n" K "," IMSI, "row 2, column 1 (IMSI): it has a character that is not a digit"},
        {"IMSI,Ki\n" ICCID "," K,
         "row 2, column 1 (IMSI): it has 19 digits, and should have up to 15"},
        {"ICCID,Ki\nFFFF," K, "row 2, column 1 (ICCID): it is too short to name a card"},
        {"Ki\n" K "," OPC, "row 2, column 2: the row has more cells than the header"},
        {"Note,Ki\n\"a\nb\"," K "\nc,\"" K, "row 3, column 2 (Ki): a quote is never closed"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = nullptr;

        test_keep_seed("keys", bytes_of(cases[i][0]));
        g_assert_null(sl_keys_parse(bytes_of(cases[i][0]), &error));

        g_autofree char *start = g_strndup(error->message, strlen(cases[i][1]));
        g_assert_cmpstr(start, ==, cases[i][1]);
        g_assert_false(g_regex_match_simple("[[:xdigit:]]{6}", error->message, 0, 0));
    }
}

static void assert_rows(const SlKeys *keys, const char *iccid, const char *imsi, SlKeyId id,
                        const char *expected)
{
    SlKeyRows rows = sl_rows_with_key(sl_keys_for_card(keys, iccid, imsi), id);
    g_autoptr(GString) numbers = g_string_new(nullptr);

    for (size_t i = 0; i < rows.count; i++)
        g_string_append_printf(numbers, "%s%u", i ? " " : "", sl_row_number(rows.rows[i]));
    g_assert_cmpstr(numbers->str, ==, expected);
}

static void test_choice(void)
{
    g_autoptr(SlKeys) keys = keys_from("ICCID,IMSI,Ki,KIC1\n"
                                       "89001,00101," K ",\n"
                                       "89001,00102," K ",\n"
                                       "89012,00103," K "," K "\n"
                                       ",," K "," K "\n");

    assert_rows(keys, "89001", "00103", SL_KEY_K, "3 2");
    assert_rows(keys, "89999", "00103", SL_KEY_K, "4");
    assert_rows(keys, "", "00101", SL_KEY_K, "2");
    assert_rows(keys, "89999", "00199", SL_KEY_K, "5");
    assert_rows(keys, "89001", "", SL_KEY_KIC1, "5");
    assert_rows(keys, "89012", "", SL_KEY_KIC1, "4");
    assert_rows(keys, "89012", "", SL_KEY_KID1, "");
}

static void test_shared_imsi(void)
{
    g_autoptr(GString) text = g_string_new("ICCID,IMSI,Ki\n");

    for (int i = 0; i <= SL_MAX_ROWS_FOR_CARD; i++)
        g_string_append_printf(text, "8900%d," IMSI "," K "\n", i);

    g_autoptr(SlKeys) keys = keys_from(text->str);
    assert_rows(keys, "", IMSI, SL_KEY_K, "");
    assert_rows(keys, "89003", IMSI, SL_KEY_K, "5");
}

/* The ciphertexts are from `openssl enc -aes-N-cbc -nopad`, with pySim's IV. */
#define TRANSPORT_KEY "000102030405060708090a0b0c0d0e0f"
#define LONG_TRANSPORT_KEY "101112131415161718191a1b1c1d1e1f202122232425262728292a2b2c2d2e2f"
#define ENCRYPTED_K "82916286ee3bf17274b425ab2cce7f91"
#define ENCRYPTED_K_AND_OPC ENCRYPTED_K "c5f8b01aff5fbf9ed7a68c2e88f95adf"
#define ENCRYPTED_OPC "6ae0416daa020bb8279eb444dff5ee25" /* under LONG_TRANSPORT_KEY */

/* `expected` lists the candidates for key `id` in hex, separated by spaces. */
static void assert_candidates(const SlKeys *keys, const char *iccid, SlKeyId id,
                              const char *expected)
{
    SlKeyRows rows = sl_rows_with_key(sl_keys_for_card(keys, iccid, ""), id);
    g_autoptr(GString) candidates = g_string_new(nullptr);

    for (size_t i = 0; i < rows.count; i++) {
        g_string_append(candidates, i ? " " : "");
        sl_append_hex(candidates, sl_row_key(rows.rows[i], id));
    }
    g_assert_cmpstr(candidates->str, ==, expected);
}

static void test_prefixed_columns(void)
{
    g_autoptr(SlKeys) keys = keys_from(
        "ICCID,UICC_SCP03_KIC1,uicc_scp02_kic1,KIC1,UICC_SCP02_KID2,UICC_SCP02_KIK1,UICC_SCP02_KI\n"
        "89001," K "," OPC "," TRANSPORT_KEY "," K ",x,x\n"
        "89002," K ",n/a,,0,x,x\n");

    assert_candidates(keys, "89001", SL_KEY_KIC1, TRANSPORT_KEY " " OPC " " K);
    assert_candidates(keys, "89001", SL_KEY_KID1 + 1, K);
    assert_candidates(keys, "89001", SL_KEY_K, "");
    assert_candidates(keys, "89002", SL_KEY_KIC1, K);
    assert_candidates(keys, "89002", SL_KEY_KID1 + 1, "");
}

static void test_encrypted_columns(void)
{
    static const char text[] =
        "Ki,OPC,OP,UICC_SCP03_KIC1,UICC_SCP03_KID1,UICC_SCP03_KIC2,ADM1\n" ENCRYPTED_K
        "," ENCRYPTED_OPC "," OPC "," ENCRYPTED_K_AND_OPC "," ENCRYPTED_K "," OPC ",x\n";
    const char *const column_keys[] = {"ki:" TRANSPORT_KEY, "OPC:" LONG_TRANSPORT_KEY,
                                       "UICC_SCP03:" TRANSPORT_KEY, "ADM1:" TRANSPORT_KEY, nullptr};
    g_autoptr(GError) error = nullptr;
    g_autoptr(SlKeys) keys = sl_keys_parse_encrypted(bytes_of(text), column_keys, &error);

    test_keep_seed("keys", bytes_of(text));
    g_assert_no_error(error);
    assert_candidates(keys, "", SL_KEY_K, K);
    assert_candidates(keys, "", SL_KEY_OPC, OPC);
    assert_candidates(keys, "", SL_KEY_OP, OPC);
    assert_candidates(keys, "", SL_KEY_KIC1, K OPC);
    assert_candidates(keys, "", SL_KEY_KID1, K);
    assert_candidates(keys, "", SL_KEY_KIC1 + 1, OPC); /* a group covers only key set 1 */
}

static void test_invalid_column_keys(void)
{
    static const char *const cases[][2] = {
        {TRANSPORT_KEY, "column key 1: expected COLUMN:KEY"},
        {":" TRANSPORT_KEY, "column key 1: expected COLUMN:KEY"},
        {"KI:" TRANSPORT_KEY "00", "column key 1: expected COLUMN:KEY"},
        {"KI:" TRANSPORT_KEY "\n", "column key 1: expected COLUMN:KEY"},
        {"KI:" LONG_TRANSPORT_KEY TRANSPORT_KEY, "column key 1: expected COLUMN:KEY"},
        {LONG_TRANSPORT_KEY ":" TRANSPORT_KEY, "column key 1: expected COLUMN:KEY"},
        {K ":" TRANSPORT_KEY, "column key 1: the header has no column of that name"},
        {"UICC_SCP02:" TRANSPORT_KEY, "column key 1: the header has no column of that name"},
        {"ICCID:" TRANSPORT_KEY, "row 1, column 1 (ICCID): it identifies the card"},
        {"KIC1:" TRANSPORT_KEY, "row 2, column 3 (KIC1): it cannot be decrypted"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = nullptr;

        g_assert_null(
            sl_keys_parse_encrypted(bytes_of("ICCID,Ki,KIC1\n" ICCID "," K ",0102030405060708"),
                                    (const char *[]){cases[i][0], nullptr}, &error));
        g_assert_true(g_str_has_prefix(error->message, cases[i][1]));
        g_assert_false(g_regex_match_simple("[[:xdigit:]]{6}", error->message, 0, 0));
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_add_func("/keys-file/forms", test_forms);
    g_test_add_func("/keys-file/truncated-utf16", test_truncated_utf16);
    g_test_add_func("/keys-file/mistakes", test_mistakes);
    g_test_add_func("/keys-file/choice", test_choice);
    g_test_add_func("/keys-file/shared-imsi", test_shared_imsi);
    g_test_add_func("/keys-file/prefixed-columns", test_prefixed_columns);
    g_test_add_func("/keys-file/encrypted-columns", test_encrypted_columns);
    g_test_add_func("/keys-file/invalid-column-keys", test_invalid_column_keys);
    return g_test_run();
}
