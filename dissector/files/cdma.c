/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The layouts of ADF.CSIM and DF.CDMA that public implementations give. They were not checked
 * against the texts of 3GPP2, and what those implementations pass over stays undecoded.
 */
#include "catalogue/chain.h"
#include "catalogue/layout.h"
#include "codecs/address.h"
#include "codecs/bcd.h"
#include "codecs/plmn.h"
#include "codecs/text.h"
#include "fields/bits.h"
#include "files/subscription.h"

/* Numbers in these files have their least significant byte first. */
static uint32_t take_little_endian(SlReader *r, size_t size)
{
    SlBytes bytes = sl_take(r, size);
    uint32_t value = 0;

    for (size_t i = bytes.length; i > 0; i--)
        value = value << 8 | bytes.data[i - 1];
    return value;
}

/* EF.IMSI_M and EF.IMSI_T */

SL_FIELD(cdma_imsi, class, SL_UINT, "IMSI class");
SL_FIELD(cdma_imsi, programmed, SL_BOOL, "Programmed");
SL_FIELD(cdma_imsi, min, SL_TEXT, "Mobile identification number", .flags = SL_IDENTITY,
         .privacy = SL_PRIVACY_CDMA_IMSI);

/* C.S0005 2.3.1: each digit is stored one lower, so 999 stands for 000 and 12 for 123. */
static char *put_digits(SlReader *r, char *at, unsigned coded, size_t count)
{
    for (size_t i = count; i > 0; i--, coded /= 10)
        at[i - 1] = (char)('0' + (coded + 1) % 10);
    if (coded > 0)
        sl_fault(r, "a part of the IMSI is out of range");
    return at + count;
}

static void read_imsi(SlReader *r)
{
    enum {
        AT_FLAGS = 7,
        PROGRAMMED = 0x80,
        BEFORE_MIN = 5
    };

    if (sl_has(r, AT_FLAGS + 1) && !(sl_peek(r, AT_FLAGS) & PROGRAMMED)) {
        sl_take(r, SL_REST);
        sl_add_uint(r, &f_cdma_imsi_programmed, false);
        return;
    }
    sl_add_uint(r, &f_cdma_imsi_class, sl_u8(r) & 0x01);

    size_t start = r->position;
    unsigned s2 = take_little_endian(r, 2) & 0x3ff;
    unsigned s1 = take_little_endian(r, 3);
    unsigned digits_11_12 = sl_u8(r) & 0x7fU;

    sl_add_uint(r, &f_cdma_imsi_programmed, sl_u8(r) & PROGRAMMED);

    unsigned mcc = take_little_endian(r, 2) & 0x3ff;
    unsigned thousands = s1 >> 10 & 0x0f; /* stored as it is, with 10 for 0 */
    char *imsi = sl_arena_alloc(r->decoder->arena, sizeof("001010123456789"));

    if (r->stopped)
        return;
    sl_mark_from(r, start);

    char *at = put_digits(r, imsi, mcc, 3);
    at = put_digits(r, at, digits_11_12, 2);
    at = put_digits(r, at, s2, 3);
    at = put_digits(r, at, s1 >> 14, 3);
    at = put_digits(r, at, thousands == 0 ? 9 : thousands - 1, 1);
    *put_digits(r, at, s1 & 0x3ff, 3) = '\0';
    sl_add_text(r, &sl_field_imsi, imsi);
    sl_add_text(r, &f_cdma_imsi_min, imsi + BEFORE_MIN);
}
SL_LAYOUT(cdma_imsi, .summary = "[{imsi}|not programmed]", .read = read_imsi,
          .erased = SL_ZERO_FILLED);

SL_FIELD(cdmahome, sid, SL_UINT, "System identifier");
SL_FIELD(cdmahome, nid, SL_UINT, "Network identifier");

static void read_home(SlReader *r)
{
    enum {
        ANY_NETWORK = 0xffff
    };

    sl_add_uint(r, &f_cdmahome_sid, take_little_endian(r, 2));

    uint32_t nid = take_little_endian(r, 2);
    sl_add_uint(r, &f_cdmahome_nid, nid);
    if (nid == ANY_NETWORK)
        sl_set_summary(r, "SID {sid}, any NID");
}
SL_LAYOUT(cdmahome, .summary = "SID {sid}, NID {nid}", .read = read_home,
          .erased = "00000000xx|0000ffffxx");

SL_FIELD(ruimid, id, SL_BYTES, "UIM identifier", .flags = SL_IDENTITY);

static void read_reversed(SlReader *r, const SlField *field)
{
    SlBytes bytes = sl_take(r, SL_REST);
    uint8_t *reversed = sl_arena_alloc(r->decoder->arena, bytes.length + 1);

    for (size_t i = 0; i < bytes.length; i++)
        reversed[i] = bytes.data[bytes.length - 1 - i];
    sl_add_bytes(r, field, (SlBytes){reversed, bytes.length});
}
SL_LAYOUT(ruimid, .summary = "{id}", .erased = "00(ff)|" SL_ZERO_FILLED,
          .items = SL_ITEMS({&f_ruimid_id, .size = SL_LV, .codec = read_reversed}));

/* A count of digits, and then room for 16, in which A stands for 0. */
static void read_directory_number(SlReader *r)
{
    size_t count = sl_u8(r) & 0x0fU;
    char *digits = sl_bcd_digits(r->decoder->arena, sl_take(r, 8), 0, "01234567890BCDE");

    if (strlen(digits) < count) {
        sl_fault(r, "the number has fewer digits than its length says");
    } else {
        digits[count] = '\0';
        sl_add_text(r, &sl_field_number, digits);
    }
}
SL_LAYOUT(mdn, .summary = "{number}", .read = read_directory_number, .erased = "00(xx)");

SL_FIELD(mipupp, profiles, SL_UINT, "Number of profiles");
SL_FIELD(mipupp, nai, SL_TEXT, "Network access identifier", .flags = SL_IDENTITY);

/* C.S0016 3.5.8.6, as far as the identifier of the first profile. */
static void read_mobile_ip_profiles(SlReader *r, const SlField *field)
{
    enum {
        RETRY_BITS = 11,
        INDEX_BITS = 4
    };
    SlSpareBits spare = {0, 0};

    if (sl_take_bits(r, &spare, 1))
        sl_take_bits(r, &spare, RETRY_BITS);
    if (sl_read_bits(r, &spare, &f_mipupp_profiles, 4) == 0)
        return;
    sl_take_bits(r, &spare, INDEX_BITS);

    SlBytes bytes = sl_take_shifted_bytes(r, &spare, sl_take_bits(r, &spare, 8));
    SlReader nai = sl_reader_over(r, bytes);
    sl_read_utf8(&nai, field);
    sl_close(&nai);
}
SL_LAYOUT(mipupp, .summary = "[{nai}|no profile]", .erased = "00(xx)",
          .items = SL_ITEMS({&f_mipupp_nai, .size = SL_LV, .codec = read_mobile_ip_profiles}));

/* C.S0016 3.5.5: the head of a preferred roaming list. Phones show its identifier as the version.
 */
SL_FIELD(prl, size, SL_UINT, "Size", .unit = "bytes");
SL_FIELD(prl, id, SL_UINT, "List identifier");
SL_LAYOUT(prl, .summary = "version {id}, {size}", .erased = SL_ZERO_FILLED,
          .items = SL_ITEMS({&f_prl_size, .size = 2}, {&f_prl_id, .size = 2}));

/* Text, with the codes of C.R1001 */

enum {
    ENCODING_OCTET = 0,
    ENCODING_ASCII = 2,
    ENCODING_UNICODE = 4,
    ENCODING_LATIN = 8
};

SL_FIELD(cdma, encoding, SL_ENUM, "Character encoding",
         .names = SL_NAMES({ENCODING_OCTET, "octets"}, {ENCODING_ASCII, "ASCII"}, {3, "IA5"},
                           {ENCODING_UNICODE, "Unicode"}, {ENCODING_LATIN, "Latin"},
                           {9, "GSM 7-bit"}));

static const SlValueName languages[] = {
    {0, "unspecified"}, {1, "en"}, {2, "fr"}, {3, "es"},    {4, "ja"},
    {5, "ko"},          {6, "zh"}, {7, "he"}, {0, nullptr},
};
SL_FIELD(cdma, language, SL_ENUM, "Language", .names = languages);

/* Reads the encoding and the language. nullptr where implementations differ on how to read the
 * text.
 */
static SlCodec read_text_format(SlReader *r)
{
    static const SlCodec codecs[] = {
        [ENCODING_OCTET] = sl_read_utf8_or_bytes,
        [ENCODING_ASCII] = sl_read_utf8,
        [ENCODING_UNICODE] = sl_read_ucs2,
        [ENCODING_LATIN] = sl_read_latin_1,
    };
    unsigned encoding = sl_u8(r) & 0x1fU;

    sl_add_uint(r, &f_cdma_encoding, encoding);
    sl_read_item(r, &(SlItem){&f_cdma_language, .size = 1, .omit_erased = true});
    return encoding < G_N_ELEMENTS(codecs) ? codecs[encoding] : nullptr;
}

SL_FIELD(cdma_li, preference, SL_GROUP, "Preferred language", .plural = "languages",
         .summary = "{language}");

static const SlItem preference[] = {
    {.size = 1, .bits = SL_ITEMS({&f_cdma_encoding, .mask = 0x1f})},
    {&f_cdma_language, .size = 1},
    SL_END,
};
SL_LAYOUT(cdma_li, .summary = "{languages}",
          .items = SL_ITEMS({&f_cdma_li_preference, .size = 2, .items = preference,
                             .repeat = SL_SLOTS, .erased = "xxff|0000"}));

SL_FIELD(cdma_spn, show_at_home, SL_BOOL, "Show the name in the home service area");
SL_FIELD(cdma_spn, name, SL_TEXT, "Service provider name");

static void read_provider_name(SlReader *r)
{
    sl_add_uint(r, &f_cdma_spn_show_at_home, sl_u8(r) & 0x01);

    SlCodec codec = read_text_format(r);
    if (codec)
        sl_read_item(r, &(SlItem){&f_cdma_spn_name, .size = SL_REST, .codec = codec});
}
SL_LAYOUT(cdma_spn, .summary = "{name}", .read = read_provider_name,
          .erased = "xxxxxx(ff)|" SL_ZERO_FILLED);

SL_FIELD(cdma_model, model, SL_TEXT, "Model");
SL_FIELD(cdma_model, manufacturer, SL_TEXT, "Manufacturer");
SL_FIELD(cdma_model, software, SL_TEXT, "Software version");

static void read_model(SlReader *r)
{
    SlCodec codec = read_text_format(r);

    if (codec)
        sl_read_items(r, SL_ITEMS({&f_cdma_model_model, .size = 32, .codec = codec},
                                  {&f_cdma_model_manufacturer, .size = 32, .codec = codec},
                                  {&f_cdma_model_software, .size = 60, .codec = codec}));
}
SL_LAYOUT(cdma_model, .summary = "[{manufacturer} ]{model}[, {software}]", .read = read_model,
          .erased = SL_ZERO_FILLED);

SL_FIELD(cdma_ad, operation_mode, SL_ENUM, "Operation mode", .names = sl_operation_modes);
SL_LAYOUT(cdma_ad, .summary = "{operation_mode}",
          .items = SL_ITEMS({&f_cdma_ad_operation_mode, .size = 1}));

SL_FIELD(cdma_sms, status, SL_ENUM, "Status",
         .names = SL_NAMES({0, "free"}, {1, "read"}, {3, "unread"}, {5, "sent"},
                           {7, "to be sent"}));
SL_FIELD(cdma_sms, length, SL_UINT, "Length of the message", .unit = "bytes");

/* The message itself, of C.S0015, stays undecoded. */
static void read_stored_message(SlReader *r)
{
    unsigned status = sl_u8(r);
    bool is_used = status & 0x01;

    sl_add_uint(r, &f_cdma_sms_status, is_used ? status & 0x07 : 0);
    if (is_used)
        sl_read(r, &f_cdma_sms_length, 1);
}
SL_LAYOUT(cdma_sms, .summary = "{status}[, {length}]", .read = read_stored_message,
          .erased = SL_FREE_RECORD "|" SL_ZERO_FILLED);

/* Service tables */

static const SlValueName csim_services[] = {
    {1, "local phonebook"},
    {2, "FDN"},
    {3, "extension 2"},
    {4, "SDN"},
    {5, "extension 3"},
    {6, "SMS storage"},
    {7, "SMS parameters"},
    {8, "HRPD"},
    {9, "broadcast SMS categories"},
    {10, "service provider name"},
    {11, "data download by SMS broadcast"},
    {12, "data download by SMS-PP"},
    {13, "call control"},
    {14, "Simple IP"},
    {15, "Mobile IP"},
    {16, "AKA"},
    {17, "IP-based location services"},
    {18, "BCMCS"},
    {19, "MMS"},
    {20, "extension 8"},
    {21, "MMS user connectivity parameters"},
    {22, "application authentication"},
    {23, "group identifier level 1"},
    {24, "group identifier level 2"},
    {25, "depersonalisation control keys"},
    {26, "co-operative network list"},
    {27, "outgoing call information"},
    {28, "incoming call information"},
    {29, "extension 5"},
    {30, "multimedia storage"},
    {31, "images"},
    {32, "enabled services table"},
    {33, "capability configuration parameters"},
    {34, "short form EUIMID"},
    {35, "messaging and packet data extensions"},
    {36, "root certificates"},
    {0, nullptr},
};
SL_FIELD(csim_st, service, SL_NUMBERED, "Service", .names = csim_services, .plural = "services");
SL_LAYOUT(csim_st, .summary = SL_SERVICES_SUMMARY, .ff_is_a_value = true,
          .items = SL_ITEMS({&f_csim_st_service, .codec = sl_read_bit_table}));

static const SlValueName ruim_services[] = {
    {1, "CHV disable function"},
    {2, "ADN"},
    {3, "FDN"},
    {4, "SMS storage"},
    {5, "HRPD"},
    {6, "enhanced phonebook"},
    {7, "multimedia domain"},
    {8, "short form EUIMID"},
    {9, "MEID"},
    {10, "extension 1"},
    {11, "extension 2"},
    {12, "SMS parameters"},
    {13, "last number dialled"},
    {14, "broadcast SMS categories"},
    {15, "messaging and packet data extensions"},
    {16, "root certificates"},
    {17, "service provider name"},
    {18, "SDN"},
    {19, "extension 3"},
    {20, "Simple IP"},
    {21, "WAP browser"},
    {22, "Java"},
    {25, "data download by SMS broadcast"},
    {26, "data download by SMS-PP"},
    {27, "menu selection"},
    {28, "call control"},
    {29, "proactive R-UIM"},
    {30, "AKA"},
    {31, "IPv6"},
    {38, "Mobile IP"},
    {39, "BCMCS"},
    {40, "MMS"},
    {41, "extension 8"},
    {42, "MMS user connectivity parameters"},
    {43, "application authentication"},
    {44, "group identifier level 1"},
    {45, "group identifier level 2"},
    {46, "depersonalisation control keys"},
    {47, "co-operative network list"},
    {0, nullptr},
};
SL_FIELD(cst, service, SL_NUMBERED, "Service", .names = ruim_services, .plural = "services");
SL_FIELD(cst, inactive_service, SL_NUMBERED, "Service that is not activated",
         .names = ruim_services, .plural = "inactive_services");

static void read_ruim_services(SlReader *r)
{
    sl_read_two_bit_table(r, &f_cst_service, &f_cst_inactive_service);
}
SL_LAYOUT(cst, .summary = SL_SERVICES_SUMMARY "[; not activated: {=inactive_services}]",
          .read = read_ruim_services, .ff_is_a_value = true);
