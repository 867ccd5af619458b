/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The TPDUs of TS 23.040, with their headers, coding schemes and validity periods. */
#include "codecs/address.h"
#include "codecs/sms.h"
#include "support/tree-checks.h"

#define SEED 23040
#define MUTATIONS_PER_CASE 300

#define PEER "0b 91 5155550501f1"
#define TIME "62210221436500"
#define DELIVER(scheme) "04 " PEER "00" scheme TIME
#define DELIVER_WITH_HEADER(scheme) "44 " PEER "00" scheme TIME
#define SUBMIT(first_byte) first_byte "01" PEER "00 00"
#define FROM_PEER "SMS-DELIVER from +15555550101"

static void read_secured(SlReader *r, const SlSmsHeader *header)
{
    sl_take(r, SL_REST);
    sl_add_printf(r, &sl_field_number, "%02x, part %u of %u, %zu bytes", header->security,
                  header->part, header->parts, r->mark_length);
}

typedef struct {
    const char *hex;
    const char *key;   /* of the node to compare; nullptr for the whole TPDU */
    const char *value; /* as JSON with ' for "; nullptr to check the summary alone */
    const char *summary;
    SlTpduOptions options;
    const char *fault;
} Case;

static const Case cases[] = {
    {"a8 " PEER "7f f6 " TIME "02 0102", nullptr,
     "{'type':'SMS-DELIVER','more_messages':true,'loop_prevention':true,'status_report':true,"
     "'reply_path':true,'originator':{'type_of_number':'international','numbering_plan':'E.164',"
     "'number':'+15555550101'},'protocol':'USIM data download',"
     "'coding':{'scheme':246,'alphabet':'8-bit data','class':2},"
     "'timestamp':'2026-12-20T12:34:56+00:00','data':'0102'}",
     .summary = FROM_PEER ": 0102"},

    /* Addresses */
    {"04 0d d0 457cb80d679701 00 00 " TIME "00", "originator",
     "{'type_of_number':'alphanumeric','numbering_plan':'unknown','name':'Example'}",
     .summary = "SMS-DELIVER from Example"},
    {"04 03 81 a10c 00 00 00*7 00", "number", .value = "'1*a'"},
    {"04 05 81 213ff4 00 00 00*7 00", "number", .value = "'1234'"},

    /* Text: seven characters leave seven spare bits, which are no character. */
    {DELIVER("00") "07 457cb80d679701", "text", .value = "'Example'"},
    {DELIVER("00") "08 c16030180c0683", "text", .value = "'AAAAAAAA'"},
    {DELIVER("08") "06 0414 d83dde00", "text", .value = "'Д😀'"},
    {DELIVER("0c") "05 e8329bfd06", "text", .value = "'hello'"},
    {DELIVER("20") "02 0102", "data", .value = "'0102'"},
    {"01 00 " PEER "00 04 02 'hi'", "text", "'hi'",
     .options = {.from_mobile = true, .packing_required = true}},

    /* TS 23.038 clause 4 */
    {DELIVER("79") "00", "coding",
     .value = "{'scheme':121,'alphabet':'UCS2','class':1,'compressed':true,'auto_delete':true}"},
    {DELIVER("c8") "00", "coding",
     .value = "{'scheme':200,'alphabet':'GSM 7-bit','indication':'voicemail',"
              "'indication_active':true,'discard':true}"},
    {DELIVER("e2") "00", "coding",
     .value = "{'scheme':226,'alphabet':'UCS2','indication':'e-mail','indication_active':false,"
              "'discard':false}"},

    /* A header of six bytes takes seven septets, with one bit to fill. */
    {DELIVER_WITH_HEADER("00") "09 05 00032a0201 d069", "header",
     "[{'id':'concatenation','reference':42,'parts':2,'part':1}]",
     .summary = FROM_PEER " (part 1 of 2): hi"},
    {DELIVER_WITH_HEADER("00") "0d 06 0804012a0302 e8329bfd06",
     .summary = FROM_PEER " (part 2 of 3): hello"},
    {DELIVER_WITH_HEADER("04") "13 11 05040b8423f0 01028204 070103 0b020001 aa", "header",
     .value = "[{'id':'16-bit ports','destination_port':2948,'source_port':9200},"
              "{'id':'special message indication','waiting':'e-mail','profile':'profile 1',"
              "'store':true,'count':4},{'id':'source indicator','source':'service centre'},"
              "{'id':'predefined sound','value':'0001'}]"},
    /* TS 23.038 annex A: Turkish and Hindi locking, Spanish single, and Portuguese with both. */
    {DELIVER_WITH_HEADER("00") "08 03 250101 380039", "text", .value = "'ıİŞ'"},
    {DELIVER_WITH_HEADER("00") "0b 03 250106 780999df5316", "text", .value = "'नमस्ते'"},
    {DELIVER_WITH_HEADER("00") "09 03 240102 d8843762", "text", .value = "'áb'"},
    {DELIVER_WITH_HEADER("00") "0b 06 250103240103 fbcd1f", "text", .value = "'ãâ'"},
    /* Code 0C of the Bengali table is no character. */
    {DELIVER_WITH_HEADER("00") "06 03 250104 6000", "undecoded", .value = "['032501046000']",
     .fault = "the text has bytes that are no characters"},
    /* Spanish has no locking shift table, and language 0E is reserved. */
    {DELIVER_WITH_HEADER("00") "07 03 250102 40a701", "text", .value = "'hi'"},
    {DELIVER_WITH_HEADER("00") "07 03 24010e 40a701", "text", .value = "'hi'"},

    {DELIVER_WITH_HEADER("04") "05 03 260100 aa", .summary = FROM_PEER " (filler): aa"},
    /* The example of 9.2.3.24.2 */
    {DELIVER_WITH_HEADER("04") "09 08 01020004 01028102", "header",
     .value = "[{'id':'special message indication','waiting':'voicemail','profile':'profile 1',"
              "'store':false,'count':4},{'id':'special message indication','waiting':'fax',"
              "'profile':'profile 1','store':true,'count':2}]"},

    {DELIVER_WITH_HEADER("f6") "05 02 7000 0102", .summary = FROM_PEER " (command packet): 0102"},
    {DELIVER_WITH_HEADER("f6") "0b 07 0003010201 7000 010203", .key = "number",
     .value = "'70, part 1 of 2, 3 bytes'", .options = {.read_secured = read_secured}},
    {DELIVER_WITH_HEADER("f6") "0b 07 0003010203 7000 010203", .key = "number",
     .value = "'70, part 0 of 0, 3 bytes'", .options = {.read_secured = read_secured}},

    /* The ends of the four ranges of 9.2.3.12.1, and the enhanced formats */
    {SUBMIT("11") "8f 00", "validity_minutes", "720", .options = {.from_mobile = true}},
    {SUBMIT("11") "90 00", "validity_minutes", "750", .options = {.from_mobile = true}},
    {SUBMIT("11") "c4 00", "validity_minutes", "43200", .options = {.from_mobile = true}},
    {SUBMIT("11") "ff 00", "validity_minutes", "635040", .options = {.from_mobile = true}},
    {SUBMIT("09") "01 a8 00*5 00", "validity_minutes", "2880", .options = {.from_mobile = true}},
    {SUBMIT("09") "42 1e 00*5 00", "validity_seconds", "30", .options = {.from_mobile = true}},
    {SUBMIT("09") "83 00 100230 0000 00", "validity_seconds", "4803",
     .options = {.from_mobile = true}},

    {"22 08 00 02 07 " PEER "00", nullptr,
     "{'type':'SMS-COMMAND','status_report':true,'reference':8,'protocol':'default',"
     "'command':'delete','message_number':7,'destination':{'type_of_number':'international',"
     "'numbering_plan':'E.164','number':'+15555550101'}}",
     .summary = "SMS-COMMAND to +15555550101: delete", .options = {.from_mobile = true}},
    {"06 07 " PEER TIME TIME "46 06 08 02 0414", "text", "'Д'",
     .summary = "SMS-STATUS-REPORT for +15555550101: failed: validity period expired"},
    {"00 d4 00", nullptr, "{'type':'SMS-DELIVER-REPORT','failure_cause':'toolkit busy'}",
     .options = {.from_mobile = true}},
    {"00 07 7f f6 01 aa", .summary = "SMS-DELIVER-REPORT: aa", .options = {.from_mobile = true}},
    {"01 00 " TIME, nullptr,
     .value = "{'type':'SMS-SUBMIT-REPORT','timestamp':'2026-12-20T12:34:56+00:00'}"},

    {"03 00", nullptr, "{}", .options = {.from_mobile = true},
     .fault = "the message type is reserved"},
    {"ff ff", nullptr, "{}", .fault = "the message type is reserved"},
    {"07 " PEER "00 00 " TIME "05 e8329bfd06", .summary = FROM_PEER ": hello",
     .fault = "the message type is reserved"},
    {DELIVER("04") "03 0102", .summary = FROM_PEER, .fault = "a length runs past the end"},
    {DELIVER_WITH_HEADER("04") "03 05 0003", .summary = FROM_PEER,
     .fault = "a length runs past the end"},
};

static const SlNode *decode(SlDecoder *decoder, SlBytes bytes, const SlTpduOptions *options)
{
    SlNode *root = sl_node_new_root(decoder->arena);
    SlReader r = sl_reader(decoder, root, SL_IN_CONTENT, bytes);

    sl_read_tpdu(&r, &sl_field_tpdu, options);
    test_assert_tree_is_sound(root, &bytes.length);
    return root->first;
}

static const SlNode *find(const SlNode *tpdu, const char *key)
{
    const SlNode *node = key ? sl_node_find_key(tpdu, key, strlen(key)) : tpdu;

    if (!node)
        g_error("no field %s", key);
    return node;
}

static void test_case(gconstpointer data)
{
    const Case *example = data;
    g_autoptr(SlArena) arena = sl_arena_new();
    g_autoptr(GBytes) bytes = test_hex(example->hex);
    SlDecoder decoder = {.arena = arena};
    const SlNode *tpdu = decode(&decoder, test_view(bytes), &example->options);
    g_autofree char *value = test_tree_json(find(tpdu, example->key));
    g_autofree char *summary = test_tree_summary(tpdu);

    g_assert_cmpstr(decoder.fault, ==, example->fault);
    if (!example->fault)
        g_assert_cmpuint(tpdu->length, ==, g_bytes_get_size(bytes));
    if (example->value)
        g_assert_cmpstr(value, ==, example->value);
    if (example->summary)
        g_assert_cmpstr(summary, ==, example->summary);
}

static void test_mutated_cases(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(SEED);
    g_autoptr(SlArena) arena = sl_arena_new();

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GBytes) original = test_hex(cases[i].hex);
        gint32 size = (gint32)g_bytes_get_size(original);

        for (int round = 0; round < MUTATIONS_PER_CASE; round++) {
            gint32 length = round % 3 ? size : g_rand_int_range(random, 1, size + 1);
            g_autofree uint8_t *bytes = g_memdup2(g_bytes_get_data(original, nullptr), length);

            bytes[g_rand_int_range(random, 0, length)] = g_rand_int(random);
            sl_arena_reset(arena);
            decode(&(SlDecoder){.arena = arena}, (SlBytes){bytes, length}, &cases[i].options);
        }
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *name = g_strdup_printf("/codecs/sms/%zu", i + 1);

        g_test_add_data_func(name, &cases[i], test_case);
    }
    g_test_add_func("/codecs/sms/mutated-cases", test_mutated_cases);
    return g_test_run();
}
