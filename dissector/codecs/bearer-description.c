/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/bearer-description.h"

#include "fields/items.h"

static const SlValueName bearers[] = {
    {SL_BEARER_CSD, "CSD"},
    {SL_BEARER_PACKET, "packet service"},
    {0x03, "default bearer"},
    {SL_BEARER_LOCAL, "local link"},
    {0x05, "Bluetooth"},
    {0x06, "IrDA"},
    {SL_BEARER_RS232, "RS232"},
    {0x08, "cdma2000 packet data"},
    {SL_BEARER_EXTENDED_PACKET, "packet service with extended parameters"},
    {0x0a, "WLAN"},
    {SL_BEARER_E_UTRAN, "E-UTRAN"},
    {SL_BEARER_NG_RAN, "NG-RAN"},
    {SL_BEARER_USB, "USB"},
    {0, nullptr},
};

SL_FIELD(toolkit_bearer, type, SL_ENUM, "Type", .names = bearers, .flags = SL_HEX);
SL_FIELD(toolkit_bearer, parameters, SL_BYTES, "Parameters");
SL_FIELD(toolkit_bearer, data_rate, SL_UINT, "Data rate code");
SL_FIELD(toolkit_bearer, service, SL_UINT, "Bearer service");
SL_FIELD(toolkit_bearer, connection_element, SL_UINT, "Connection element");
SL_FIELD(toolkit_bearer, precedence_class, SL_UINT, "Precedence class");
SL_FIELD(toolkit_bearer, delay_class, SL_UINT, "Delay class");
SL_FIELD(toolkit_bearer, reliability_class, SL_UINT, "Reliability class");
SL_FIELD(toolkit_bearer, peak_throughput_class, SL_UINT, "Peak throughput class");
SL_FIELD(toolkit_bearer, mean_throughput_class, SL_UINT, "Mean throughput class");
SL_FIELD(toolkit_bearer, traffic_class, SL_ENUM, "Traffic class",
         .names = SL_NAMES({0, "conversational"}, {1, "streaming"}, {2, "interactive"},
                           {3, "background"}, {4, "as subscribed"}));
SL_FIELD(toolkit_bearer, maximum_uplink, SL_UINT, "Maximum uplink", .unit = "kbit/s");
SL_FIELD(toolkit_bearer, maximum_downlink, SL_UINT, "Maximum downlink", .unit = "kbit/s");
SL_FIELD(toolkit_bearer, guaranteed_uplink, SL_UINT, "Guaranteed uplink", .unit = "kbit/s");
SL_FIELD(toolkit_bearer, guaranteed_downlink, SL_UINT, "Guaranteed downlink", .unit = "kbit/s");
SL_FIELD(toolkit_bearer, qci, SL_UINT, "QoS class identifier");
SL_FIELD(toolkit_bearer, other_qos, SL_BYTES, "Other QoS parameters");
/* Clause 8.52.2 has the first two; the others are those of TS 24.008 10.5.6.4. */
SL_FIELD(toolkit_bearer, pdp_type, SL_ENUM, "PDP type", .flags = SL_HEX,
         .names = SL_NAMES({0x02, "IP"}, {0x07, "non-IP"}, {SL_IP_VERSION_4, "IPv4"},
                           {SL_IP_VERSION_6, "IPv6"}, {0x8d, "IPv4v6"}));
SL_FIELD(toolkit_bearer, session_type, SL_ENUM, "PDU session type",
         .names = SL_NAMES({1, "IPv4"}, {2, "IPv6"}, {3, "IPv4v6"}, {4, "unstructured"},
                           {5, "Ethernet"}));

static const SlItem csd_parameters[] = {
    {&f_toolkit_bearer_data_rate, .size = 1},
    {&f_toolkit_bearer_service, .size = 1},
    {&f_toolkit_bearer_connection_element, .size = 1},
    SL_END,
};

static const SlItem packet_parameters[] = {
    {&f_toolkit_bearer_precedence_class, .size = 1},
    {&f_toolkit_bearer_delay_class, .size = 1},
    {&f_toolkit_bearer_reliability_class, .size = 1},
    {&f_toolkit_bearer_peak_throughput_class, .size = 1},
    {&f_toolkit_bearer_mean_throughput_class, .size = 1},
    {&f_toolkit_bearer_pdp_type, .size = 1},
    SL_END,
};

static const SlItem extended_parameters[] = {
    {&f_toolkit_bearer_traffic_class, .size = 1},
    {&f_toolkit_bearer_maximum_uplink, .size = 2},
    {&f_toolkit_bearer_maximum_downlink, .size = 2},
    {&f_toolkit_bearer_guaranteed_uplink, .size = 2},
    {&f_toolkit_bearer_guaranteed_downlink, .size = 2},
    {&f_toolkit_bearer_other_qos, .size = 7},
    {&f_toolkit_bearer_pdp_type, .size = 1},
    SL_END,
};

static const SlItem e_utran_parameters[] = {
    {&f_toolkit_bearer_qci, .size = 1},
    {&f_toolkit_bearer_other_qos, .size = SL_ALL_BUT(1), .omit_erased = true},
    {&f_toolkit_bearer_pdp_type, .size = 1},
    SL_END,
};

static const SlItem ng_ran_parameters[] = {
    {.size = 1, .bits = SL_ITEMS({&f_toolkit_bearer_session_type, .mask = 0x07})}, SL_END};

void sl_read_bearer_description(SlReader *r, const SlField *field)
{
    static const SlItem *const parameters[] = {
        [SL_BEARER_CSD] = csd_parameters,
        [SL_BEARER_PACKET] = packet_parameters,
        [SL_BEARER_EXTENDED_PACKET] = extended_parameters,
        [SL_BEARER_E_UTRAN] = e_utran_parameters,
        [SL_BEARER_NG_RAN] = ng_ran_parameters,
    };

    sl_enter(r, field);

    uint64_t type = sl_read(r, &f_toolkit_bearer_type, 1);
    if (!sl_more(r))
        return;
    if (type < G_N_ELEMENTS(parameters) && parameters[type])
        sl_read_items(r, parameters[type]);
    else
        sl_read(r, &f_toolkit_bearer_parameters, SL_REST);
}
