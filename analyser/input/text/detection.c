/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/text/detection.h"

#include "input/text/request.h"

constexpr uint32_t EXCHANGES_TO_DECIDE = 16;
constexpr size_t MAX_BUFFER_SIZE = (size_t)4 * 1024 * 1024;

typedef struct {
    uint32_t number;
    bool is_cut;
    size_t offset; /* in the detector's `text` */
} BufferedLine;

/* The result of reading the buffered lines in one format. */
typedef struct {
    uint32_t valid_count;
    uint32_t invalid_count;
    bool has_only_refusals;
} Trial;

void detector_init(Detector *self)
{
    *self = (Detector){
        .lines = g_array_new(FALSE, FALSE, sizeof(BufferedLine)),
        .text = g_string_new(nullptr),
        .bytes = g_byte_array_new(),
        .exchange_threshold = EXCHANGES_TO_DECIDE,
    };
}

void detector_clear(Detector *self)
{
    if (self->lines) {
        g_array_unref(self->lines);
        g_string_free(self->text, TRUE);
        g_byte_array_unref(self->bytes);
    }
}

Line detector_get_line(const Detector *self, size_t index)
{
    const BufferedLine *line = &g_array_index(self->lines, BufferedLine, index);

    return (Line){self->text->str + line->offset, line->number, line->is_cut, self->bytes};
}

void detector_discard_lines(Detector *self)
{
    g_array_set_size(self->lines, 0);
    g_string_truncate(self->text, 0);
}

/* A carrier logs each response first, so it would be one ahead of the format that it carries. */
static uint64_t compute_score(size_t index, uint32_t exchange_count)
{
    return (uint64_t)exchange_count * (log_forms[index]->is_carrier ? 1 : 2);
}

/* Returns an index in `log_forms`, or FORM_COUNT. */
static size_t find_leader(const Detector *self)
{
    const uint32_t *counts = self->exchange_counts;
    size_t leader = 0;

    for (size_t i = 1; i < FORM_COUNT; i++)
        if (compute_score(i, counts[i]) > compute_score(leader, counts[leader]))
            leader = i;
    if (counts[leader] == 0)
        while (leader < FORM_COUNT && !self->has_hint[leader])
            leader++;
    return leader;
}

const LogForm *detector_get_leader(const Detector *self)
{
    size_t leader = find_leader(self);

    return leader < FORM_COUNT ? log_forms[leader] : nullptr;
}

static bool can_read(const Detector *self, size_t index)
{
    return log_forms[index]->read &&
           (self->exchange_counts[index] > 0 || !log_forms[index]->needs_exchange);
}

bool detector_has_candidate(const Detector *self)
{
    size_t leader = find_leader(self);

    return leader < FORM_COUNT && can_read(self, leader);
}

static bool is_valid_command(const SlPacket *packet)
{
    SlBytes payload = packet->payload;
    SlApdu apdu;

    if (packet->damage)
        return false;
    if (packet->command_length == 0)
        return is_whole_exchange(payload);
    return payload.length >= packet->command_length + SL_STATUS_SIZE &&
           ends_in_status_word(payload) &&
           sl_apdu_parse_command((SlBytes){payload.data, packet->command_length}, &apdu);
}

static bool count_packet(const SlPacket *packet, void *user_data)
{
    Trial *trial = user_data;

    if (packet->kind == SL_PACKET_APDU)
        ++*(is_valid_command(packet) ? &trial->valid_count : &trial->invalid_count);
    return true;
}

static Trial run_trial(const Detector *self, const LogForm *form)
{
    Trial trial = {};
    const PacketSink sink = {.take = count_packet, .user_data = &trial};
    g_autoptr(GPtrArray) requests = requests_new();
    g_autofree void *state = g_malloc0(form->state_size);
    Log log = {.sink = &sink, .misses_traffic = form->misses_traffic, .requests = requests};

    for (size_t i = 0; i < self->lines->len && !log.error; i++) {
        Line line = detector_get_line(self, i);

        log_set_line(&log, &line);
        form->read(&log, state);
    }
    log_form_finish(form, &log, state);
    g_clear_error(&log.error);
    trial.has_only_refusals = log.refusals.count > 0 && log.unanswered_count == 0;
    return trial;
}

Detection detector_choose_form(Detector *self)
{
    size_t leader = find_leader(self);
    Trial trials[FORM_COUNT] = {};

    if (leader == FORM_COUNT || !log_forms[leader]->read)
        return (Detection){};
    for (size_t i = 0; i < FORM_COUNT; i++) {
        if (i == leader || (self->has_hint[i] && can_read(self, i)))
            trials[i] = run_trial(self, log_forms[i]);
        self->has_only_damage[i] = self->exchange_counts[i] > 0 && trials[i].valid_count == 0 &&
                                   trials[i].invalid_count > 0;
    }

    size_t best = leader;
    if (trials[leader].valid_count <= trials[leader].invalid_count)
        for (size_t i = 0; i < FORM_COUNT; i++)
            if (compute_score(i, trials[i].valid_count) >
                compute_score(best, trials[best].valid_count))
                best = i;
    if (!can_read(self, best) && !trials[best].has_only_refusals)
        return (Detection){};
    return (Detection){log_forms[best], best != leader || self->exchange_counts[best] > 0,
                       trials[best].valid_count > 0};
}

bool detector_add_evidence(Detector *self, const Line *line)
{
    for (size_t i = 0; i < FORM_COUNT; i++) {
        Evidence evidence = log_forms[i]->recognise(line);

        self->has_hint[i] |= evidence != EVIDENCE_NONE;
        self->exchange_counts[i] += evidence == EVIDENCE_EXCHANGE;
    }
    return find_leader(self) < FORM_COUNT;
}

bool detector_buffer_line(Detector *self, const Line *line)
{
    BufferedLine buffered = {line->number, line->is_cut, self->text->len};
    size_t leader = find_leader(self);

    g_array_append_val(self->lines, buffered);
    sl_append_len(self->text, line->text, strlen(line->text) + 1);
    if (self->text->len + self->lines->len * sizeof(buffered) > MAX_BUFFER_SIZE)
        return true;
    if (leader == FORM_COUNT || self->exchange_counts[leader] < self->exchange_threshold)
        return false;

    /* Doubling keeps the total cost of the trials linear. */
    self->exchange_threshold = 2 * MIN(self->exchange_counts[leader], UINT32_MAX / 2);
    return detector_choose_form(self).has_valid_commands;
}
