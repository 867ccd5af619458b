/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The pcap format, through libpcap. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): for fopencookie() */
#include <pcap/pcap.h>
#include <stdio.h>
#include <stdio_ext.h>

#include "input/capture/capture.h"
#include "trouble.h"

bool is_pcap(SlBytes magic)
{
    static const char *const magics[] = {"a1b2c3d4", "d4c3b2a1", "a1b23c4d",
                                         "4d3cb2a1", "a1b2cd34", "34cdb2a1"};

    for (size_t i = 0; i < G_N_ELEMENTS(magics); i++)
        if (sl_bytes_match(magic, magics[i]))
            return true;
    return false;
}

static ssize_t read_from_stream(void *stream, char *into, size_t room)
{
    SlBytes bytes = stream_peek(stream, 1);
    size_t count = MIN(bytes.length, room);

    memcpy(into, bytes.data, count);
    stream_skip(stream, count);
    return (ssize_t)count;
}

static bool read_frames(pcap_t *pcap, Capture *capture, GError **error)
{
    struct pcap_pkthdr *header;
    const u_char *data;
    int result;

    while ((result = pcap_next_ex(pcap, &header, &data)) == 1) {
        /* The seconds are unsigned in the file, but libpcap 1.10.3 sign-extends them. */
        int64_t time = capture_time((uint32_t)header->ts.tv_sec, header->ts.tv_usec);

        if (!capture_take(capture, pcap_datalink(pcap), time, (SlBytes){data, header->caplen},
                          header->len))
            return true;
    }
    if (result == PCAP_ERROR_BREAK)
        return true;
    if (feof(pcap_file(pcap)))
        return trouble(error, "the capture is cut short in frame %u", capture->frame_count + 1);
    return trouble(error, "the capture is damaged at frame %u: %s", capture->frame_count + 1,
                   pcap_geterr(pcap));
}

bool read_pcap(Stream *stream, Capture *capture, GError **error)
{
    char message[PCAP_ERRBUF_SIZE];
    FILE *file = fopencookie(stream, "r", (cookie_io_functions_t){.read = read_from_stream});

    if (!file)
        return trouble(error, "there is no memory left");
    __fsetlocking(file, FSETLOCKING_BYCALLER);

    pcap_t *pcap =
        pcap_fopen_offline_with_tstamp_precision(file, PCAP_TSTAMP_PRECISION_NANO, message);
    if (!pcap) {
        trouble(error, "%s", feof(file) ? "the capture is cut short in its header" : message);
        fclose(file);
        return false;
    }

    bool whole = read_frames(pcap, capture, error);
    pcap_close(pcap);
    return whole;
}
