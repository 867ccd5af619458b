/* SPDX-License-Identifier: GPL-2.0-or-later */
/* EF.URSP: the rules that route traffic to slices and data networks (TS 24.526 clause 5.2). */
#include <time.h>

#include "catalogue/layout.h"
#include "codecs/5gs-network.h"
#include "codecs/location.h"
#include "codecs/plmn.h"
#include "codecs/uuid.h"

/* What follows a type byte. There is no length, so an unknown type takes all that is left. */
typedef struct {
    uint8_t type;
    const char *summary;
    const SlItem *items; /* nullptr if the type says it all */
} Component;

#define END_OF_COMPONENTS {0, nullptr, nullptr}

SL_FIELD(ursp, value, SL_BYTES, "Value", .flags = SL_IDENTITY);

static void read_component(SlReader *r, const SlField *type_field, const Component *components)
{
    uint64_t type = sl_read(r, type_field, 1);

    while (components->summary && components->type != type)
        components++;
    if (!components->summary) {
        if (sl_more(r))
            sl_read(r, &f_ursp_value, SL_REST);
        return;
    }
    sl_set_summary(r, components->summary);
    if (components->items)
        sl_read_items(r, components->items);
}

/* Traffic descriptors: table 5.2.1 */

SL_FIELD(ursp, traffic_type, SL_ENUM, "Type",
         .names = SL_NAMES({0x01, "match all"}, {0x08, "OS and application"},
                           {0x10, "IPv4 remote address"}, {0x21, "IPv6 remote address"},
                           {0x30, "protocol"}, {0x50, "remote port"}, {0x51, "remote port range"},
                           {0x52, "IP 3-tuple"}, {0x60, "security parameter index"},
                           {0x70, "traffic class"}, {0x80, "flow label"},
                           {0x81, "destination MAC address"}, {0x83, "C-TAG VID"},
                           {0x84, "S-TAG VID"}, {0x85, "C-TAG PCP/DEI"}, {0x86, "S-TAG PCP/DEI"},
                           {0x87, "Ethertype"}, {0x88, "DNN"}, {0x90, "connection capabilities"},
                           {0x91, "destination FQDN"}, {0x92, "regular expression"},
                           {0xa0, "application"}, {0xa1, "destination MAC address range"},
                           {0xa2, "personal IoT network"}, {0xa3, "connectivity group"}));
SL_FIELD(ursp, os_id, SL_TEXT, "OS identifier");
SL_FIELD(ursp, application, SL_TEXT, "Application");
SL_FIELD(ursp, application_id, SL_BYTES, "Application identifier");
SL_FIELD(ursp, address, SL_TEXT, "Remote address");
SL_FIELD(ursp, mask, SL_TEXT, "Address mask");
SL_FIELD(ursp, prefix_length, SL_UINT, "Prefix length");
SL_FIELD(ursp, protocol, SL_NUMBERED, "Protocol",
         .names = SL_NAMES({1, "ICMP"}, {6, "TCP"}, {17, "UDP"}, {47, "GRE"}, {50, "ESP"},
                           {51, "AH"}, {58, "ICMPv6"}, {132, "SCTP"}));
SL_FIELD(ursp, port, SL_UINT, "Remote port");
SL_FIELD(ursp, first_port, SL_UINT, "First remote port");
SL_FIELD(ursp, last_port, SL_UINT, "Last remote port");
SL_FIELD(ursp, spi, SL_UINT, "Security parameter index", .flags = SL_HEX);
SL_FIELD(ursp, traffic_class, SL_UINT, "Type of service or traffic class", .flags = SL_HEX);
SL_FIELD(ursp, traffic_class_mask, SL_UINT, "Traffic class mask", .flags = SL_HEX);
SL_FIELD(ursp, flow_label, SL_UINT, "Flow label", .flags = SL_HEX);
SL_FIELD(ursp, mac_address, SL_BYTES, "MAC address", .flags = SL_IDENTITY);
SL_FIELD(ursp, first_mac_address, SL_BYTES, "First MAC address", .flags = SL_IDENTITY);
SL_FIELD(ursp, last_mac_address, SL_BYTES, "Last MAC address", .flags = SL_IDENTITY);
SL_FIELD(ursp, vid, SL_UINT, "VLAN identifier");
SL_FIELD(ursp, pcp, SL_UINT, "Priority code point");
SL_FIELD(ursp, dei, SL_BOOL, "Drop eligible");
SL_FIELD(ursp, ethertype, SL_UINT, "Ethertype", .flags = SL_HEX);
SL_FIELD(ursp, capability, SL_ENUM, "Connection capability", .plural = "capabilities",
         .names = SL_NAMES({0x01, "IMS"}, {0x02, "MMS"}, {0x04, "SUPL"}, {0x08, "Internet"},
                           {0x10, "LCS user plane positioning"}, {0xa1, "IoT delay-tolerant"},
                           {0xa2, "IoT non-delay-tolerant"}, {0xa3, "downlink streaming"},
                           {0xa4, "uplink streaming"}, {0xa5, "vehicular communications"},
                           {0xa6, "real time interactive"}, {0xa7, "unified communications"},
                           {0xa8, "background"}, {0xa9, "mission critical communications"},
                           {0xaa, "time critical communications"},
                           {0xab, "low latency loss tolerant"}));
SL_FIELD(ursp, fqdn, SL_TEXT, "Destination FQDN", .flags = SL_HOST_NAME);
SL_FIELD(ursp, expression, SL_TEXT, "Regular expression", .flags = SL_HOST_NAME);
SL_FIELD(ursp, id, SL_BYTES, "Identifier");

/* Each OS codes its applications as it likes; most use a name. */
static void read_application(SlReader *r, const SlField *field)
{
    size_t printable = 0;

    while (g_ascii_isprint(sl_peek(r, printable)))
        printable++;
    if (printable == sl_left(r))
        sl_read_utf8(r, field);
    else
        sl_read(r, &f_ursp_application_id, SL_REST);
}

static const SlItem application[] = {
    {&f_ursp_application, .size = SL_LV, .codec = read_application},
    SL_END,
};
static const SlItem ipv4[] = {
    {&f_ursp_address, .codec = sl_read_ipv4},
    {&f_ursp_mask, .codec = sl_read_ipv4},
    SL_END,
};
static const SlItem ipv6[] = {
    {&f_ursp_address, .codec = sl_read_ipv6},
    {&f_ursp_prefix_length, .size = 1},
    SL_END,
};
static const SlItem protocol[] = {{&f_ursp_protocol, .size = 1}, SL_END};
static const SlItem port[] = {{&f_ursp_port, .size = 2}, SL_END};
static const SlItem port_range[] = {
    {&f_ursp_first_port, .size = 2},
    {&f_ursp_last_port, .size = 2},
    SL_END,
};
static const SlItem vid[] = {{.size = 2, .bits = SL_ITEMS({&f_ursp_vid, .mask = 0x0fff})}, SL_END};
static const SlItem pcp_dei[] = {
    {.size = 1, .bits = SL_ITEMS({&f_ursp_pcp, .mask = 0x0e}, {&f_ursp_dei, .mask = 0x01})},
    SL_END,
};
static const SlItem dnn[] = {{&sl_field_dnn, .size = SL_LV, .codec = sl_read_dotted_name}, SL_END};
static const SlItem capabilities[] = {
    {&f_ursp_capability, .size = 1, .repeat = SL_TO_THE_END},
    SL_END,
};
static const SlItem identifier[] = {{&f_ursp_id, .size = SL_LV}, SL_END};

static void read_ip_tuple(SlReader *r, const SlField *)
{
    static const SlItem *const parts[] = {ipv4, ipv6, protocol, port, port_range};
    unsigned present = sl_u8(r);

    if ((present & 0x03) == 0x03)
        sl_fault(r, "an IP 3-tuple has both an IPv4 and an IPv6 address");
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
        if (present >> i & 1)
            sl_read_items(r, parts[i]);
}

#define APPLICATION_SUMMARY "application [{application}|{application_id}]"
#define IP_SUMMARY                                                      \
    "[{address}/[{mask}|{prefix_length}]][, {protocol}][, port {port}]" \
    "[, ports {first_port} to {last_port}]"

static const Component traffic_components[] = {
    {0x01, "all traffic", nullptr},
    {0x08, APPLICATION_SUMMARY,
     SL_ITEMS({&f_ursp_os_id, .codec = sl_read_uuid}, {.items = application})},
    {0x10, IP_SUMMARY, ipv4},
    {0x21, IP_SUMMARY, ipv6},
    {0x30, "protocol {protocol}", protocol},
    {0x50, IP_SUMMARY, port},
    {0x51, IP_SUMMARY, port_range},
    {0x52, IP_SUMMARY, SL_ITEMS({.codec = read_ip_tuple})},
    {0x60, "SPI {spi}", SL_ITEMS({&f_ursp_spi, .size = 4})},
    {0x70, "traffic class {traffic_class}/{traffic_class_mask}",
     SL_ITEMS({&f_ursp_traffic_class, .size = 1}, {&f_ursp_traffic_class_mask, .size = 1})},
    {0x80, "flow label {flow_label}",
     SL_ITEMS({.size = 3, .bits = SL_ITEMS({&f_ursp_flow_label, .mask = 0x0fffff})})},
    {0x81, "MAC {mac_address}", SL_ITEMS({&f_ursp_mac_address, .size = 6})},
    {0x83, "C-TAG VID {vid}", vid},
    {0x84, "S-TAG VID {vid}", vid},
    {0x85, "C-TAG PCP {pcp}[, {dei}]", pcp_dei},
    {0x86, "S-TAG PCP {pcp}[, {dei}]", pcp_dei},
    {0x87, "Ethertype {ethertype}", SL_ITEMS({&f_ursp_ethertype, .size = 2})},
    {0x88, "DNN {dnn}", dnn},
    {0x90, "{capabilities}", SL_ITEMS({.size = SL_LV, .items = capabilities})},
    {0x91, "{fqdn}", SL_ITEMS({&f_ursp_fqdn, .size = SL_LV, .codec = sl_read_dotted_name})},
    {0x92, "{expression}", SL_ITEMS({&f_ursp_expression, .size = SL_LV, .codec = sl_read_utf8})},
    {0xa0, APPLICATION_SUMMARY, application},
    {0xa1, "MAC {first_mac_address} to {last_mac_address}",
     SL_ITEMS({&f_ursp_first_mac_address, .size = 6}, {&f_ursp_last_mac_address, .size = 6})},
    {0xa2, "{traffic_type} {id}", identifier},
    {0xa3, "{traffic_type} {id}", identifier},
    END_OF_COMPONENTS,
};

static void read_traffic_component(SlReader *r, const SlField *field)
{
    sl_enter(r, field);
    read_component(r, &f_ursp_traffic_type, traffic_components);
}

/* Location criteria: table 5.2.2 */

SL_FIELD(ursp, area, SL_GROUP, "Location area", .plural = "areas");
SL_FIELD(ursp, area_type, SL_ENUM, "Type",
         .names = SL_NAMES({1, "E-UTRA cells"}, {2, "NR cells"}, {3, "gNBs"},
                           {4, "tracking areas"}));
SL_FIELD(ursp, place, SL_GROUP, "Cell or node", .plural = "places", .flags = SL_IDENTITY,
         .summary = "{mcc-mnc} {id}");
SL_FIELD(ursp, tai, SL_GROUP, "Tracking area", .plural = "tais", .summary = SL_TAI_SUMMARY);

static void read_places(SlReader *r, const SlField *field, size_t id_size)
{
    for (unsigned count = sl_u8(r); count > 0; count--) {
        SlReader place = sl_open_group(r, field, 3 + id_size);

        sl_read_plmn(&place, nullptr);
        sl_read(&place, &f_ursp_id, id_size);
        sl_close(&place);
    }
}

static void read_short_identities(SlReader *r, const SlField *field)
{
    read_places(r, field, 4);
}

static void read_nr_cells(SlReader *r, const SlField *field)
{
    read_places(r, field, 5);
}

static const Component areas[] = {
    {1, "{area_type} {places}", SL_ITEMS({&f_ursp_place, .codec = read_short_identities})},
    {2, "{area_type} {places}", SL_ITEMS({&f_ursp_place, .codec = read_nr_cells})},
    {3, "{area_type} {places}", SL_ITEMS({&f_ursp_place, .codec = read_short_identities})},
    {4, "{tais}", SL_ITEMS({&f_ursp_tai, .size = SL_LV, .codec = sl_read_5gs_tai_list})},
    END_OF_COMPONENTS,
};

static void read_area(SlReader *r, const SlField *field)
{
    sl_enter(r, field);
    read_component(r, &f_ursp_area_type, areas);
}

/* Route selection descriptors: table 5.2.1 */

SL_FIELD(ursp, route_type, SL_ENUM, "Type",
         .names = SL_NAMES({0x01, "SSC mode"}, {0x02, "S-NSSAI"}, {0x04, "DNN"},
                           {0x08, "PDU session type"}, {0x10, "preferred access"},
                           {0x11, "multi-access preference"}, {0x20, "non-seamless offload"},
                           {0x40, "location criteria"}, {0x80, "time window"},
                           {0x81, "ProSe relay offload"}, {0x82, "PDU session pair"},
                           {0x83, "redundancy sequence number"},
                           {0x84, "ProSe multi-path preference"}));
SL_FIELD(ursp, ssc_mode, SL_UINT, "SSC mode");
SL_FIELD(ursp, session_type, SL_ENUM, "PDU session type",
         .names = SL_NAMES({1, "IPv4"}, {2, "IPv6"}, {3, "IPv4v6"}, {4, "unstructured"},
                           {5, "Ethernet"}));
SL_FIELD(ursp, access, SL_ENUM, "Preferred access",
         .names = SL_NAMES({1, "3GPP"}, {2, "non-3GPP"}));
SL_FIELD(ursp, start, SL_TEXT, "Start");
SL_FIELD(ursp, start_fraction, SL_UINT, "Fraction of a second at the start");
SL_FIELD(ursp, stop, SL_TEXT, "Stop");
SL_FIELD(ursp, stop_fraction, SL_UINT, "Fraction of a second at the stop");
SL_FIELD(ursp, pair_id, SL_UINT, "PDU session pair");
SL_FIELD(ursp, rsn, SL_UINT, "Redundancy sequence number");

/* It has the form of an NTP timestamp, but counts from 1970. */
static void read_seconds(SlReader *r, const SlField *field)
{
    const size_t size = sizeof("1970-01-01T00:00:00Z");
    time_t seconds = (time_t)sl_uint(r, 4);
    char *text = sl_arena_alloc(r->decoder->arena, size);
    struct tm utc;

    if (gmtime_r(&seconds, &utc) && strftime(text, size, "%Y-%m-%dT%H:%M:%SZ", &utc))
        sl_add_text(r, field, text);
}

static const SlItem time_window[] = {
    {&f_ursp_start, .codec = read_seconds},
    {&f_ursp_start_fraction, .size = 4, .erased = "(00)"},
    {&f_ursp_stop, .codec = read_seconds},
    {&f_ursp_stop_fraction, .size = 4, .erased = "(00)"},
    SL_END,
};
static const SlItem location_criteria[] = {
    {&f_ursp_area, .codec = read_area, .repeat = SL_TO_THE_END},
    SL_END,
};

#define LOW_BITS(field, bit_mask) \
    SL_ITEMS({.size = 1, .bits = SL_ITEMS({(field), .mask = (bit_mask)})})

static const Component route_components[] = {
    {0x01, "SSC mode {ssc_mode}", LOW_BITS(&f_ursp_ssc_mode, 0x07)},
    {0x02, SL_S_NSSAI_SUMMARY, SL_ITEMS({.size = SL_LV, .codec = sl_read_s_nssai})},
    {0x04, "DNN {dnn}", dnn},
    {0x08, "{session_type}", LOW_BITS(&f_ursp_session_type, 0x07)},
    {0x10, "{access} access", LOW_BITS(&f_ursp_access, 0x03)},
    {0x11, "{route_type}", nullptr},
    {0x20, "{route_type}", nullptr},
    {0x40, "in {areas}", SL_ITEMS({.size = SL_LV, .items = location_criteria})},
    {0x80, "from {start} to {stop}", time_window},
    {0x81, "{route_type}", nullptr},
    {0x82, "session pair {pair_id}", SL_ITEMS({&f_ursp_pair_id, .size = 1})},
    {0x83, "RSN {rsn}", SL_ITEMS({&f_ursp_rsn, .size = 1})},
    {0x84, "{route_type}", nullptr},
    END_OF_COMPONENTS,
};

static void read_route_component(SlReader *r, const SlField *field)
{
    sl_enter(r, field);
    read_component(r, &f_ursp_route_type, route_components);
}

/* Rules: figures 5.2.1 to 5.2.4 */

SL_FIELD(ursp, policy, SL_GROUP, "Policy", .plural = "policies",
         .summary = "{mcc-mnc}: [{rules}|no rule]");
SL_FIELD(ursp, rule, SL_GROUP, "Rule", .plural = "rules", .summary = "{traffic} via {routes}");
SL_FIELD(ursp, precedence, SL_UINT, "Precedence");
SL_FIELD(ursp, traffic_component, SL_GROUP, "Traffic", .plural = "traffic");
SL_FIELD(ursp, route, SL_GROUP, "Route", .plural = "routes", .summary = "({components})");
SL_FIELD(ursp, route_component, SL_GROUP, "Component", .plural = "components");
SL_FIELD(ursp, additional_indications, SL_BYTES, "Additional indications");

static const SlItem route[] = {
    {&f_ursp_precedence, .size = 1},
    {.size = SL_LV2,
     .items = SL_ITEMS(
         {&f_ursp_route_component, .codec = read_route_component, .repeat = SL_TO_THE_END})},
    SL_END,
};
static const SlItem rule[] = {
    {&f_ursp_precedence, .size = 1},
    {.size = SL_LV2,
     .items = SL_ITEMS(
         {&f_ursp_traffic_component, .codec = read_traffic_component, .repeat = SL_TO_THE_END})},
    {.size = SL_LV2,
     .items = SL_ITEMS({&f_ursp_route, .size = SL_LV2, .items = route, .repeat = SL_TO_THE_END})},
    {&f_ursp_additional_indications, .size = 1, .optional = true},
    SL_END,
};
static const SlItem policy[] = {
    {.codec = sl_read_plmn},
    {.size = SL_BER_LV,
     .items = SL_ITEMS({&f_ursp_rule, .size = SL_LV2, .items = rule, .repeat = SL_UNTIL_PADDING})},
    SL_END,
};
static const SlItem policies[] = {
    {&f_ursp_policy, .tag = 0x80, .items = policy, .repeat = SL_UNTIL_PADDING},
    SL_END,
};
SL_LAYOUT(ursp, .summary = "{policies}", .items = SL_ITEMS({.tlvs = policies}));

/* The clause leaves the short identifier to the card; annex H.9 lists 0B. */
static const SlFileSpec in_5gs[] = {
    {0x4f0b, "EF.URSP", "UE route selection policies", SL_BER_TLV, .sfi = 0x0b,
     .clause = "TS 31.102 4.4.11.12", .layout = &sl_layout_ursp, .services = {132},
     .ota = SL_OTA_YES},
};
SL_CATALOGUE("MF/ADF.USIM/DF.5GS", in_5gs);
