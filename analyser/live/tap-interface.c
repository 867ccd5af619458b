/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "input/capture/link.h"
#include "live/tap.h"

/* Immediate mode would spend a whole snapshot length of the buffer on each packet. */
#define BATCH_MILLISECONDS 10

typedef struct {
    Tap tap;
    pcap_t *pcap;
} InterfaceTap;

static bool read_frame(Tap *tap, Frame *frame, GError **error)
{
    pcap_t *pcap = ((InterfaceTap *)tap)->pcap;
    struct pcap_pkthdr *header;
    int result = pcap_next_ex(pcap, &header, &frame->data);

    if (result == 1)
        frame->header = *header;
    else
        frame->data = nullptr;
    return result >= 0 || trouble(error, "cannot capture on %s: %s", tap->name, pcap_geterr(pcap));
}

static unsigned count_drops(Tap *tap)
{
    struct pcap_stat figures;

    return pcap_stats(((InterfaceTap *)tap)->pcap, &figures) == 0 ? figures.ps_drop : 0;
}

static void close_interface(Tap *tap)
{
    g_clear_pointer(&((InterfaceTap *)tap)->pcap, pcap_close);
}

static bool set_filter(pcap_t *pcap, uint16_t port)
{
    g_autofree char *filter = g_strdup_printf("udp port %u", port);
    struct bpf_program program;

    if (pcap_compile(pcap, &program, filter, 1, PCAP_NETMASK_UNKNOWN) != 0)
        return false;

    bool is_set = pcap_setfilter(pcap, &program) == 0;
    pcap_freecode(&program);
    return is_set;
}

static bool activate(pcap_t *pcap, uint16_t port, GError **error)
{
    char reason[PCAP_ERRBUF_SIZE];
    Datagram unused = {0};

    if (pcap_set_snaplen(pcap, TAP_MAX_FRAME) != 0 ||
        pcap_set_timeout(pcap, BATCH_MILLISECONDS) != 0 ||
        pcap_set_buffer_size(pcap, TAP_BUFFER_SIZE) != 0)
        return trouble(error, "libpcap refuses the settings of the capture");

    int status = pcap_activate(pcap);
    if (status == PCAP_ERROR_PERM_DENIED)
        return trouble(error, "no permission; that takes root or CAP_NET_RAW, "
                              "while listening without -i takes neither");
    if (status < 0)
        return trouble(error, "%s",
                       status == PCAP_ERROR ? pcap_geterr(pcap) : pcap_statustostr(status));
    if (link_find_datagram(pcap_datalink(pcap), (SlBytes){0}, &unused) == TRAFFIC_OTHER_LINK)
        return trouble(error, "simlens cannot read its link type, %s",
                       pcap_datalink_val_to_description_or_dlt(pcap_datalink(pcap)));
    if (!set_filter(pcap, port))
        return trouble(error, "%s", pcap_geterr(pcap));
    return pcap_setnonblock(pcap, 1, reason) == 0 || trouble(error, "%s", reason);
}

Tap *tap_open_interface(const char *name, uint16_t port, GError **error)
{
    InterfaceTap *self = g_new0(InterfaceTap, 1);
    g_autoptr(Tap) tap = &self->tap;
    char reason[PCAP_ERRBUF_SIZE];

    *tap = (Tap){.name = g_strdup_printf("%s, UDP port %u", name, port),
                 .latency = 10 * BATCH_MILLISECONDS,
                 .read = read_frame,
                 .count_drops = count_drops,
                 .close = close_interface};
    self->pcap = pcap_create(name, reason);
    if (!(self->pcap ? activate(self->pcap, port, error) : trouble(error, "%s", reason))) {
        g_prefix_error(error, "cannot capture on %s: ", name);
        return nullptr;
    }
    tap->descriptor = pcap_get_selectable_fd(self->pcap);
    tap->link_type = pcap_datalink(self->pcap);
    return g_steal_pointer(&tap);
}
