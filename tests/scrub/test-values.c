/* SPDX-License-Identifier: GPL-2.0-or-later */
/* What scrubbing makes of each kind of value, and of bytes that are cut up or not understood. */
#include "scrub/sample.h"
#include "streams/traffic.h"

#define SEED 1316
#define ROUNDS 20

#define IMSI "001017391846250"
#define IMSI_FILE "08 0910103719482605"
#define MSIN_BYTES "3719482605"
#define ICCID "8900101739184625071"
#define ICCID_FILE "980001719381645270f1"
#define KEY "5d1c9e4b72a8306fe1c7b4920d63f85a"
#define READ_IMSI "usim\nef 7fff/6f07 " IMSI_FILE "\n"
#define DISPLAY(text) FETCHED("2100", "82028102 8d{" text "}") ANSWERED("2100", "00", "")

/* TS 31.111 7.1.1.2, with a packet for the USIM's files (TS 102 225 table 2). */
#define DOWNLOAD(user_data) \
    "\n80c20000(d1{82028381 8b{44 04812143 7f f6 62100100000000(" user_data ")}}) 9000"
#define CLEAR_HEADER "0d 0000 0000 b00001 0000000001 00"

static GRand *random_numbers;

typedef struct {
    Decoding *before, *after;
    char *hex; /* of the scrubbed packets, a line each */
} Result;

static void result_clear(Result *result)
{
    decoding_free(result->before);
    decoding_free(result->after);
    g_free(result->hex);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Result, result_clear)

static Result scrub(const char *script)
{
    g_autofree char *filled = test_fill_lengths(script);
    g_autoptr(Sample) sample = sample_new(test_catalogue(), filled);
    g_autoptr(GError) error = nullptr;
    g_autoptr(Sample) scrubbed = sample_scrub(sample, random_numbers, &error);

    g_assert_no_error(error);
    return (Result){sample_decode(sample), sample_decode(scrubbed), sample_hex(scrubbed)};
}

#define VALUE(name, nth) decoding_value(result.after, (name), (nth))
#define ASSERT_GONE(bytes) g_assert_cmpstr(strstr(result.hex, (bytes)), ==, nullptr)
#define ASSERT_SAME_STORY() \
    g_assert_cmpstr(result.after->outline->str, ==, result.before->outline->str)

static void assert_stands_in(const char *stand_in, const char *original, size_t kept)
{
    g_assert_cmpuint(strlen(stand_in), ==, strlen(original));
    g_assert_cmpuint(strspn(stand_in, "0123456789"), ==, strlen(original));
    g_assert_cmpmem(stand_in, kept, original, kept);
    g_assert_cmpstr(stand_in, !=, original);
}

/* ISO/IEC 7812-1 annex B */
static bool passes_luhn(const char *digits)
{
    static const int doubled[] = {0, 2, 4, 6, 8, 1, 3, 5, 7, 9};
    size_t count = strlen(digits);
    int sum = 0;

    for (size_t i = 0; i < count; i++)
        sum += (count - i) % 2 ? digits[i] - '0' : doubled[digits[i] - '0'];
    return sum % 10 == 0;
}

static void test_check_digits(void)
{
    for (int round = 0; round < ROUNDS; round++) {
        g_auto(Result) result = scrub(
            "atr\nef 2fe2 " ICCID_FILE
            "\natr\nef 2fe2 980001719381645270f2" ANSWERED("2601", "00", "94(4a09512430325781)")
                ANSWERED("2601", "00", "94(4a09512430325701)") ANSWERED(
                    "2608", "00",
                    "e2(43095124303257 21f3)") "\n00a4040c10 a0000005591010ffffffff8900000100 9000"
                                               "\n80e29100(bf3e035c015a) -> bf3e125a10 89001012012341234012345678901224 9000");
        int rest = 0;

        g_assert_true(passes_luhn(ICCID));
        assert_stands_in(VALUE("iccid", 0), ICCID, 7);
        g_assert_true(passes_luhn(VALUE("iccid", 0)));
        g_assert_false(passes_luhn(VALUE("iccid", 1)));

        assert_stands_in(VALUE("imei", 0), "490154203237518", 8);
        g_assert_true(passes_luhn(VALUE("imei", 0)));
        g_assert_cmpmem(VALUE("imei", 1), 14, VALUE("imei", 0), 14);
        g_assert_cmpint(VALUE("imei", 1)[14], ==, '0');
        g_assert_cmpmem(VALUE("imeisv", 0), 14, VALUE("imei", 0), 14);

        assert_stands_in(VALUE("es10.eid", 0), "89001012012341234012345678901224", 8);
        for (const char *digit = VALUE("es10.eid", 0); *digit; digit++)
            rest = (rest * 10 + *digit - '0') % 97;
        g_assert_cmpint(rest, ==, 1);
    }
}

/* The IMPI comes first, so the IMSI is not known as one yet. */
static void test_one_imsi_in_every_coding(void)
{
    g_auto(Result) result = scrub(
        "isim\nef 7fff/6f02 8031 '" IMSI "@ims.mnc001.mcc001.3gppnetwork.org'\n" READ_IMSI
        "80780001 -> a1(01 00f110 f0ff 00 00 " MSIN_BYTES
        ") 9000" DISPLAY("04 'id0" IMSI "'") DISPLAY("00 30580c16bbcd72311ccd26abc11a")
            DISPLAY("08 0030 0030 0031 0030 0031 0037 0033 0039 0031 0038 0034 0036 0032 0035 0030")
                FETCHED("4001", "82028182 350103 39020578 47(('" IMSI "') ('example'))"));
    const char *imsi = VALUE("imsi", 0);
    g_autofree char *impi = g_strconcat(imsi, "@ims.mnc001.mcc001.3gppnetwork.org", nullptr);
    g_autofree char *apn = g_strconcat(imsi, ".example", nullptr);

    g_assert_true(g_str_has_prefix(decoding_value(result.before, "toolkit.text", 1), IMSI));
    assert_stands_in(imsi, IMSI, 5);
    g_assert_cmpstr(VALUE("impi.identity", 0), ==, impi);
    g_assert_cmpstr(VALUE("suci.msin", 0), ==, imsi + 5);
    g_assert_cmpstr(VALUE("toolkit.text", 0) + 3, ==, imsi);
    g_assert_true(g_str_has_prefix(VALUE("toolkit.text", 1), imsi));
    g_assert_cmpstr(VALUE("toolkit.text", 2), ==, imsi);
    g_assert_cmpstr(VALUE("toolkit.apn", 0), ==, apn);
    ASSERT_SAME_STORY();
}

static void test_cut_across_packets(void)
{
    static const char *const scripts[] = {
        "usim\n00a4080c04 7fff6f07 9000\n00b0000006 080910103719 9000\n00b0000603 482605 9000\n",
        "usim\n00a4080c04 7fff6f07 9000\n00b0000603 482605 9000\n80f2000c00 9000\n"
        "00b0000006 080910103719 9000\n",
        "usim\n00a4080c04 7fff6f07 9000\n00b0000000 6109\n00c0000006 080910103719 6103\n"
        "00c0000003 482605 9000\n",
        "usim\n00a4080c04 7fff6f07 9000\n00b0000000 6c09\n00b0000009" IMSI_FILE "9000\n",
        "usim" DOWNLOAD("07 0003010201 7000 0023" CLEAR_HEADER
                        "00a4000c026f07 00d6000009 080910103719")
            DOWNLOAD("05 0003010202 482605") "\n",
    };

    for (size_t i = 0; i < G_N_ELEMENTS(scripts); i++) {
        g_autofree char *script = g_strconcat(scripts[i], READ_IMSI, nullptr);
        g_auto(Result) result = scrub(script);

        assert_stands_in(VALUE("imsi", 0), IMSI, 5);
        g_assert_cmpstr(VALUE("imsi", 0), ==, VALUE("imsi", 1));
        ASSERT_GONE("103719");
        ASSERT_GONE("482605");
        ASSERT_SAME_STORY();
    }
}

static void test_half_that_is_never_completed(void)
{
    g_auto(Result) result = scrub("usim\n00a4080c04 7fff6f07 9000\n00b0000603 482605 9000\n"
                                  "00a4080c04 7fff6f7e 9000\n00b0000003 5d1c9e 9000");

    ASSERT_GONE("4826");
    ASSERT_GONE("5d1c");
}

static void test_equal_and_different(void)
{
    g_autoptr(GString) script = g_string_new("usim\n");
    g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
    enum {
        COUNT = 150
    };

    /* One byte has little room, and areas 1 and 2 must not become one. */
    for (unsigned i = 0; i < 2 * COUNT; i++)
        g_string_append_printf(script, "ef 7fff/6f73 ff*7 00f110 1234 %02x 00\n", 1 + i % COUNT);

    g_auto(Result) result = scrub(script->str);
    for (size_t i = 0; i < COUNT; i++) {
        g_assert_cmpstr(VALUE("rac", i), ==, VALUE("rac", COUNT + i));
        g_assert_true(g_hash_table_add(seen, (gpointer)VALUE("rac", i)));
    }
    g_assert_cmpstr(VALUE("lac", 0), !=, "4660");
}

static void test_numbers_and_pins(void)
{
    g_auto(Result) result = scrub("usim\nrec 7fff/6f40 'Alice' ff 07 91 5155551037f9 ff*6\n"
                                  "rec 7fff/6f3b 'Alice' ff 07 81 1ab355550142 ff*6\n"
                                  "rec 7fff/6f49 'Bob' ff*3 06 81 5555057193 ff*7\n"
                                  "0020000108 '1111' ff*4 63c2\n0020000108 '2468' ff*4 9000\n"
                                  "0024000110 '2468' ff*4 '1111' ff*4 9000");

    assert_stands_in(VALUE("number", 0) + 1, "15555501739", 0);
    g_assert_true(g_regex_match_simple("^\\*\\d\\d#\\d{8}$", VALUE("number", 1), 0, 0));
    g_assert_cmpstr(VALUE("number", 2) + 2, ==, VALUE("number", 0) + 4);
    g_assert_cmpstr(VALUE("adn.name", 0), ==, VALUE("adn.name", 1));
    g_assert_cmpstr(VALUE("adn.name", 0), !=, "Alice");
    assert_stands_in(VALUE("pin.pin", 1), "2468", 0);
    g_assert_cmpstr(VALUE("pin.pin", 1), ==, VALUE("pin.pin", 2));
    g_assert_cmpstr(VALUE("pin.pin", 0), ==, VALUE("pin.new_pin", 0));
    g_assert_cmpstr(VALUE("pin.pin", 0), !=, VALUE("pin.pin", 1));
}

static void test_authentication(void)
{
    g_auto(Result) result =
        scrub("usim\n0088008122 10" KEY "10 a1b2c3d4e5f6 8000 1a2b3c4d5e6f7a8b 6110\n"
              "00c0000010 dc0e 9a8b7c6d5e4f 3a2b1c0d9e8f7a6b 9000");

    ASSERT_GONE("5d1c9e4b");
    ASSERT_GONE("a1b2c3d4");
    ASSERT_GONE("1a2b3c4d");
    ASSERT_GONE("9a8b7c6d");
    g_assert_cmpstr(VALUE("auth.amf", 0), ==, "8000");
    ASSERT_SAME_STORY();
}

static void test_what_tells_nothing_stays(void)
{
    static const char script[] =
        "usim\nef 7fff/6f07 ff*9\nef 7fff/6f08 07 ff*32\nef 7fff/6f7e ffffffff 00f110 fffe ff01\n"
        "ef 7fff/6f99 ff*8 00*4\nrec 7fff/6f3c 00 ff*175\n00a2010404 ffffffff 6282\n"
        "80c2000009 d607 990103 82028281 9000";
    g_autoptr(Sample) sample = sample_new(test_catalogue(), script);
    g_autofree char *before = sample_hex(sample);
    g_auto(Result) result = scrub(script);

    g_assert_cmpstr(result.hex, ==, before);
}

/* Nothing else in these traces shows that the bytes are secret. */
static void test_not_understood(void)
{
    static const char *const scripts[] = {
        "usim\nef 7fff/6f99"
        " " KEY,
        "usim\nrec 7fff/6f99 " KEY,
        "00b0000010" KEY "9000",
        "usim\n80770000 (" KEY ") 9000",
        "usim\n00c0000010" KEY "9000",
        "usim\n00a4080c04 7fff6f38 9000\n0cb0000010" KEY "9000",
        "usim\n00a4080c04 7fff6f38 9000\n00b0000020" KEY "9000",
        "usim\n00a4080c04 7fff6f99 9000\n00d6000010" KEY "6982",
        "usim\n00a4080c04 7fff6f3b 9000\n00a2010410" KEY "6282",
        "usim\nrec 7fff/6f3c 00 ff" KEY "ff*158",
        "usim\n" KEY,
        "usim" DOWNLOAD("027000 [15 1600 1515 b00001" KEY "]"),
        "usim" DOWNLOAD("027000 [0d 0000 0000 123456 0000000001 00" KEY "]"),
        "usim" OPEN(UDP_5000) SENT(KEY),
        "usim" OPEN(TCP_443) SENT(TLS("17", KEY)),
        "usim" OPEN(TCP_443)
            SENT(TLS("16", MESSAGE("01", "0303" KEY KEY "(" KEY ") [00a8] (00) [0023 [" KEY "]]"))),
        "usim" OPEN(TCP_443) RECEIVE("'HTTP/1.1 200 OK' 0d0a 'Content-Length: 16' 0d0a 0d0a" KEY),
    };

    for (size_t i = 0; i < G_N_ELEMENTS(scripts); i++) {
        g_auto(Result) result = scrub(scripts[i]);

        for (size_t at = 0; at + 6 <= strlen(KEY); at += 2) {
            g_autofree char *part = g_strndup(KEY + at, 6);

            ASSERT_GONE(part);
        }
        ASSERT_SAME_STORY();
    }
}

/* The card may have refused the update because another file was selected. */
static void test_refused_update(void)
{
    g_auto(Result) result = scrub("usim\n00a4080c04 7fff6f07 9000\n00d6000009" IMSI_FILE "6982"
                                  "\n00a4080c04 7fff6f3e 9000\n00d6000010" KEY "6700");

    ASSERT_GONE(MSIN_BYTES);
    ASSERT_GONE("5d1c9e");
    ASSERT_SAME_STORY();
}

static void test_malformed_content(void)
{
    static const char *const scripts[] = {
        "usim\nef 7fff/6f7b 62f210 5d1c9e4b72a8306f",
        "usim\n00a4080c04 7fff6f7b 9000\n00d600000b 62f210 5d1c9e4b72a8306f 9000",
        "usim\nrec 7fff/6fc5 4304 805d1c9e 457f 4b72a8",
        "usim" DOWNLOAD("027000 [" CLEAR_HEADER
                        "00a4000c026f7b 00d600000b 62f210 5d1c9e4b72a8306f]"),
    };

    for (size_t i = 0; i < G_N_ELEMENTS(scripts); i++) {
        g_auto(Result) result = scrub(scripts[i]);

        ASSERT_GONE("62f210");
        ASSERT_GONE("5d1c9e");
        ASSERT_GONE("4b72a8");
    }
}

/* The length of the APN also covers the password that follows it. */
static void test_malformed_command(void)
{
    g_auto(Result) result =
        scrub(FETCHED("4001", "82028182 350103 39020578 47(('iot') ('password')) 0d7f04"));

    ASSERT_GONE("70617373");
    g_assert_cmpstr(result.after->story->str, ==, result.before->story->str);
}

/* A freed record of EF.SMS, whose layout reads only the status byte. */
static void test_skipped_tail(void)
{
    g_auto(Result) result = scrub("usim\nrec 7fff/6f3c 00 5d1c9e ff*172");

    ASSERT_GONE("5d1c");
}

/* Record 2 is decoded as EF.OPL; only the READ BINARY after it shows a lost SELECT. */
static void test_content_before_the_evidence(void)
{
    g_auto(Result) result = scrub("usim\nrec 7fff/6fc6 62f210 0000fffe 01\n"
                                  "00b2020408 135792 0000fffe 02 9000\n"
                                  "00b0000002 5d1c 9000");

    g_assert_nonnull(strstr(result.hex, "62f210"));
    ASSERT_GONE("135792");
}

static unsigned count_sixth_digits(const char *script)
{
    unsigned digits = 0;

    for (int round = 0; round < ROUNDS; round++) {
        g_auto(Result) result = scrub(script);

        assert_stands_in(VALUE("imsi", 0), IMSI, 5);
        g_assert_true(g_str_has_prefix(VALUE("impi.identity", 0), VALUE("imsi", 0)));
        digits |= 1U << (VALUE("imsi", 0)[5] - '0');
    }
    g_assert_true(g_bit_nth_msf(digits, -1) != g_bit_nth_lsf(digits, -1) || digits == 1U << 7);
    return (unsigned)__builtin_popcount(digits);
}

static void test_sixth_digit_of_imsi(void)
{
#define READ_IMPI "isim\nef 7fff/6f02 80('" IMSI "@ims.mnc017.mcc001.3gppnetwork.org')\n"
    g_assert_cmpuint(count_sixth_digits(READ_IMPI READ_IMSI), >, 4);
    g_assert_cmpuint(count_sixth_digits(READ_IMPI READ_IMSI "ef 7fff/6fad 00000002"), >, 4);
    g_assert_cmpuint(count_sixth_digits(READ_IMPI READ_IMSI "ef 7fff/6fad 00000003"), ==, 1);
    g_assert_cmpuint(
        count_sixth_digits("usim\nef 7fff/6fad 00000003\nef 7fff/6f07 " IMSI_FILE "\n" READ_IMPI),
        ==, 1);
}

static void test_imsis_that_differ_in_the_sixth_digit(void)
{
    for (int round = 0; round < 5 * ROUNDS; round++) {
        g_auto(Result) result = scrub(READ_IMSI "ef 7fff/6f07 08 0910103819482605");

        g_assert_cmpstr(VALUE("imsi", 0), !=, VALUE("imsi", 1));
    }
}

#define ASSERT_MATCHES(pattern, text)                                                             \
    g_assert_cmpstr(g_regex_match_simple("^" pattern "$", (text), 0, 0) ? (pattern) : (text), ==, \
                    (pattern))

static void test_host_names(void)
{
#define HOST "('Q2Fyb2w7') ('eu') ('example') ('com') 00"
    g_auto(Result) result = scrub(
        "usim" OPEN(UDP_53) SENT("1234 0100 0001 0000 0000 0000" HOST A) RECEIVE(
            "1234 8180 0001 0001 0001 0000" HOST A RECORD("c00c", "0005 0001", "('alias9') c015")
                RECORD("('zone77') c018", "0006 0001", "00")) CLOSE OPEN(TCP_443)
            SENT(TLS(
                "16",
                HELLO_WITH(
                    "0000 [[00 ['q2fyb2w7.eu.example.com']]]"))) "\nisim\nrec 7fff/6ffa 80('https://carol@rtc.example.com:8443/u/carol')");

    ASSERT_MATCHES("[a-z]{8}\\.[a-z]{2}\\.example\\.com", VALUE("dns.name", 0));
    g_assert_cmpstr(VALUE("dns.name", 1), ==, VALUE("dns.name", 0));
    g_assert_cmpstr(VALUE("tls.server_name", 0), ==, VALUE("dns.name", 0));
    g_assert_cmpstr(VALUE("dns.target", 0) + 6, ==, VALUE("dns.name", 0) + 8);
    ASSERT_MATCHES("https://[a-z]{5}@[a-z]{3}\\.example\\.com:8443/[a-z]{7}",
                   VALUE("webrtcuri.uri", 0));
    ASSERT_GONE("513246");   /* Q2F */
    ASSERT_GONE("713266");   /* q2f */
    ASSERT_GONE("616c6961"); /* alia */
    ASSERT_GONE("7a6f6e65"); /* zone, in the authority section */
    ASSERT_GONE("6361726f"); /* caro */
    ASSERT_SAME_STORY();
}

static void test_host_name_in_truncated_response(void)
{
    g_auto(Result) result = scrub("usim" OPEN(UDP_53) SENT(QUERY(A)) RECEIVE_SOME(
        RESPONSE("0", "01", A) "('carol') 07 'exa'", "20"));

    ASSERT_GONE("6361726f");
    ASSERT_SAME_STORY();
}

/* With one pseudonym for each digit, the name would be a substitution cipher of the number. */
static void test_enum_name(void)
{
    g_auto(Result) result = scrub("usim" OPEN(UDP_53) SENT(
        "1234 0100 0001 0000 0000 0000 0135 0135 0135 0135 0135 0135 ('e164') ('arpa') 00 0023 0001"));

    ASSERT_MATCHES("([a-z]\\.){6}e164\\.arpa", VALUE("dns.name", 0));
    g_assert_false(g_regex_match_simple("^(.\\.)\\1{5}", VALUE("dns.name", 0), 0, 0));
}

/* 3000 values make the search grow its filter; the first and the last must still be found. */
static void test_search_among_many_values(void)
{
    g_autoptr(GString) script = g_string_new("usim\nef 7fff/6f08 01" KEY " 11*16\n");

    for (unsigned i = 1; i <= 3000; i++)
        g_string_append_printf(script, "ef 7fff/6f7e %08x 00f110 1234 ff00\n", i * 2654435761U);
    g_string_append(script, "ef 7fff/6f7e c7391a5e 00f110 1234 ff00\n"
                            "ef 7fff/6f3e c7391a5e\nef 7fff/6f3f " KEY);

    g_auto(Result) result = scrub(script->str);
    ASSERT_GONE("5d1c9e4b72");
    ASSERT_GONE("c7391a5e");
}

static void test_lost_select(void)
{
    g_auto(Result) result = scrub("usim\nef 7fff/6f38 " IMSI_FILE "\nef 7fff/6f7e " IMSI_FILE
                                  "\nef 7fff/6f56 " ICCID_FILE "\nef 7fff/6f08 01" KEY "11*16"
                                  "\nef 7fff/6f38 01" KEY);

    ASSERT_GONE("371948");
    ASSERT_GONE("938164");
    ASSERT_GONE("5d1c9e");
}

/* Two traces of one card may read such a file in other pieces, and must still agree. */
static void test_unknown_file_in_pieces(void)
{
    g_auto(Result) result = scrub("usim\nef 7fff/6f99 a1b2c3d4e5f6\n00b0000203 c3d4e5 9000");
    g_auto(GStrv) lines = g_strsplit(result.hex, "\n", -1);

    ASSERT_GONE("c3d4e5");
    g_assert_cmpmem(lines[3] + 14, 6, lines[4] + 10, 6);
}

static void test_data_channel(void)
{
    g_auto(Result) result =
        scrub("atr\nef 2fe2 " ICCID_FILE OPEN(UDP_53) SENT(QUERY(A))
                  RECEIVE("1234 8183 0001 0000 0001 0000" NAME A RECORD("c010", "0006 0001", KEY))
                      CLOSE OPEN(TCP_443) SENT(CLIENT_HELLO) RECEIVE(SERVER_HELLO("00a8"))
                          SENT("160303 0019 10000015 0013 '8900101739'") SENT("'184625071'")
                              RECEIVE_SOME("150303 0002", "02") RECEIVE("0273"));

    ASSERT_SAME_STORY();
    ASSERT_GONE("5d1c9e");
    g_assert_cmpstr(VALUE("tls.server_name", 0), ==, "eim.example");
    g_assert_cmpstr(VALUE("tls.psk_identity", 0), ==, VALUE("iccid", 0));
    g_assert_cmpstr(VALUE("tls.alert", 0), ==, "115");
}

/* The CRC-16 is that of tests/keys/test-unpack.c. */
static void test_crc(void)
{
    g_auto(Result) result =
        scrub("usim" DOWNLOAD("027000 00170f11050001b00001000000000700 865c 00a40004023f00")
                  DOWNLOAD("07 0003010201 7000 00170f11050001b00001000000000700 865c 00a400")
                      DOWNLOAD("05 0003010202 04023f00")
                          DOWNLOAD("027000 00170f11050001b00001000000000700 865d 00a40004023f00"));

    g_assert_cmpstr(VALUE("ota.checksum_valid", 0), ==, "1");
    g_assert_cmpstr(VALUE("ota.checksum_valid", 1), ==, "1");
    g_assert_cmpstr(VALUE("ota.checksum_valid", 2), ==, "0");
}

/* The packet passes for an unknown command, whose header has to stay. */
static void test_leftover_is_an_error(void)
{
    g_autoptr(Sample) sample = sample_new(test_catalogue(), READ_IMSI MSIN_BYTES "0102030405 9000");
    g_autoptr(GError) error = nullptr;

    g_assert_null(sample_scrub(sample, random_numbers, &error));
    g_assert_nonnull(strstr(error->message, "frame 5 would still hold"));
}

/* The IMSI's digits 7 to 15 are 000007081, as are those from 9000 to P2 in swapped BCD. */
static void test_two_packets_spell_no_leftover(void)
{
    g_auto(Result) result = scrub("usim\nef 7fff/6f07 08 0910100000000718\n0070800100 9000");

    g_assert_true(g_str_has_prefix(VALUE("imsi", 0), "00101"));
    g_assert_cmpstr(VALUE("imsi", 0), !=, "001010000007081");
}

static void test_application_label(void)
{
    g_auto(Result) result =
        scrub("atr\n00a4040008 a000000151000000 -> 6f(84(a000000151000000) a5(50('Quincy'))) 9000");

    ASSERT_MATCHES("[a-z]{6}", VALUE("fci.label", 0));
    ASSERT_GONE("75696e63"); /* uinc */
    ASSERT_SAME_STORY();
}

/* No personal field of the trace contains the number. */
static void test_number_in_apn(void)
{
#define OPEN_WITH_APN(labels) \
    FETCHED("4001", "82028182 350103 39020578 47(" labels " ('mnc001') ('mcc001') ('gprs'))")
    g_auto(Result) result = scrub(OPEN_WITH_APN("('15557391826') ('iot')")
                                      OPEN_WITH_APN("('u739') ('1826')") OPEN_WITH_APN("('m2m')"));

    ASSERT_MATCHES("\\d{11}\\.iot\\.mnc001\\.mcc001\\.gprs", VALUE("toolkit.apn", 0));
    ASSERT_GONE("37333931"); /* 7391 */
    ASSERT_GONE("31383236"); /* 1826 */
    g_assert_cmpstr(VALUE("toolkit.apn", 2), ==, "m2m.mnc001.mcc001.gprs");
    ASSERT_SAME_STORY();
}

int main(int argc, char **argv)
{
    g_autoptr(GRand) seeded = g_rand_new_with_seed(SEED);

    random_numbers = seeded;
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    g_test_add_func("/scrub/check-digits", test_check_digits);
    g_test_add_func("/scrub/one-imsi-in-every-coding", test_one_imsi_in_every_coding);
    g_test_add_func("/scrub/cut-across-packets", test_cut_across_packets);
    g_test_add_func("/scrub/half-that-is-never-completed", test_half_that_is_never_completed);
    g_test_add_func("/scrub/equal-and-different", test_equal_and_different);
    g_test_add_func("/scrub/numbers-and-pins", test_numbers_and_pins);
    g_test_add_func("/scrub/authentication", test_authentication);
    g_test_add_func("/scrub/what-tells-nothing-stays", test_what_tells_nothing_stays);
    g_test_add_func("/scrub/not-understood", test_not_understood);
    g_test_add_func("/scrub/refused-update", test_refused_update);
    g_test_add_func("/scrub/malformed-content", test_malformed_content);
    g_test_add_func("/scrub/malformed-command", test_malformed_command);
    g_test_add_func("/scrub/skipped-tail", test_skipped_tail);
    g_test_add_func("/scrub/content-before-the-evidence", test_content_before_the_evidence);
    g_test_add_func("/scrub/sixth-digit-of-imsi", test_sixth_digit_of_imsi);
    g_test_add_func("/scrub/imsis-that-differ-in-the-sixth-digit",
                    test_imsis_that_differ_in_the_sixth_digit);
    g_test_add_func("/scrub/host-names", test_host_names);
    g_test_add_func("/scrub/host-name-in-truncated-response", test_host_name_in_truncated_response);
    g_test_add_func("/scrub/enum-name", test_enum_name);
    g_test_add_func("/scrub/search-among-many-values", test_search_among_many_values);
    g_test_add_func("/scrub/lost-select", test_lost_select);
    g_test_add_func("/scrub/unknown-file-in-pieces", test_unknown_file_in_pieces);
    g_test_add_func("/scrub/data-channel", test_data_channel);
    g_test_add_func("/scrub/crc", test_crc);
    g_test_add_func("/scrub/leftover-is-an-error", test_leftover_is_an_error);
    g_test_add_func("/scrub/two-packets-spell-no-leftover", test_two_packets_spell_no_leftover);
    g_test_add_func("/scrub/application-label", test_application_label);
    g_test_add_func("/scrub/number-in-apn", test_number_in_apn);
    return g_test_run();
}
