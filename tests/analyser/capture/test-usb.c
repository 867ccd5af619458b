/* SPDX-License-Identifier: GPL-2.0-or-later */
/* SIMtrace2, CCID and MBIM in captures of usbmon and USBPcap. */
#include "analyser/capture/frames.h"

enum {
    USBMON_48 = 189,
    USBMON_64 = 220,
    USBPCAP = 249,
};

enum {
    INTERRUPT = 1,
    CONTROL = 2,
    BULK = 3,
};

static unsigned link_type, device;
static size_t cut_next; /* the bytes that the next transfer loses */

static void begin(unsigned type)
{
    capture_begin(link_type = type);
    device = 5;
}

/* The submission of a transfer and its completion; the data is in one of them. */
static void transfer(unsigned type, unsigned endpoint, const char *hex)
{
    for (int is_completion = 0; is_completion <= 1; is_completion++) {
        bool has_data = is_completion == (int)(endpoint >> 7);
        const char *data = has_data ? hex : "", *header;

        if (link_type == USBPCAP) {
            data = type == CONTROL && !is_completion ? text("00*8 %s", data) : data;
            header =
                text("%02x00 00*14 %02x 0100 %s %02x %02x %s %s", type == CONTROL ? 28 : 27,
                     is_completion, little(device, 2), endpoint, type, little(size_of(data), 4),
                     type == CONTROL ? (is_completion ? "03" : "00") : "");
        } else {
            header =
                text("00*8 %02x %02x %02x %02x 0100 2d00 00*16 %s %s 00*%d",
                     is_completion ? 'C' : 'S', type, endpoint, device, little(size_of(hex), 4),
                     little(size_of(data), 4), link_type == USBMON_48 ? 8 : 24);
        }
        capture_add_cut(text("%s %s", header, data), has_data ? cut_next : 0);
    }
    cut_next = 0;
}

static void transfer_in_pieces(unsigned endpoint, const char *hex, size_t size)
{
    for (size_t at = 0; at < size_of(hex); at += size)
        transfer(BULK, endpoint, slice(hex, at, size));
}

static const char *message(const char *kind, const char *body)
{
    return text("%s 0000 0000 %s %s ", kind, little(8 + size_of(body), 2), body);
}

static const char *data_message(const char *kind, unsigned flags, const char *data)
{
    return message(kind, text("%s %s %s", little(flags, 4), little(size_of(data), 2), data));
}

static const char *tpdu(const char *bytes)
{
    return data_message("0304", 0, bytes);
}

static const char *sniffed_session(void)
{
    return text("%s%s%s%s%s%s%s", message("0300", "04000000"), message("0300", "08000000"),
                data_message("0302", 0, TEST_ATR), data_message("0303", 0, "ff109679"),
                message("0301", "96"), tpdu(SELECT_PL "9000"), tpdu(READ_2 "656e 9000"));
}

static void assert_pps_sub_types(const char *expected)
{
    g_autofree char *sub_types = test_output("simlens convert capture -o - |" PPS_SUB_TYPES);

    g_assert_cmpstr(sub_types, ==, expected);
}

static void test_sniffer_pps(void)
{
    const char *pps = data_message("0303", 0, "ff109679");

    begin(USBMON_64);
    transfer(BULK, 0x82, text("%s%s%s%s", pps, message("0300", "04000000"), pps, pps));
    capture_end();
    assert_pps_sub_types("02,02,03\n");
}

static void test_sniffer(void)
{
    static const unsigned types[] = {USBMON_48, USBMON_64, USBPCAP};
    static const size_t sizes[] = {1, 7, 64, 4096};

    for (size_t i = 0; i < G_N_ELEMENTS(types) * G_N_ELEMENTS(sizes); i++) {
        begin(types[i % G_N_ELEMENTS(types)]);
        transfer_in_pieces(0x82, sniffed_session(), sizes[i / G_N_ELEMENTS(types)]);
        g_assert_cmpstr(events(), ==, RESET_EVENT "pps\n" PL_EVENTS);
    }
}

static void test_sniffer_flags(void)
{
    begin(USBMON_64);
    transfer(BULK, 0x82, slice(tpdu(READ_2 "656e 9000"), 5, 99)); /* it begins inside a message */
    transfer(BULK, 0x82, data_message("0304", 1 << 5, "00b00000"));
    transfer(BULK, 0x82, data_message("0304", 1 << 10, READ_2 "656e 9000"));
    transfer(BULK, 0x82, message("0300", "10000000")); /* a time-out is no reset */
    transfer(BULK, 0x82, tpdu(READ_2 "656e 9000"));
    transfer(BULK, 0x82, message("0300", "02000000"));
    g_assert_cmpstr(events(), ==,
                    "the sniffer says that it is incomplete\n"
                    "the sniffer saw a parity error in it\n" READ_OF_UNKNOWN_FILE "reset\n");
}

/* The lost message selects another file, so the read that follows must not be put down to EF.PL. */
static void test_sniffer_gaps(void)
{
    const char *lost = tpdu("00a4080c02 2fe2 9000");
    const char *const causes[] = {"the end of a USB message is missing",
                                  "the USB stream has a gap here",
                                  "the capture holds only the beginning of a USB transfer"};

    for (size_t i = 0; i < G_N_ELEMENTS(causes); i++) {
        begin(USBMON_64);
        transfer(BULK, 0x82, tpdu(SELECT_PL "9000"));
        cut_next = i == 2 ? 4 : 0;
        transfer(BULK, 0x82, i == 0 ? slice(lost, 0, 16) : i == 1 ? slice(lost, 9, 99) : lost);
        transfer(BULK, 0x82, tpdu(READ_2 "656e 9000"));
        g_assert_cmpstr(events(), ==,
                        text("SELECT MF/EF.PL 2f05\n%s\n" READ_OF_UNKNOWN_FILE, causes[i]));
    }
}

static void test_emulation(void)
{
    begin(USBMON_64);
    transfer(BULK, 0x04, message("0102", "16" TEST_ATR));
    transfer(INTERRUPT, 0x86, message("0104", "13000000 00*9"));
    transfer(INTERRUPT, 0x86, message("0104", "03000000 00*9"));
    transfer(BULK, 0x85, message("0107", "04 ff1096790000 ff1096790000"));
    transfer(BULK, 0x85, data_message("0106", 1, "00a4080c02"));
    transfer(BULK, 0x04, data_message("0101", 8, "a4"));
    transfer(BULK, 0x82, data_message("0106", 1, "00b0000001")); /* the board's other card */
    transfer(BULK, 0x85, data_message("0106", 2, "2f05"));
    transfer(BULK, 0x04, data_message("0101", 6, "9000"));
    transfer(BULK, 0x01, data_message("0101", 6, "6986"));
    transfer(BULK, 0x85, message("0104", "03000000 00*9")); /* nothing has changed */
    transfer(BULK, 0x85, data_message("0106", 1, READ_2));
    transfer(BULK, 0x04,
             text("%s%s", data_message("0101", 4, "b0 656e"), data_message("0101", 6, "9000")));
    transfer(BULK, 0x85, data_message("0106", 1, READ_2));
    transfer(INTERRUPT, 0x86, message("0104", "13000000 00*9"));
    g_assert_cmpstr(events_by_card(), ==,
                    "usb1.5.5:0 " RESET_EVENT "usb1.5.5:0 pps\nusb1.5.5:0 pps\n"
                    "usb1.5.5:0 SELECT MF/EF.PL 2f05\n"
                    "usb1.5.2:0 READ BINARY ?  6986\n"
                    "usb1.5.5:0 READ BINARY MF/EF.PL 656e\n"
                    "usb1.5.5:0 the card was reset before it answered\n"
                    "usb1.5.5:0 reset\n");
}

static unsigned slot, sequence;

static const char *ccid(const char *type, const char *parameters, const char *data)
{
    return text("%s %s %02x %02x %s %s", type, little(size_of(data), 4), slot, sequence & 0xff,
                parameters, data);
}

static void ask(const char *type, const char *parameters, const char *data)
{
    sequence++;
    transfer_in_pieces(0x01, ccid(type, parameters, data), 64);
}

static void answer(const char *parameters, const char *data)
{
    transfer_in_pieces(0x82, ccid("80", parameters, data), 16);
}

static void exchange(const char *command, const char *response)
{
    ask("6f", "000000", command);
    answer("000000", response);
}

static void begin_reader(unsigned type)
{
    begin(type);
    slot = 0;
    sequence = 252;
    ask("62", "000000", "");
    answer("000000", TEST_ATR);
}

static void test_reader(void)
{
    begin_reader(USBPCAP);
    exchange("ff109679", "ff109679");
    exchange("ffca000000", "01020304 9000");
    ask("65", "000000", "");
    transfer(BULK, 0x82, ccid("81", "000000", ""));
    transfer(INTERRUPT, 0x83, "5003");
    ask("6f", "000000", SELECT_PL);
    answer("800100", "");
    answer("000000", "9000");
    exchange("00b0000000", "656e 9000");
    ask("6f", "000000", READ_2);
    answer("41fe00", "");
    g_assert_cmpstr(events(), ==,
                    RESET_EVENT "pps\npps\n" PL_EVENTS
                                "the reader reports a failure in place of an answer\n");
    assert_pps_sub_types("02,03\n");
}

static void test_reader_chains(void)
{
    begin_reader(USBMON_64);
    ask("6f", "000100", "00a408");
    answer("000010", "");
    ask("6f", "000300", "0c02");
    answer("000010", "");
    ask("6f", "000200", "2f05");
    answer("000000", "9000");
    ask("6f", "000000", "00b00000 000002");
    answer("000001", "65");
    ask("6f", "001000", "");
    answer("000003", "6e90");
    ask("6f", "001000", "");
    answer("000002", "00");
    g_assert_cmpstr(events(), ==, RESET_EVENT PL_EVENTS);
}

static const char *block(unsigned pcb, const char *information)
{
    const char *hex = text("00 %02x %02zx %s", pcb, size_of(information), information);
    g_autoptr(GBytes) bytes = test_hex(hex);
    unsigned lrc = 0;

    for (size_t i = 0; i < test_view(bytes).length; i++)
        lrc ^= test_view(bytes).data[i];
    return text("%s %02x", hex, lrc);
}

static void test_reader_t1(void)
{
    begin_reader(USBMON_64);
    exchange(block(0xc1, "fe"), block(0xe1, "fe"));
    exchange(block(0x20, "00a408"), block(0x81, "")); /* the card asks for it again */
    exchange(block(0x20, "00a408"), block(0x90, ""));
    exchange(block(0x40, "0c02 2f05"), block(0xc3, "01")); /* it needs more time */
    exchange(block(0xe3, "01"), block(0x00, "9000"));
    exchange(block(0x00, READ_2), "00 60 01 ff 00"); /* a wrong LRC */
    exchange(block(0x91, ""), block(0x60, "65"));
    exchange(block(0x80, ""), block(0x00, "6e 9000"));
    g_assert_cmpstr(events(), ==, RESET_EVENT PL_EVENTS);
}

static void test_reader_losses(void)
{
    begin_reader(USBMON_64);
    exchange(SELECT_PL, "9000");
    sequence++;
    exchange(READ_2, "656e 9000");
    exchange(SELECT_PL, "9000");
    sequence++;
    answer("000000", "9000");
    exchange(READ_2, "656e 9000");
    ask("6f", "000000", SELECT_PL);
    exchange(READ_2, "656e 9000");
    g_assert_cmpstr(events(), ==,
                    RESET_EVENT
                    "SELECT MF/EF.PL 2f05\n"
                    "the capture lacks messages to the reader here\n" READ_OF_UNKNOWN_FILE
                    "SELECT MF/EF.PL 2f05\n"
                    "the capture lacks the command that was answered here\n" READ_OF_UNKNOWN_FILE
                    "the capture has no answer to it\n" READ_OF_UNKNOWN_FILE);
}

static void test_reader_slots(void)
{
    begin(USBMON_64);
    slot = 0;
    exchange(SELECT_PL, "9000");
    slot = 1;
    exchange(READ_2, "656e 9000");
    slot = 0;
    exchange(READ_2, "656e 9000");
    g_assert_cmpstr(events_by_card(), ==,
                    "usb1.5.1:0 SELECT MF/EF.PL 2f05\nusb1.5.1:1 " READ_OF_UNKNOWN_FILE
                    "usb1.5.1:0 READ BINARY MF/EF.PL 656e\n");
}

#define UICC_SERVICE "c2f6588ef0374bc98665f4d44bd09367"
#define COMMAND "03000000"
#define DONE "03000080"

static size_t fragment_size, lost_fragment;

static void mbim(const char *type, unsigned transaction, unsigned id, unsigned status,
                 const char *buffer)
{
    const char *body = text(UICC_SERVICE "%s %s %s %s", little(id, 4), little(status, 4),
                            little(size_of(buffer), 4), buffer);
    size_t count = (size_of(body) + fragment_size - 1) / fragment_size;

    for (size_t i = 0; i < count; i++) {
        const char *part = slice(body, i * fragment_size, fragment_size);

        if (i == 0 || i != lost_fragment)
            transfer(CONTROL, strcmp(type, DONE) == 0 ? 0x80 : 0x00,
                     text("%s %s %s %s %s %s", type, little(20 + size_of(part), 4),
                          little(transaction, 4), little(count, 4), little(i, 4), part));
    }
}

static void mbim_apdu(unsigned transaction, const char *command, const char *response)
{
    mbim(COMMAND, transaction, 4, 1,
         text("05000000 00*8 %s 14000000 %s", little(size_of(command), 4), command));
    mbim(DONE, transaction, 4, 0,
         text("90000000 %s 0c000000 %s", little(size_of(response), 4), response));
}

static void test_modem_channel(void)
{
    for (size_t i = 0; i < 2; i++) {
        begin(i ? USBPCAP : USBMON_64);
        fragment_size = i ? 32 : 4096;
        lost_fragment = 0;
        mbim(COMMAND, 1, 2, 1, "10000000 10000000 0c000000 01000000" TEST_USIM_AID);
        mbim(DONE, 1, 2, 0, "90000000 05000000 00*8");
        mbim_apdu(2, SELECT_PL, "");
        mbim(COMMAND, 3, 1, 0, ""); /* asking for the ATR resets nothing */
        mbim(DONE, 3, 1, 0, "16000000 08000000" TEST_ATR);
        mbim_apdu(4, READ_2, "656e");
        mbim(COMMAND, 5, 3, 1, "05000000 01000000");
        mbim(DONE, 5, 3, 0, "90000000");
        g_assert_cmpstr(events(), ==,
                        "MANAGE CHANNEL ? 05\nSELECT MF/ADF.USIM " TEST_USIM_AID "\n" PL_EVENTS
                        "MANAGE CHANNEL ? \n");

        g_autofree char *channels = test_output("simlens --json capture | jq -j .channel");
        g_assert_cmpstr(channels, ==, "05550");
    }
}

static void assert_exchanges(const char *expected)
{
    capture_end();

    g_autofree char *lines =
        test_output("simlens --json capture | jq -r '.damage // (.header + \" \" + .sw)'");
    g_assert_cmpstr(lines, ==, expected);
}

static void test_modem_class_byte(void)
{
    static const struct {
        unsigned channel, secure_messaging, type;
        const char *command, *sw, *expected_header;
    } cases[] = {
        {4, 0, 1, "84f2000c00", "9000", "c0f2000c00"},
        {2, 0, 1, "00f2000c00", "9000", "82f2000c00"},
        {2, 1, 1, "00f2000c00", "9000", "8af2000c00"},
        {19, 1, 1, "80f2000c00", "9000", "eff2000c00"},
        {3, 0, 0, "8cb0000001", "6986", "03b0000001"},
        {1, 1, 0, "00b0000001", "6986", "09b0000001"},
        {6, 0, 0, "a0b0000001", "6986", "42b0000001"},
        {6, 1, 0, "10b0000001", "6986", "62b0000001"},
        {1, 0, 0, "81e2910003 bf2000", "6e00", "01e2910003"},
        {1, 0, 0, "81e2910003 bf2000", "9000", "81e2910003"},
    };

    fragment_size = 4096;
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        begin(USBMON_64);
        mbim(COMMAND, 1, 4, 1,
             text("%s %s %s %s 14000000 %s", little(cases[i].channel, 4),
                  little(cases[i].secure_messaging, 4), little(cases[i].type, 4),
                  little(size_of(cases[i].command), 4), cases[i].command));
        mbim(DONE, 1, 4, 0, text("%s 0000 00*8", cases[i].sw));
        assert_exchanges(text("%s %s\n", cases[i].expected_header, cases[i].sw));
    }
}

#define OPEN_USIM "10000000 10000000 0c000000 01000000" TEST_USIM_AID
#define MODEM_FAILURE "the modem reports a failure in place of an answer\n"

static void test_modem_status(void)
{
    enum : uint32_t {
        FAILURE = 2,
        NO_LOGICAL_CHANNELS = 0x87430001,
        SELECT_FAILED = 0x87430002,
        INVALID_LOGICAL_CHANNEL = 0x87430003,
    };
    static const struct {
        unsigned id;
        const char *request;
        uint32_t status;
        const char *response, *expected;
    } cases[] = {
        {2, OPEN_USIM, NO_LOGICAL_CHANNELS, "6881 00*14", "0070000001 6881\n"},
        {2, OPEN_USIM, NO_LOGICAL_CHANNELS, "", MODEM_FAILURE},
        {2, OPEN_USIM, SELECT_FAILED, "6a82 00*14",
         "0070000001 9000\n02a4040c10 6a82\n0070800200 9000\n"},
        {2, OPEN_USIM, FAILURE, "6a81 00*14", MODEM_FAILURE},
        {3, "01000000 01000000", 0, "6881 0000", "0070800100 6881\n"},
        {3, "07000000 01000000", INVALID_LOGICAL_CHANNEL, "6881 0000",
         "the modem did not send it: its logical channel is not open\n"},
        {4, "01000000 00*8 05000000 14000000" READ_2, FAILURE, "9000 00*10", MODEM_FAILURE},
        {4, "01000000 00*8 05000000 14000000" READ_2, FAILURE, "6982 00*10", "01b0000002 6982\n"},
    };

    fragment_size = 4096;
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        begin(USBMON_64);
        mbim(COMMAND, 1, 2, 1, OPEN_USIM);
        mbim(DONE, 1, 2, 0, "90000000 01000000 00*8");
        mbim(COMMAND, 2, cases[i].id, 1, cases[i].request);
        mbim(DONE, 2, cases[i].id, cases[i].status, cases[i].response);
        assert_exchanges(text("0070000001 9000\n01a4040c10 9000\n%s", cases[i].expected));
    }
}

static void test_modem_files(void)
{
    begin(USBMON_64);
    fragment_size = 4096;
    mbim(COMMAND, 1, 9, 0,
         "01000000 2c000000 10000000 3c000000 04000000 00*24" TEST_USIM_AID "7fff6fad");
    mbim(COMMAND, 2, 10, 0, "01000000 00*8 28000000 04000000 02000000 00*16 3f002f00");
    mbim(COMMAND, 3, 8, 0, "01000000 00*8 14000000 04000000 3f002f08");
    mbim(DONE, 2, 10, 0, "01000000 90000000 00000000 14000000 04000000 ffffffff");
    mbim(DONE, 1, 9, 0, "01000000 90000000 00000000 14000000 04000000 00000002");
    mbim(DONE, 3, 8, 2, "01000000 6a000000 82000000");
    mbim(COMMAND, 4, 4, 1, "05000000 00*8 05000000 14000000" READ_2);
    mbim(DONE, 4, 4, 2, "");
    mbim(COMMAND, 5, 4, 1, "05000000 00*8 ff000000 14000000" READ_2);
    mbim(DONE, 5, 4, 0, "90000000 00*8");
    fragment_size = 32;
    lost_fragment = 1;
    mbim(COMMAND, 6, 4, 1, "05000000 00*8 05000000 14000000" READ_2);
    g_assert_cmpstr(events(), ==,
                    "READ RECORD MF/EF.DIR ffffffff\nREAD BINARY MF/ADF.USIM/EF.AD 00000002\n"
                    "SELECT MF/EF.UMPC 2f08 6a82\n"
                    "the modem reports a failure in place of an answer\n"
                    "its MBIM message is malformed\na fragment of an MBIM message is missing\n");
}

/* A disk that holds a SIMtrace's bytes is known by its descriptor, or by what it has sent before.
 */
static void test_other_devices(void)
{
    begin(USBMON_64);
    transfer(CONTROL, 0x80, "09021900 0101008032  090400000108065000  07058202000200");
    transfer(BULK, 0x82, sniffed_session());
    device++;
    transfer(BULK, 0x82, "55*5000");
    transfer(BULK, 0x82, sniffed_session());
    device++;
    transfer(BULK, 0x01, "6f 00*9");
    transfer(BULK, 0x82, "80 00*9");
    transfer(INTERRUPT, 0x81, message("0300", "04000000"));
    capture_end();
    test_assert_trouble("simlens capture", "it holds 14 packets of USB, but not of a SIMtrace2",
                        nullptr);

    device++;
    transfer(BULK, 0x82, sniffed_session());
    g_assert_cmpstr(events(), ==, RESET_EVENT "pps\n" PL_EVENTS);
}

static void test_limits(void)
{
    begin_reader(USBMON_64);
    for (size_t i = 0; i < 3; i++) {
        sequence++;
        transfer(BULK, 0x01, ccid("6f", i ? "000300" : "000100", "00*50000"));
        answer("000010", "");
    }
    g_assert_cmpstr(events(), ==, RESET_EVENT "it is longer than any exchange\n");

    begin(USBMON_64);
    fragment_size = 4096;
    for (unsigned i = 0; i < 64; i++)
        mbim(COMMAND, 100 + i, 4, 1, "05000000 00*8 05000000 14000000" READ_2);
    mbim_apdu(1, READ_2, "656e");
    g_assert_true(
        g_str_has_prefix(events(), "the capture has no answer to it\n" READ_OF_UNKNOWN_FILE));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    test_require("jq");
    g_test_set_nonfatal_assertions();
    g_test_add_func("/usb/simtrace/sniffer", test_sniffer);
    g_test_add_func("/usb/simtrace/flags", test_sniffer_flags);
    g_test_add_func("/usb/simtrace/pps", test_sniffer_pps);
    g_test_add_func("/usb/simtrace/gaps", test_sniffer_gaps);
    g_test_add_func("/usb/simtrace/emulation", test_emulation);
    g_test_add_func("/usb/ccid/messages", test_reader);
    g_test_add_func("/usb/ccid/chains", test_reader_chains);
    g_test_add_func("/usb/ccid/t1", test_reader_t1);
    g_test_add_func("/usb/ccid/losses", test_reader_losses);
    g_test_add_func("/usb/ccid/slots", test_reader_slots);
    g_test_add_func("/usb/mbim/channel", test_modem_channel);
    g_test_add_func("/usb/mbim/files", test_modem_files);
    g_test_add_func("/usb/mbim/class-byte", test_modem_class_byte);
    g_test_add_func("/usb/mbim/status", test_modem_status);
    g_test_add_func("/usb/other-devices", test_other_devices);
    g_test_add_func("/usb/limits", test_limits);
    return g_test_run();
}
