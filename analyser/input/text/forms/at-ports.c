/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * ModemManager and oFono log each read from a port, with its line ends spelt out:
 *
 *     <dbg> [modem0/ttyUSB2/at] <-- '<CR><LF>+CRSM: 144,0,"0809'
 *     ofonod[1]: Aux: < \r\n+CRSM: 144,0,"0809
 *
 * Other logs have a whole AT line after some prefix, which needs no unwrapping.
 */
#include "input/text/forms/at-ports.h"

#include "input/text/lines.h"

typedef struct {
    const char *text;
    size_t length;
    bool is_received;
    bool is_modem_manager;
    const char *name; /* of the port, or nullptr */
    size_t name_length;
} Transfer;

static void name_port(Transfer *transfer, const char *text, const char *end)
{
    while (end > text && strchr(" :])", end[-1]))
        end--;
    for (transfer->name = end; transfer->name > text && !strchr(" [(", transfer->name[-1]);)
        transfer->name--;
    transfer->name_length = (size_t)(end - transfer->name);
}

static Transfer unwrap(const char *text)
{
    Transfer transfer = {.text = text};
    const char *marker;

    if ((marker = strstr(text, "--> '")) || (marker = strstr(text, "<-- '"))) {
        const char *end = strrchr(marker, '\'');

        transfer.text = marker + strlen("--> '");
        transfer.length =
            end < transfer.text ? strlen(transfer.text) : (size_t)(end - transfer.text);
        transfer.is_received = marker[0] == '<';
        transfer.is_modem_manager = true;
        name_port(&transfer, text, marker);
        return transfer;
    }
    if ((marker = strstr(text, ": > ")) || (marker = strstr(text, ": < "))) {
        transfer.text = marker + strlen(": > ");
        transfer.is_received = marker[2] == '<';
        if (g_strstr_len(text, marker - text, "ofono"))
            name_port(&transfer, text, marker);
    }
    transfer.length = strlen(transfer.text);
    return transfer;
}

bool at_is_piece(const char *text)
{
    Transfer transfer = unwrap(text);

    return transfer.is_received && transfer.name;
}

/* Past the limit, further ports share the first. */
static size_t find_port(AtPorts *ports, const Transfer *transfer)
{
    char name[sizeof(ports->ports[0].name)] = "";

    if (transfer->name)
        memcpy(name, transfer->name, MIN(transfer->name_length, sizeof(name) - 1));
    for (size_t i = 1; name[0] && i < MAX_AT_PORTS; i++) {
        AtPort *port = &ports->ports[i];

        if (!port->name[0]) {
            memcpy(port->name, name, sizeof(name));
            if (transfer->is_modem_manager)
                memcpy(port->card, name, MIN(strcspn(name, "/"), sizeof(port->card) - 1));
        }
        if (strcmp(port->name, name) == 0)
            return i;
    }
    return 0;
}

/* The size of the line end that is spelt out at `at`, or 0. */
static size_t line_end_at(const char *at)
{
    if (at[0] == '\\')
        return at[1] == 'r' || at[1] == 'n' ? 2 : 0;
    return at[0] == '<' && (strncmp(at, "<cr>", 4) == 0 || strncmp(at, "<lf>", 4) == 0) ? 4 : 0;
}

static bool end_line(AtPorts *ports, size_t index)
{
    AtPort *port = &ports->ports[index];
    bool is_taken =
        port->unfinished->len > 0 && ports->take(index, port->unfinished->str, ports->user_data);

    g_string_truncate(port->unfinished, 0);
    return is_taken;
}

bool at_ports_read(AtPorts *ports, const char *text)
{
    Transfer transfer = unwrap(text);
    size_t index = find_port(ports, &transfer);
    AtPort *port = &ports->ports[index];
    const char *at = transfer.text, *end = at + transfer.length, *start;
    bool is_taken = false;

    if (!port->unfinished)
        port->unfinished = g_string_new(nullptr);
    port->logs_each_read |=
        transfer.is_received && (transfer.is_modem_manager || line_end_at(transfer.text));

    bool is_piece = transfer.is_received && port->logs_each_read;
    if (!is_piece)
        end_line(ports, index);

    for (start = at; at < end;) {
        size_t size = line_end_at(at);

        if (size > 0) {
            sl_append_len(port->unfinished, start, (size_t)(at - start));
            is_taken |= end_line(ports, index);
            start = at + size;
        }
        at += MAX(size, 1);
    }
    sl_append_len(port->unfinished, start, (size_t)(end - start));

    if (is_piece && port->unfinished->len > 0 && port->unfinished->len <= MAX_LINE_LENGTH)
        return true;
    return end_line(ports, index) || is_taken;
}

void at_ports_finish(AtPorts *ports)
{
    for (size_t i = 0; i < MAX_AT_PORTS; i++) {
        if (ports->ports[i].unfinished) {
            end_line(ports, i);
            g_string_free(ports->ports[i].unfinished, TRUE);
        }
    }
}
