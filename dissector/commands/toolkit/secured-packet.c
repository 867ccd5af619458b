/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/toolkit/secured-packet.h"

#include "card/remote.h"
#include "commands/toolkit/fields.h"
#include "fields/items.h"

/* The bytes that a header's length counts besides the checksum. */
#define COMMAND_HEADER_SIZE 13
#define RESPONSE_HEADER_SIZE 10

static const SlValueName integrities[] = {
    {0, "none"},  {1, "redundancy check"}, {2, "cryptographic checksum"}, {3, "digital signature"},
    {0, nullptr},
};

/* 5.1.2 and 5.1.3, by the low half of the byte. Single DES is from before Release 8. */
static const SlValueName ciphers[] = {
    {0x0, "implicit"},
    {0x1, "DES-CBC"},
    {0x2, "AES"},
    {0x3, "proprietary"},
    {0x5, "3DES with two keys"},
    {0x9, "3DES with three keys"},
    {0xd, "DES-ECB"},
    {0, nullptr},
};

/* Table 5 */
static const SlValueName statuses[] = {
    {0x00, "PoR OK"},
    {0x01, "RC/CC/DS failed"},
    {0x02, "counter low"},
    {0x03, "counter high"},
    {0x04, "counter blocked"},
    {0x05, "ciphering error"},
    {0x06, "unidentified security error"},
    {0x07, "insufficient memory"},
    {0x08, "more time"},
    {0x09, "TAR unknown"},
    {0x0a, "insufficient security level"},
    {0x0b, "response follows in an SMS-SUBMIT"},
    {0x0c, "response follows in a USSD request"},
    {0, nullptr},
};

#define PACKET_SUMMARY \
    "secured packet[ for TAR {tar}][ ({tar_name})][, SPI {spi}][, counter {counter}]"
#define NOT_DECIPHERED "[, {deciphering}]"

SL_EXPORTED_FIELD(ota, command_packet, SL_GROUP, "Command packet", .summary = PACKET_SUMMARY);
SL_EXPORTED_FIELD(
    ota, response_packet, SL_GROUP, "Response packet",
    .summary = "proof of receipt[ from TAR {tar}][: {failure}|: {status}]" NOT_DECIPHERED);
SL_FIELD(ota, packet_length, SL_UINT, "Packet length", .unit = "bytes");
SL_FIELD(ota, header_length, SL_UINT, "Header length", .unit = "bytes");
SL_FIELD(ota, spi, SL_BYTES, "Security parameter indicator");
SL_FIELD(ota, integrity, SL_ENUM, "Integrity", .names = integrities);
SL_FIELD(ota, ciphered, SL_BOOL, "Ciphered");
SL_FIELD(ota, counter_check, SL_ENUM, "Counter check",
         .names = SL_NAMES({0, "no counter"}, {1, "not checked"}, {2, "must be higher"},
                           {3, "must be one higher"}));
SL_FIELD(ota, receipt, SL_ENUM, "Proof of receipt",
         .names = SL_NAMES({0, "none"}, {1, "always"}, {2, "on error"}));
SL_FIELD(ota, receipt_integrity, SL_ENUM, "Integrity of the receipt", .names = integrities);
SL_FIELD(ota, receipt_ciphered, SL_BOOL, "Receipt is ciphered");
SL_FIELD(ota, receipt_by, SL_ENUM, "Receipt goes by",
         .names = SL_NAMES({0, "SMS-DELIVER-REPORT"}, {1, "SMS-SUBMIT"}));
SL_FIELD(ota, kic, SL_UINT, "KIc", .flags = SL_HEX);
SL_FIELD(ota, cipher, SL_ENUM, "Cipher", .names = ciphers);
SL_FIELD(ota, cipher_key, SL_UINT, "Key set of the cipher");
SL_FIELD(ota, kid, SL_UINT, "KID", .flags = SL_HEX);
SL_FIELD(ota, checksum_algorithm, SL_ENUM, "Checksum algorithm", .names = ciphers);
SL_FIELD(ota, checksum_key, SL_UINT, "Key set of the checksum");
SL_FIELD(ota, redundancy_check, SL_ENUM, "Redundancy check",
         .names = SL_NAMES({0x0, "implicit"}, {0x1, "CRC-16"}, {0x3, "proprietary"},
                           {0x5, "CRC-32"}));
SL_EXPORTED_FIELD(ota, counter, SL_UINT, "Counter", .flags = SL_VOLATILE);
SL_FIELD(ota, padding, SL_UINT, "Padding", .unit = "bytes");
SL_EXPORTED_FIELD(ota, status, SL_ENUM, "Status", .names = statuses, .flags = SL_HEX);
/* A checksum lets a weak key be searched for, and the data may hold keys and PINs. */
SL_FIELD(ota, checksum, SL_BYTES, "RC/CC/DS", .flags = SL_SECRET | SL_VOLATILE);
SL_EXPORTED_FIELD(ota, secured_data, SL_BYTES, "Secured data", .flags = SL_SECRET,
                  .privacy = SL_PRIVACY_CARRIER);

/* With the user's keys. The group's flag lets --redact mask all that was deciphered. */
SL_FIELD(ota, deciphered, SL_GROUP, "Deciphered", .flags = SL_SECRET,
         .summary = "[{status}|counter {counter}]");
SL_EXPORTED_FIELD(ota, deciphering, SL_ENUM, "Deciphering",
                  .names = SL_NAMES({SL_UNPACKED, "deciphered"}, {SL_UNPACK_NO_KEY, "no key"},
                                    {SL_UNPACK_NO_CIPHER, "unknown cipher"},
                                    {SL_UNPACK_WRONG_KIC, "wrong key"},
                                    {SL_UNPACK_WRONG_KID, "wrong checksum key"},
                                    {SL_UNPACK_UNCONFIRMED, "key not confirmed"}));
SL_EXPORTED_FIELD(ota, checksum_valid, SL_BOOL, "Checksum is valid");

static const SlItem spi_bits[] = {
    {&f_ota_integrity, .mask = SL_SPI_INTEGRITY},
    {&f_ota_ciphered, .mask = SL_SPI_CIPHERED},
    {&f_ota_counter_check, .mask = SL_SPI_COUNTER_CHECK},
    {&f_ota_receipt, .mask = SL_SPI_RECEIPT},
    {&f_ota_receipt_integrity, .mask = SL_SPI_RECEIPT_INTEGRITY},
    {&f_ota_receipt_ciphered, .mask = SL_SPI_RECEIPT_CIPHERED},
    {&f_ota_receipt_by, .mask = SL_SPI_RECEIPT_BY_SUBMIT},
    SL_END,
};
static const SlItem cipher_bits[] = {
    {&f_ota_cipher, .mask = 0x0f}, {&f_ota_cipher_key, .mask = 0xf0}, SL_END};
static const SlItem checksum_bits[] = {
    {&f_ota_checksum_algorithm, .mask = 0x0f}, {&f_ota_checksum_key, .mask = 0xf0}, SL_END};

/* Returns the size of the checksum. */
static size_t read_lengths(SlReader *r, size_t fixed_size)
{
    sl_read(r, &f_ota_packet_length, 2);

    size_t size = (size_t)sl_read(r, &f_ota_header_length, 1);
    if (size >= fixed_size)
        return size - fixed_size;
    sl_fault(r, "the header of the secured packet is too short");
    return 0;
}

static void read_checksum_and_data(SlReader *r, size_t checksum_size)
{
    if (checksum_size > 0)
        sl_read(r, &f_ota_checksum, checksum_size);
    if (sl_more(r))
        sl_read(r, &sl_field_ota_secured_data, SL_REST);
}

static void read_keys(SlReader *r, unsigned spi)
{
    uint64_t kic = sl_read(r, &f_ota_kic, 1);

    /* KIc also serves a ciphered receipt, but the summary is about this packet. */
    if (spi & SL_SPI_CIPHERED || (spi & SL_SPI_RECEIPT && spi & SL_SPI_RECEIPT_CIPHERED))
        sl_add_bits(r, cipher_bits, kic);
    if (spi & SL_SPI_CIPHERED)
        sl_set_summary(r, PACKET_SUMMARY "[, {cipher} key {cipher_key}]" NOT_DECIPHERED);

    uint64_t kid = sl_read(r, &f_ota_kid, 1);
    if ((spi & SL_SPI_INTEGRITY) == SL_SPI_CHECKSUM)
        sl_add_bits(r, checksum_bits, kid);
    else if ((spi & SL_SPI_INTEGRITY) == SL_SPI_REDUNDANCY_CHECK)
        sl_add_uint(r, &f_ota_redundancy_check, kid & 0x0f);
}

static const SlCardKeys *keys_of(const SlReader *r)
{
    return r->decoder->event ? r->decoder->event->keys : nullptr;
}

static void read_clear_body(SlReader *r, bool is_response, size_t checksum_size)
{
    sl_read(r, &sl_field_ota_counter, 5);
    sl_read(r, &f_ota_padding, 1);
    if (is_response)
        sl_read(r, &sl_field_ota_status, 1);
    read_checksum_and_data(r, checksum_size);
}

/* The fields get the range of the ciphered bytes, which have been marked. */
static void read_deciphered_body(SlReader *r, const SlUnpacked *packet, bool is_response,
                                 size_t checksum_size)
{
    const uint8_t *end = packet->message.data + packet->message.length;
    SlReader plain =
        sl_reader_over(r, (SlBytes){packet->plain.data, (size_t)(end - packet->plain.data)});
    SlReader group = sl_open_group(&plain, &f_ota_deciphered, SL_REST);

    read_clear_body(&group, is_response, checksum_size);
    sl_close(&group);
}

/* All that follows the TAR, which is where ciphering begins. */
static void read_body(SlReader *r, const SlUnpacked *packet, bool is_response, size_t checksum_size)
{
    size_t start = r->position;

    if (!packet->was_ciphered) {
        read_clear_body(r, is_response, checksum_size);
    } else if (packet->state == SL_UNPACKED) {
        sl_take(r, packet->plain.length);
        read_deciphered_body(r, packet, is_response, checksum_size);
    } else {
        read_checksum_and_data(r, 0);
    }

    sl_mark_from(r, start);
    if (keys_of(r) && packet->was_ciphered && packet->state != SL_UNPACK_INCOMPLETE)
        sl_add_uint(r, &sl_field_ota_deciphering, packet->state);
    if (packet->checksum != SL_CHECKSUM_UNCHECKED)
        sl_add_uint(r, &sl_field_ota_checksum_valid, packet->checksum == SL_CHECKSUM_VALID);
}

static void read_command_packet(SlReader *r)
{
    SlUnpacked packet = sl_unpack_command(r->decoder->arena, keys_of(r), sl_rest(r));
    size_t checksum_size = read_lengths(r, COMMAND_HEADER_SIZE);
    unsigned spi = (unsigned)sl_peek(r, 0) << 8 | sl_peek(r, 1);

    sl_read(r, &f_ota_spi, 2);
    sl_add_bits(r, spi_bits, spi);
    read_keys(r, spi);
    sl_read_tar(r);
    read_body(r, &packet, false, checksum_size);
}

static void read_response_packet(SlReader *r)
{
    const SlRemote *remote = r->decoder->event ? r->decoder->event->remote : nullptr;
    const SlPacketSecurity *security = remote && remote->has_security ? &remote->security : nullptr;
    SlUnpacked packet = sl_unpack_response(r->decoder->arena, keys_of(r),
                                           security ? *security : SL_UNKNOWN_SECURITY, sl_rest(r));
    size_t checksum_size = read_lengths(r, RESPONSE_HEADER_SIZE);

    if (!security && packet.was_ciphered)
        packet.state = SL_UNPACK_INCOMPLETE;
    sl_read_tar(r);
    read_body(r, &packet, true, checksum_size);
}

bool sl_find_packet_security(const SlNode *fields, SlPacketSecurity *security)
{
    const SlNode *spi = sl_node_find(fields, &f_ota_spi);
    const SlNode *kic = sl_node_find(fields, &f_ota_kic), *kid = sl_node_find(fields, &f_ota_kid);

    if (!spi || !kic || !kid)
        return false;
    *security = (SlPacketSecurity){(uint16_t)sl_big_endian(spi->bytes.data, 2),
                                   (uint8_t)kic->number, (uint8_t)kid->number};
    return true;
}

static void read_packet(SlReader *r, const SlSmsHeader *header)
{
    bool is_command = header->security == SL_SMS_COMMAND_PACKET;

    if (header->part > 1 || (!is_command && header->security != SL_SMS_RESPONSE_PACKET)) {
        read_checksum_and_data(r, 0);
        return;
    }

    SlReader packet = sl_open_group(
        r, is_command ? &sl_field_ota_command_packet : &sl_field_ota_response_packet, SL_REST);
    if (is_command)
        read_command_packet(&packet);
    else
        read_response_packet(&packet);
    sl_close(&packet);
}

void sl_read_secured_packet(SlReader *r, const SlSmsHeader *header)
{
    sl_set_summary(r, "[{type}][ from {originator}][ to {destination}][, part {part} of {parts}]"
                      "[: {command_packet}|: {response_packet}|: secured data]");
    read_packet(r, header);
}

SlBytes sl_receipt_in_response(SlBytes response)
{
    static const uint8_t header[] = {0x02, SL_SMS_RESPONSE_PACKET, 0x00};

    if (!sl_bytes_start_with(response, (SlBytes){header, sizeof(header)}))
        return (SlBytes){nullptr, 0};
    return (SlBytes){response.data + sizeof(header), response.length - sizeof(header)};
}

void sl_read_download_response(SlReader *r, const SlField *field)
{
    SlBytes receipt = sl_receipt_in_response(sl_rest(r));

    if (!sl_more(r))
        return;
    sl_enter(r, field);
    sl_set_summary(r, "[{response_packet}|{secured_data}]");
    if (receipt.data) {
        sl_skip(r, sl_left(r) - receipt.length);
        read_packet(r, &(SlSmsHeader){.security = SL_SMS_RESPONSE_PACKET});
    } else {
        read_checksum_and_data(r, 0);
    }
}
