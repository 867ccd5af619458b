/* SPDX-License-Identifier: GPL-2.0-or-later */
/* DNS, TLS and HTTP on data channels, and how their pieces are joined. */
#include "commands/streams/framing.h"
#include "streams/traffic.h"

#define SOUND " | fault=null | finding!=message_malformed"
#define SENDS(text) " => summary=SEND DATA on channel 1: " text SOUND
#define GIVES_SOME(text, left) \
    " => summary=RECEIVE DATA: command performed successfully, " text ", " left " bytes left" SOUND
#define GIVES(text) GIVES_SOME(text, "0")
#define ONLY_BYTES " => ~'channel_data' | !~dns_messages | !~tls_records | !~http_messages" SOUND
#define NO_FINDING " | findings=[]"

#define DNS "atr" OPEN(UDP_53)
#define TCP "atr" OPEN(TCP_443)
#define ASKS_FOR_A "DNS query for eim.example (A)"
#define HAS_ADDRESS "DNS answer for eim.example (A): 192.0.2.10"

/* RESOLVED in two pieces, and a fatal alert likewise. */
#define FIRST_HALF RESPONSE("0", "01", A) "c00c 0001"
#define SECOND_HALF "0001 0000012c 0004 c000020a"
#define ALERT_BEGINS RECEIVE_SOME("150303 0002", "02")
#define ALERT_ENDS "0228"

#define ENDS_QUERY(label)                       \
    STORED("1234 0100 0001 00*6 ('" label "')") \
    SEND("('example') 00" A) SENDS("DNS query for " label ".example (A)") TAKEN

// clang-format off
static const TestScript scripts[] = {
    {"dns/query-and-answer",
     DNS SEND(QUERY(A)) SENDS(ASKS_FOR_A)
     " | ~'dns_messages':[{'id':4660,'response':false,'name':'eim.example','type':'A'}]" TAKEN
     RECEIVE(RESOLVED) GIVES(HAS_ADDRESS) NO_FINDING
     " | ~'answers':[{'name':'eim.example','type':'A','ttl':300,'address':'192.0.2.10'}]"},
    {"dns/alias",
     DNS RECEIVE(RESPONSE("0", "02", AAAA) RECORD("c00c", "0005 0001", "('lb') c010")
                 RECORD("c029", AAAA, "20010db8 00*11 01"))
     GIVES("DNS answer for eim.example (AAAA): 2001:db8::1 (of 2 records)")
     " | ~'target':'lb.example' | ~'name':'lb.example','type':'AAAA'"},
    {"dns/service",
     DNS RECEIVE(RESPONSE("0", "01", "0021 0001") RECORD("c00c", "0021 0001", "0001 0002 01bb c010"))
     GIVES("DNS answer for eim.example (SRV): SRV example port 443")},
    {"dns/no-such-name",
     DNS RECEIVE(NO_SUCH_NAME) GIVES("DNS answer for eim.example (A): no such name")
     " | finding=dns_lookup_failed"},
    {"dns/no-record",
     DNS RECEIVE(RESPONSE("0", "00", AAAA)) GIVES("DNS answer for eim.example (AAAA): no record") NO_FINDING
     RECEIVE(RESPONSE("0", "00", A)) " => ~A DNS look-up fails: no address."},
    {"dns/truncated",
     DNS RECEIVE("1234 8380 0001 0000 0000 0000" NAME A)
     GIVES("DNS answer for eim.example (A) (truncated)") NO_FINDING},
    {"dns/a-header-alone-needs-port-53",
     DNS RECEIVE("1234 8185 00*8") GIVES("DNS answer: refused") " | finding=dns_lookup_failed"
     CLOSE OPEN(UDP_5000) RECEIVE("1234 8185 00*8") ONLY_BYTES NO_FINDING
     RECEIVE(RESOLVED) GIVES(HAS_ADDRESS)},
    {"dns/odd-bytes-in-a-name",
     DNS SEND("1234 0100 0001 00*6 (1b 'a.b' ff) 00" A) SENDS("DNS query for \\\\027a\\\\046b\\\\255 (A)")},
    {"dns/pointers-that-loop",
     DNS RECEIVE(RESPONSE("0", "01", A) RECORD("c01d", A, "c000020a")) ONLY_BYTES
     RECEIVE(RESPONSE("0", "01", A) RECORD("('a') c01d", A, "c000020a")) ONLY_BYTES
     RECEIVE(RESPONSE("0", "01", A) RECORD("c00c", "0005 0001", "c029")) " => ~'undecoded':['c029']" SOUND},
    {"dns/the-same-end-after-another-beginning",
     DNS ENDS_QUERY("eim") ENDS_QUERY("eim") ENDS_QUERY("eim") ENDS_QUERY("ota")},
    {"dns/stored-and-then-sent",
     DNS STORED("1234 0100 0001") STORED("00*6 ('eim')") SEND("('example') 00" A) SENDS(ASKS_FOR_A)},
    {"dns/received-in-pieces",
     DNS RECEIVE_SOME(FIRST_HALF, "0c") GIVES_SOME("DNS answer for eim.example (A) (incomplete)", "12")
     RECEIVE(SECOND_HALF) GIVES(HAS_ADDRESS)},
    {"dns/datagrams-are-not-joined", DNS RECEIVE(FIRST_HALF) ONLY_BYTES RECEIVE(SECOND_HALF) ONLY_BYTES},
    {"dns/over-tcp",
     "atr" OPEN(TCP_53) SEND("[" QUERY(A) "] [" QUERY(AAAA) "]")
     SENDS(ASKS_FOR_A "; DNS query for eim.example (AAAA)") TAKEN
     RECEIVE("002d") ONLY_BYTES RECEIVE(FIRST_HALF) RECEIVE(SECOND_HALF) GIVES(HAS_ADDRESS)},

    {"tls/handshake-with-psk",
     TCP SEND(CLIENT_HELLO) SENDS("TLS ClientHello for eim.example") TAKEN
     RECEIVE(SERVER_HELLO("00a8") TLS("16", MESSAGE("0e", ""))) GIVES("TLS ServerHello; ServerHelloDone")
     " | ~'cipher_suite':168"
     SEND(KEY_EXCHANGE("'card'") CHANGE_CIPHER TLS("16", "00*8 33*32"))
     SENDS("TLS ClientKeyExchange, PSK identity card; ChangeCipherSpec; encrypted handshake") TAKEN
     SEND(TLS("17", "55*40")) SENDS("TLS application data of 40 bytes")},
    {"tls/the-suite-tells-an-identity",
     TCP RECEIVE(SERVER_HELLO("008c")) SEND(KEY_EXCHANGE("8001ff")) " => ~'binary_psk_identity':'8001ff'" TAKEN
     CLOSE OPEN(TCP_443) RECEIVE(SERVER_HELLO("002f")) SEND(KEY_EXCHANGE("'card'")) SENDS("TLS ClientKeyExchange") TAKEN
     CLOSE OPEN(TCP_443) SEND(KEY_EXCHANGE("8001ff")) SENDS("TLS ClientKeyExchange") TAKEN
     SEND(KEY_EXCHANGE("'card'")) " => ~'psk_identity':'card'"},
    {"tls/identity-in-tls-1.3",
     TCP SENT(CHANGE_CIPHER) SEND(TLS("16", HELLO_WITH("0029 [[['card'] 00*4] [(44*32)]]")))
     SENDS("TLS ClientHello, PSK identity card")},
    {"tls/a-message-in-two-records",
     TCP RECEIVE(SERVER_HELLO("c02b") TLS("16", "0b000008 01010101")) GIVES("TLS ServerHello; Certificate")
     RECEIVE(TLS("16", "01010101 0e000000")) GIVES("TLS Certificate continued; ServerHelloDone")},
    {"tls/a-record-in-pieces",
     TCP RECEIVE_SOME("170303 0008 1503", "06") GIVES_SOME("TLS application data of 8 bytes (incomplete)", "6")
     RECEIVE("0300020228 00 1503") GIVES("TLS application data of 8 bytes") NO_FINDING
     RECEIVE("03 0002 0100") GIVES("TLS encrypted alert")},
    {"tls/fatal-alerts",
     TCP RECEIVE(ALERT("0273")) GIVES("TLS fatal alert: unknown PSK identity")
     " | ~The peer ends TLS with a fatal alert: unknown PSK identity."
     SEND(ALERT("0230")) " => ~The card ends TLS with a fatal alert: unknown CA." TAKEN
     SEND(ALERT("0100")) SENDS("TLS warning alert: close notify") NO_FINDING},
    {"tls/an-encrypted-alert-says-nothing",
     TCP RECEIVE(ALERT("0228 77*24")) GIVES("TLS alert") NO_FINDING
     RECEIVE(CHANGE_CIPHER ALERT("0228 77*24")) GIVES("TLS ChangeCipherSpec; encrypted alert") NO_FINDING
     RECEIVE(ALERT("0228")) GIVES("TLS encrypted alert") NO_FINDING},
    {"tls/change-cipher-spec-is-lost",
     TCP SENT(CLIENT_HELLO) SEND(TLS("16", "00*8 33*32")) SENDS("TLS handshake")},
    {"tls/not-on-udp", "atr" OPEN(UDP_5000) RECEIVE(ALERT("0228")) ONLY_BYTES},

    {"http/request-and-response",
     TCP SEND("'POST /a?b HTTP/1.1' 0d0a 'Content-Length: 2' 0d0a0d0a 'hi'") SENDS("HTTP POST /a?b")
     " | ~{'method':'POST','target':'/a?b','version':'HTTP/1.1'}" TAKEN
     RECEIVE("'HTTP/1.1 100' 0a0a 'HTTP/1.1 404 Not Found' 0d0a0d0a") GIVES("HTTP 100; HTTP 404 Not Found")
     " | ~'status_code':404,'reason':'Not Found'"},
    {"http/in-pieces",
     TCP STORE("'GET /lo'") ONLY_BYTES TAKEN STORE("'ng HTTP/1.0' 0d0a 'Ho'") SENDS("HTTP GET /long (incomplete)") TAKEN
     SEND("'st: a' 0d0a0d0a") SENDS("HTTP GET /long") TAKEN
     SEND("'a body'") ONLY_BYTES TAKEN SEND("'GET / HTTP/1.0' 0d0a0d0a") SENDS("HTTP GET /")},
    {"http/other-text", TCP SEND("'GET well soon' 0d0a") ONLY_BYTES TAKEN SEND("'GET /' 1b ' HTTP/1.1' 0a0a") ONLY_BYTES},
    {"http/tls-through-a-proxy",
     TCP SENT("'CONNECT eim.example:443 HTTP/1.1' 0d0a0d0a") SEND(CLIENT_HELLO) SENDS("TLS ClientHello for eim.example")},

    {"join/a-refused-piece-does-not-count",
     TCP SENT("150303") SEND("0002 02") REFUSED SENT("0002 02") SEND("28") SENDS("TLS fatal alert: handshake failure")},
    {"join/channels-are-apart",
     TCP OPEN_AS("2", TCP_443) ALERT_BEGINS ASK_ON("2") GIVE(ALERT_ENDS, "00") ONLY_BYTES
     SEND(ALERT_ENDS) ONLY_BYTES TAKEN RECEIVE(ALERT_ENDS) " => finding=tls_fatal_alert"},
    {"join/a-channel-is-used-again",
     TCP RECEIVE(CHANGE_CIPHER) ALERT_BEGINS OPEN(TCP_443) RECEIVE(ALERT_ENDS) ONLY_BYTES
     RECEIVE(ALERT("0228")) " => finding=tls_fatal_alert"},
    {"join/a-reset", TCP ALERT_BEGINS "\natr" RECEIVE(ALERT_ENDS) ONLY_BYTES},
    {"join/the-trace-begins-late",
     "80f2000c00 9000" GIVE(RESOLVED, "00") GIVES(HAS_ADDRESS) RECEIVE("66*100") ONLY_BYTES
     RECEIVE(TLS("16", "0b 66*39")) GIVES("TLS handshake") RECEIVE(TLS("17", "66*9")) GIVES("TLS application data of 9 bytes")},
    {"join/a-damaged-packet", TCP ALERT_BEGINS "\n8014" RECEIVE(ALERT_ENDS) ONLY_BYTES},
    {"join/a-lost-answer", TCP ALERT_BEGINS ASK_ON("1") RECEIVE(ALERT_ENDS) ONLY_BYTES},
    {"join/a-lost-command", TCP ALERT_BEGINS GIVE("01", "02") RECEIVE(ALERT_ENDS) ONLY_BYTES},
    {"join/the-count-shows-a-loss", TCP RECEIVE_SOME("150303 0002", "20") RECEIVE(ALERT_ENDS) ONLY_BYTES},
    {"join/whole-records-show-a-loss",
     TCP RECEIVE_SOME("160303 0200 66*20", "ff") RECEIVE(ALERT("0228")) GIVES("TLS fatal alert: handshake failure")},
    {"join/the-next-header-shows-a-loss",
     TCP RECEIVE_SOME("150303 0002", "ff") RECEIVE_SOME(ALERT_ENDS "66*20", "ff") ONLY_BYTES
     RECEIVE_SOME("170303 0002", "ff") RECEIVE_SOME(TLS("17", "66*9"), "ff")
     " => ~'length':9 | !~'length':2"},
};
// clang-format on

static void play(gconstpointer script)
{
    g_autofree char *filled = test_fill_lengths(script);

    test_play(filled);
}

/* The longest record is joined; a longer message is given up, and the channel goes on. */
static void test_limit(void)
{
    g_autoptr(GString) script = g_string_new(TCP SENT("170303 4800"));

    for (size_t i = 1; i < 0x4800 / 192; i++)
        g_string_append(script, SENT("66*192"));
    g_string_append(script, SEND("66*192") SENDS("TLS application data of 18432 bytes")
                                TAKEN SEND("170303 4801") ONLY_BYTES TAKEN SENT("'GET /'"));
    for (size_t i = 0; i <= SL_MAX_STREAM_MESSAGE / 192; i++)
        g_string_append(script, SENT("66*192"));
    g_string_append(script, SEND("' HTTP/1.1' 0a0a") ONLY_BYTES TAKEN SEND("'GET / HTTP/1.1' 0a0a")
                                SENDS("HTTP GET /"));
    play(script->str);
}

static void append_redacted(const SlEvent *event, void *out)
{
    g_autoptr(SlArena) arena = sl_arena_new();
    SlDecoded decoded = sl_decode_event(arena, event);

    sl_redact_event(event, &decoded);
    sl_json_add_node(out, nullptr, decoded.tree.fields);
}

static void feed(const SlPacket *packet, const char *, void *senders)
{
    sl_senders_feed(senders, packet);
}

static void test_redaction(void)
{
    g_autofree char *script = test_fill_lengths(TCP SENT(CLIENT_HELLO) SENT(
        KEY_EXCHANGE("'private'")) SENT("'GET /private HTTP/1.1' 0d0a0d0a"));
    g_autoptr(GString) out = g_string_new(nullptr);
    g_autoptr(SlSenders) senders =
        sl_senders_new(test_catalogue(), SL_TRACK_LATEST, append_redacted, out);

    test_each_packet(script, feed, senders);
    g_assert_nonnull(strstr(out->str, "\"server_name\":\"eim.example\""));
    g_assert_nonnull(strstr(out->str, "\"psk_identity\":\"" SL_MASK));
    g_assert_nonnull(strstr(out->str, "\"target\":\"" SL_MASK));
    g_assert_null(strstr(out->str, "private"));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    for (size_t i = 0; i < G_N_ELEMENTS(scripts); i++) {
        g_autofree char *path = g_strconcat("/streams/", scripts[i].name, nullptr);

        g_test_add_data_func(path, scripts[i].script, play);
    }
    g_test_add_func("/streams/limit", test_limit);
    g_test_add_func("/streams/redaction", test_redaction);
    return g_test_run();
}
