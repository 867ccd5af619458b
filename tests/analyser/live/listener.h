/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Running `live`, and sending to it, over loopback and on free ports. */
#pragma once

#include <arpa/inet.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/run.h"

#define SAMPLE "$TRACES/usim-start-up.pcapng"
#define ANY_PORT "--listen 127.0.0.1:0 "
#define LISTENING "listening on "
#define SIM "\2\4\4\0\0\0\0\0\0\0\0\0\0\0\0\0"
#define RADIO "\2\4\1\0\0\0\0\0\0\0\0\0\0\0\0\0"
#define STATUS SIM "\x80\xf2\0\x0c\0\x90\0"
#define SELECT_THAT_WAITS SIM "\0\xa4\0\4\2\x3f\0\x61\x10"
#define SEND(from, port, literal) send_bytes(from, port, literal, sizeof(literal) - 1)

typedef struct {
    GPid pid;
    FILE *out;
    FILE *err;
    GString *said;
    char address[64];
    uint16_t port;
} Live;

bool read_until(FILE *file, const char *wanted, GString *text);

/* Returns once it listens, or has ended; then the address is empty. */
Live start_after(const char *prelude, const char *options);

Live start(const char *options);

/* With signal 0 it has to end by itself. */
TestRun finish(Live *live, int signal_number);

void assert_ends(Live *live, int signal_number, int status, const char *message);

void await_output(const Live *live, const char *wanted);

/* The sniffer binds its target with SO_REUSEADDR, ignores a failure, and never reads. */
int bind_port(uint16_t *port, int like_the_sniffer);

int new_sender(void);

/* The sniffer's other socket, from which it sends. */
int connect_to(uint16_t port);

void send_bytes(int from, uint16_t port, const char *bytes, size_t length);

void replay(const char *trace, const char *options, const char *address);

/* For one that was started with --json -w saved. */
void assert_hears(Live *live, const char *trace, const char *pace);
