/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/text/log.h"

#define MAX_NOTICES 100
#define MAX_PREFIX_LENGTH 120

static const char unreadable[] = "its line cannot be read";

void log_set_line(Log *log, const Line *line)
{
    log->line = *line;
    log->has_time = false;
}

int64_t log_time(Log *log)
{
    if (!log->has_time)
        log_set_time(log, clock_read(&log->clock, log->line.text, MAX_PREFIX_LENGTH));
    return log->time;
}

void log_set_time(Log *log, int64_t time)
{
    log->time = time;
    log->has_time = true;
}

void log_choose_card(Log *log, const char *name, size_t length)
{
    log->sender = (SlSender){0};
    for (size_t i = 0; i < MIN(length, sizeof(log->sender.address) - 1); i++)
        log->sender.address[i] =
            (uint8_t)(g_ascii_isalnum(name[i]) || name[i] == ':' ? g_ascii_toupper(name[i]) : '.');
}

static void emit_packet(Log *log, const SlPacket *packet)
{
    log->is_stopped = log->is_stopped || !log->sink->take(packet, log->sink->user_data);
}

static void hand_over(Log *log, SlPacket *packet)
{
    if (discontinuities_consume(&log->discontinuities, packet))
        emit_packet(log, &(SlPacket){SL_PACKET_DISCONTINUITY, .frame = packet->frame,
                                     .time = packet->time, .sender = packet->sender,
                                     .misses_traffic = log->misses_traffic});
    packet->misses_traffic = log->misses_traffic;
    log->given_count++;
    log->unreadable_count += packet->damage == unreadable;
    log->command_count += packet->kind == SL_PACKET_APDU && !packet->damage;
    skipped_commands_exclude(&log->skipped, packet->payload);
    emit_packet(log, packet);
}

void log_invalidate_card(Log *log)
{
    discontinuities_add(&log->discontinuities, &log->sender, log->line.number);
}

void log_invalidate_all_cards(Log *log)
{
    log_invalidate_card(log);
    discontinuities_add_to_all(&log->discontinuities, log->line.number);
}

void log_count_refusal(Log *log, const char *cause)
{
    if (log->refusals.count++ == 0) {
        log->refusals.first_line_number = log->line.number;
        g_strlcpy(log->refusals.first_cause, cause, sizeof(log->refusals.first_cause));
    }
}

void log_flush_reset(Log *log)
{
    if (log->reset.frame)
        hand_over(log, &log->reset);
    log->reset.frame = 0;
}

void log_give(Log *log, SlPacket *packet)
{
    log_flush_reset(log);
    hand_over(log, packet);
}

void log_notice(Log *log, uint32_t line_number, const char *text)
{
    if (log->notice_count < MAX_NOTICES && !log->is_stopped)
        SINK_NOTIFY(log->sink, report_notice, "%s: line %u %s%s", log->name, line_number, text,
                    ++log->notice_count == MAX_NOTICES ? "; further ones are not listed here" : "");
}

const char *log_unreadable(Log *log)
{
    log_notice(log, log->line.number, "looks like traffic but cannot be read as bytes");
    return unreadable;
}
