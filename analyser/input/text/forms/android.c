/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * The radio log of a debuggable build of Android. Many requests are open at once, and their serial
 * numbers pair them with the answers:
 *
 *     RILJ: [0201]> iccIO: SIM_IO command = 0xb0 fileId = 0x6fad path = 3F007FFF p1 = 0 p2 = 0
 *           p3 =  data = null aid = a0000000871002ffffffff8907090000 [PHONE0]
 *     RILJ: [0201]< SIM_IO IccIoResult sw1:0x90 sw2:0x0 Payload: 00000002 [PHONE0]
 *
 * RILJ logs no answer on a logical channel, but the framework's own eSIM traffic has these:
 *
 *     TransApdu: Send: ApduCommand(channel=1, cla=128, ins=226, p1=145, p2=0, p3=3, cmd=BF2E00)
 *     TransApdu: Response: IccIoResult sw1:0x90 sw2:0x0 Payload: BF2E1280...
 */
#include "input/text/form.h"
#include "input/text/forms/ril.h"

constexpr size_t MAX_SLOTS = 8;
constexpr uint32_t SW_SYNTHESISED = 0x6f00;

/* TransApdu names no slot. Its request has this key plus the index of its `Transmission`. */
constexpr uint64_t ESIM_KEY = UINT64_C(1) << 32;
constexpr size_t UNKNOWN_SLOT = MAX_SLOTS;

/* The SIM_TRANSMIT_APDU_CHANNEL request that carries a command of TransApdu. */
typedef struct {
    uint32_t serial;
    uint32_t response_line_number; /* 0 until RILJ has logged its response */
    bool has_failed;
} Transmission;

typedef struct {
    uint32_t selected;
    Transmission transmissions[MAX_SLOTS + 1]; /* by slot */
} Android;

/* Other builds print none, or `*******`, or an array's address such as `[B@5d3a1f`. */
static const char *find_payload(const char *text)
{
    const char *at = scan_after(text, "sw1:") ? scan_after(text, "payload:") : nullptr;

    return at && *at != '*' && !g_str_has_prefix(at, "[b@") ? at : nullptr;
}

static bool is_esim_answer(const char *text)
{
    return scan_after(text, "response: iccioresult") != nullptr;
}

static Evidence recognise(const Line *line)
{
    const char *text = line->text;
    uint32_t serial;
    const char *request = ril_find_request(text, &serial);
    const char *answer = ril_find_response(text, &serial);

    if ((answer || is_esim_answer(text)) && find_payload(text))
        return EVIDENCE_EXCHANGE;
    return (request && scan_after(request, "sim_")) || (answer && scan_after(answer, "sim_")) ||
                   scan_after(text, "send: apducommand(")
               ? EVIDENCE_HINT
               : EVIDENCE_NONE;
}

/* Returns the line's slot. The first slot has no name, since some lines give none. */
static uint32_t choose_slot(Log *log)
{
    const char *at = strrchr(log->line.text, '[');
    const char *name = at ? ++at : nullptr;
    uint32_t slot = 0;

    if (at && (scan_word(&at, "phone") || scan_word(&at, "sub")) && scan_number(&at, 10, &slot) &&
        slot > 0)
        log_choose_card(log, name, (size_t)(at - name));
    else
        log_choose_card(log, "", 0);
    return slot;
}

/* `labels` are those of CLA, INS, P1, P2, P3 and the data. A P3 of -1 means that there is none. */
static Request *read_apdu(Log *log, uint64_t key, const char *text, const char *const *labels)
{
    uint8_t header[SL_HEADER_SIZE];
    size_t length = 0;
    uint32_t value;

    while (length < sizeof(header) && scan_labelled(text, labels[length], 10, &value) &&
           value <= UINT8_MAX)
        header[length++] = (uint8_t)value;
    if (length < sizeof(header) - 1)
        return nullptr;

    Request *request = request_open(log, key);
    request_add(request, (SlBytes){header, length});
    request_add_run(log, request, scan_after(text, labels[SL_HEADER_SIZE]));
    return request;
}

static bool read_esim_command(Log *log, Android *android, const char *text)
{
    static const char *const labels[] = {"cla=", "ins=", "p1=", "p2=", "p3=", "cmd="};
    Request *request = read_apdu(log, ESIM_KEY + UNKNOWN_SLOT, text, labels);
    uint32_t channel;

    if (!request)
        return false;
    android->transmissions[UNKNOWN_SLOT] = (Transmission){};
    if (scan_labelled(text, "channel=", 10, &channel))
        request_replace_channel_nibble(request, channel);
    request_aim_at_isd_r(request, &android->selected);
    return true;
}

/* Returns false if RILJ's request has another channel or INS, and so is another client's. */
static bool carries_command(const char *text, const Request *request)
{
    const SlHeader *header = (const void *)request->bytes->data;
    uint32_t channel, ins;

    return !scan_labelled(text, "channel =", 10, &channel) ||
           !scan_labelled(text, "ins =", 10, &ins) ||
           (ins == header->ins &&
            (channel >= SL_CHANNELS || channel == sl_channel_of(header->cla)));
}

/* Moves the pending command of TransApdu to the slot of this line. */
static void read_transmission(Log *log, Android *android, uint32_t serial, uint32_t slot)
{
    Request *request = request_find(log, ESIM_KEY + UNKNOWN_SLOT);

    if (!request || !carries_command(log->line.text, request)) {
        skipped_commands_add(&log->skipped, log->line.number);
        return;
    }
    slot = MIN(slot, MAX_SLOTS - 1);

    Request *previous = request_find(log, ESIM_KEY + slot);
    if (previous)
        request_close(log, previous);
    request->key = ESIM_KEY + slot;
    request->sender = log->sender;
    android->transmissions[slot] = (Transmission){.serial = serial};
}

static bool has_ril_error(const char *response)
{
    return scan_after(response, "error") && !scan_after(response, "sw1:");
}

static void read_transmission_result(Log *log, Android *android, uint32_t serial, const char *text)
{
    for (size_t slot = 0; slot < MAX_SLOTS; slot++) {
        Transmission *transmission = &android->transmissions[slot];

        if (transmission->serial == serial && !transmission->response_line_number)
            *transmission = (Transmission){serial, log->line.number, has_ril_error(text)};
    }
}

/* Returns the slot that TransApdu's next result is for: the first that RILJ has completed, or else
 * the one with the oldest request. */
static size_t find_completed_slot(const Log *log, const Android *android)
{
    size_t first_slot = UNKNOWN_SLOT;
    uint64_t first_order = UINT64_MAX;

    for (size_t slot = 0; slot <= UNKNOWN_SLOT; slot++) {
        const Request *request = request_find(log, ESIM_KEY + slot);
        uint64_t order = android->transmissions[slot].response_line_number;

        if (request && order == 0)
            order = (uint64_t)UINT32_MAX + request->frames[0];
        if (request && order < first_order) {
            first_order = order;
            first_slot = slot;
        }
    }
    return first_slot;
}

static bool read_answer(Log *log, uint64_t key, const char *text)
{
    Request *request = request_find(log, key);
    const char *payload = find_payload(text);
    uint32_t sw1, sw2, code;

    if (!request)
        return false;
    if (payload && scan_labelled(text, "sw1:", 16, &sw1) && scan_labelled(text, "sw2:", 16, &sw2)) {
        request_answer(log, key);
        request_add_run(log, request, g_str_has_prefix(payload, "error") ? nullptr : payload);
        request_add_status(log, request, sw1, sw2);
    } else if (key < ESIM_KEY && has_ril_error(text)) {
        g_autofree char *cause = scan_labelled(text, "error", 10, &code)
                                     ? g_strdup_printf("the modem returned RIL error %u", code)
                                     : g_strdup("the modem returned a RIL error");

        request_refuse(log, request, cause, true);
        return true;
    }
    request_close(log, request);
    return true;
}

/* Returns the name of an ES10c function that makes the modem reset the card, or nullptr. */
static const char *get_resetting_function(const Request *request)
{
    const uint8_t *bytes = request->bytes->data;

    if (request->bytes->len < SL_HEADER_SIZE + 2 ||
        bytes[offsetof(SlHeader, ins)] != SL_INS_STORE_DATA)
        return nullptr;
    switch (sl_big_endian(bytes + SL_HEADER_SIZE, 2)) {
    case 0xbf31:
        return "EnableProfile";
    case 0xbf32:
        return "DisableProfile";
    case 0xbf34:
        return "eUICCMemoryReset";
    default:
        return nullptr;
    }
}

/*
 * The framework logs 6F00 in place of any RIL error. For a function that resets the card, it
 * expects that error and treats it as success (EuiccPort.java).
 */
static void read_synthesised_status(Log *log, Request *request)
{
    const char *function = get_resetting_function(request);

    if (!function) {
        request_refuse(log, request, "the modem returned a RIL error, which Android logs as 6F00",
                       true);
        return;
    }

    g_autofree char *text = g_strdup_printf(
        "is %s, whose result is not in the log: the modem returned no response, as is usual when "
        "it resets the card",
        function);
    log_notice(log, request->frames[0], text);
    log->unanswered_count++;
    request->is_open = false;
    log->sender = request->sender;
    log_invalidate_card(log);
}

static bool read_esim_result(Log *log, Android *android, const char *text)
{
    size_t slot = find_completed_slot(log, android);
    Request *request = request_find(log, ESIM_KEY + slot);
    uint32_t sw1, sw2;

    if (request && android->transmissions[slot].has_failed &&
        scan_labelled(text, "sw1:", 16, &sw1) && scan_labelled(text, "sw2:", 16, &sw2) &&
        (sw1 << 8 | sw2) == SW_SYNTHESISED) {
        read_synthesised_status(log, request);
        return true;
    }
    return read_answer(log, ESIM_KEY + slot, text);
}

static bool is_esim_error(const char *text)
{
    return strstr(text, "transapdu") &&
           (scan_after(text, "empty response") || scan_after(text, "commandexception"));
}

static bool read_request(Log *log, uint32_t serial, const char *text)
{
    static const char *const labels[] = {"cla =", "ins =", "p1 =", "p2 =", "p3 =", "data ="};
    FileAccess access;

    if (ril_parse_file_access(text, &access))
        return log_file_access(log, serial, &access) != nullptr;
    return scan_after(text, "sim_transmit_apdu_basic") && read_apdu(log, serial, text, labels);
}

static bool read_line(Log *log, void *state)
{
    Android *android = state;
    const char *text = log->line.text, *at;
    uint32_t slot = choose_slot(log), serial;
    bool is_transmission = scan_after(text, "sim_transmit_apdu_channel") != nullptr;

    if (ril_is_state_change(text))
        log_invalidate_card(log);
    else if (is_transmission && ril_find_request(text, &serial))
        read_transmission(log, android, serial, slot);
    else if (is_transmission && (at = ril_find_response(text, &serial)))
        read_transmission_result(log, android, serial, at);
    else if ((at = ril_find_response(text, &serial)))
        return scan_after(at, "sim_") && read_answer(log, serial, at);
    else if ((at = ril_find_request(text, &serial)))
        return read_request(log, serial, at);
    else if ((at = scan_after(text, "send: apducommand(")))
        return read_esim_command(log, android, at);
    else if (is_esim_error(text))
        android->transmissions[find_completed_slot(log, android)].has_failed = true;
    else
        return is_esim_answer(text) && read_esim_result(log, android, text);
    return true;
}

const LogForm android_form = {
    .name = "android",
    .refusal = "Android's radio log without the card's data, which only a recent userdebug or eng "
               "build writes; use such a build, or put the card into a modem, a card reader or a "
               "SIMtrace",
    .needs_exchange = true,
    .misses_traffic = true,
    .recognise = recognise,
    .state_size = sizeof(Android),
    .read = read_line,
};
