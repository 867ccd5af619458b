/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "codecs/bearer-capability.h"

#include "fields/items.h"

#define LAST_OF_GROUP 0x80
#define OTHER_EXTENSION 0x40 /* in octet 3a and after: not a speech version */
#define TEXT_TELEPHONY 0x20

SL_FIELD(bearer_capability, radio_channel, SL_ENUM, "Radio channel requirement",
         .names = SL_NAMES({1, "full rate only"}, {2, "half rate preferred"},
                           {3, "full rate preferred"}));
SL_FIELD(bearer_capability, coding_standard, SL_ENUM, "Coding standard",
         .names = SL_NAMES({0, "GSM"}));
SL_FIELD(bearer_capability, transfer_mode, SL_ENUM, "Transfer mode",
         .names = SL_NAMES({0, "circuit"}, {1, "packet"}));
SL_FIELD(bearer_capability, transfer_capability, SL_ENUM, "Information transfer capability",
         .names = SL_NAMES({0, "speech"}, {1, "unrestricted digital"}, {2, "3.1 kHz audio"},
                           {3, "group 3 fax"}, {5, "other"}, {7, "alternate speech and fax"}));
SL_FIELD(bearer_capability, text_telephony, SL_BOOL, "Text telephony");
SL_FIELD(bearer_capability, speech_version, SL_ENUM, "Speech version", .plural = "speech_versions",
         .names = SL_NAMES({0, "FR"}, {1, "HR"}, {2, "EFR"}, {4, "FR AMR"}, {5, "HR AMR"},
                           {6, "OFR AMR-WB"}, {7, "OHR AMR-WB"}, {8, "FR AMR-WB"}, {11, "OHR AMR"},
                           {15, "none"}));
static const SlItem octet_3[] = {
    {&f_bearer_capability_transfer_capability, .mask = 0x07},
    {&f_bearer_capability_transfer_mode, .mask = 0x08},
    {&f_bearer_capability_coding_standard, .mask = 0x10},
    {&f_bearer_capability_radio_channel, .mask = 0x60},
    SL_END,
};

SL_FIELD(bearer_capability, compression, SL_BOOL, "Compression allowed");
SL_FIELD(bearer_capability, structure, SL_ENUM, "Structure",
         .names = SL_NAMES({0, "SDU integrity"}, {3, "unstructured"}));
SL_FIELD(bearer_capability, full_duplex, SL_BOOL, "Full duplex");
SL_FIELD(bearer_capability, point_to_point, SL_BOOL, "Point to point");
SL_FIELD(bearer_capability, nirr, SL_BOOL, "Radio interface rate of 6 kbit/s requested");
SL_FIELD(bearer_capability, on_demand, SL_BOOL, "Established on demand");
static const SlItem *const group_4[] = {
    SL_ITEMS({&f_bearer_capability_compression, .mask = 0x40},
             {&f_bearer_capability_structure, .mask = 0x30},
             {&f_bearer_capability_full_duplex, .mask = 0x08},
             {&f_bearer_capability_point_to_point, .mask = 0x04, .inverted = true},
             {&f_bearer_capability_nirr, .mask = 0x02},
             {&f_bearer_capability_on_demand, .mask = 0x01, .inverted = true}),
    nullptr,
};

SL_FIELD(bearer_capability, rate_adaption, SL_ENUM, "Rate adaption",
         .names = SL_NAMES({0, "none"}, {1, "V.110"}, {2, "X.31 flag stuffing"}, {3, "other"}));
SL_FIELD(bearer_capability, signalling, SL_ENUM, "Signalling access protocol",
         .names = SL_NAMES({1, "Q.920 and Q.930"}));
SL_FIELD(bearer_capability, other_capability, SL_ENUM, "Other transfer capability",
         .names = SL_NAMES({0, "restricted digital"}));
SL_FIELD(bearer_capability, other_rate_adaption, SL_ENUM, "Other rate adaption",
         .names = SL_NAMES({0, "V.120"}, {1, "H.223 and H.245"}, {2, "PIAFS"}));
SL_FIELD(bearer_capability, adaption_header, SL_BOOL, "Rate adaption header");
SL_FIELD(bearer_capability, multiple_frames, SL_BOOL, "Multiple frame establishment");
SL_FIELD(bearer_capability, protocol_sensitive, SL_BOOL, "Protocol sensitive mode");
SL_FIELD(bearer_capability, lli_negotiation, SL_BOOL, "Logical link identifier negotiation");
SL_FIELD(bearer_capability, assignor, SL_BOOL, "Assignor only");
SL_FIELD(bearer_capability, out_of_band, SL_BOOL, "Out-of-band negotiation");
static const SlItem *const group_5[] = {
    SL_ITEMS({&f_bearer_capability_rate_adaption, .mask = 0x18},
             {&f_bearer_capability_signalling, .mask = 0x07}),
    SL_ITEMS({&f_bearer_capability_other_capability, .mask = 0x60},
             {&f_bearer_capability_other_rate_adaption, .mask = 0x18}),
    SL_ITEMS({&f_bearer_capability_adaption_header, .mask = 0x40},
             {&f_bearer_capability_multiple_frames, .mask = 0x20},
             {&f_bearer_capability_protocol_sensitive, .mask = 0x10},
             {&f_bearer_capability_lli_negotiation, .mask = 0x08},
             {&f_bearer_capability_assignor, .mask = 0x04},
             {&f_bearer_capability_out_of_band, .mask = 0x02}),
    nullptr,
};

SL_FIELD(bearer_capability, layer_1, SL_ENUM, "Layer 1 protocol",
         .names = SL_NAMES({0, "default"}));
SL_FIELD(bearer_capability, asynchronous, SL_BOOL, "Asynchronous");
SL_FIELD(bearer_capability, stop_bits, SL_ENUM, "Stop bits",
         .names = SL_NAMES({0, "one"}, {1, "two"}));
SL_FIELD(bearer_capability, negotiation, SL_ENUM, "In-band negotiation",
         .names = SL_NAMES({0, "not possible"}));
SL_FIELD(bearer_capability, data_bits, SL_ENUM, "Data bits",
         .names = SL_NAMES({0, "seven"}, {1, "eight"}));
SL_FIELD(bearer_capability, user_rate, SL_ENUM, "User rate",
         .names = SL_NAMES({1, "0.3 kbit/s"}, {2, "1.2 kbit/s"}, {3, "2.4 kbit/s"},
                           {4, "4.8 kbit/s"}, {5, "9.6 kbit/s"}, {6, "12 kbit/s"}));
SL_FIELD(bearer_capability, intermediate_rate, SL_ENUM, "Intermediate rate",
         .names = SL_NAMES({2, "8 kbit/s"}, {3, "16 kbit/s"}));
SL_FIELD(bearer_capability, nic_on_tx, SL_BOOL, "Sends with a network independent clock");
SL_FIELD(bearer_capability, nic_on_rx, SL_BOOL, "Accepts a network independent clock");
SL_FIELD(bearer_capability, parity, SL_ENUM, "Parity",
         .names = SL_NAMES({0, "odd"}, {2, "even"}, {3, "none"}, {4, "forced to 0"},
                           {5, "forced to 1"}));
SL_FIELD(bearer_capability, connection_element, SL_ENUM, "Connection element",
         .names = SL_NAMES({0, "transparent"}, {1, "non-transparent"}, {2, "transparent preferred"},
                           {3, "non-transparent preferred"}));
SL_FIELD(bearer_capability, modem, SL_ENUM, "Modem type",
         .names = SL_NAMES({0, "none"}, {1, "V.21"}, {2, "V.22"}, {3, "V.22 bis"}, {5, "V.26 ter"},
                           {6, "V.32"}, {7, "undefined interface"}, {8, "autobauding"}));
SL_FIELD(bearer_capability, other_modem, SL_ENUM, "Other modem type",
         .names = SL_NAMES({0, "none"}, {2, "V.34"}));
SL_FIELD(bearer_capability, fixed_network_rate, SL_ENUM, "Fixed network user rate",
         .names = SL_NAMES({0, "not applicable"}, {1, "9.6 kbit/s"}, {2, "14.4 kbit/s"},
                           {3, "19.2 kbit/s"}, {4, "28.8 kbit/s"}, {5, "38.4 kbit/s"},
                           {6, "48 kbit/s"}, {7, "56 kbit/s"}, {8, "64 kbit/s"}, {9, "33.6 kbit/s"},
                           {10, "32 kbit/s"}, {11, "31.2 kbit/s"}));
SL_FIELD(bearer_capability, tch_f14_4, SL_BOOL, "TCH/F14.4 acceptable");
SL_FIELD(bearer_capability, tch_f9_6, SL_BOOL, "TCH/F9.6 acceptable");
SL_FIELD(bearer_capability, tch_f4_8, SL_BOOL, "TCH/F4.8 acceptable");
SL_FIELD(bearer_capability, maximum_channels, SL_ENUM, "Most traffic channels",
         .names = SL_NAMES({0, "1 TCH"}, {1, "2 TCH"}, {2, "3 TCH"}, {3, "4 TCH"}, {4, "5 TCH"},
                           {5, "6 TCH"}, {6, "7 TCH"}, {7, "8 TCH"}));
SL_FIELD(bearer_capability, user_modification, SL_ENUM, "User initiated modification",
         .names = SL_NAMES({0, "not allowed"}, {1, "up to 1 TCH/F"}, {2, "up to 2 TCH/F"},
                           {3, "up to 3 TCH/F"}, {4, "up to 4 TCH/F"}));
SL_FIELD(bearer_capability, air_interface_rate, SL_ENUM, "Wanted air interface user rate",
         .names = SL_NAMES({0, "not applicable"}, {1, "9.6 kbit/s"}, {2, "14.4 kbit/s"},
                           {3, "19.2 kbit/s"}, {5, "28.8 kbit/s"}, {6, "38.4 kbit/s"},
                           {7, "43.2 kbit/s"}, {8, "57.6 kbit/s"}));
SL_FIELD(bearer_capability, tch_f28_8, SL_BOOL, "TCH/F28.8 acceptable");
SL_FIELD(bearer_capability, tch_f32_0, SL_BOOL, "TCH/F32.0 acceptable");
SL_FIELD(bearer_capability, tch_f43_2, SL_BOOL, "TCH/F43.2 acceptable");
SL_FIELD(bearer_capability, asymmetry, SL_ENUM, "Preferred channel coding",
         .names = SL_NAMES({0, "symmetric"}, {1, "uplink biased"}, {2, "downlink biased"}));
static const SlItem *const group_6[] = {
    SL_ITEMS({&f_bearer_capability_layer_1, .mask = 0x1e},
             {&f_bearer_capability_asynchronous, .mask = 0x01}),
    SL_ITEMS({&f_bearer_capability_stop_bits, .mask = 0x40},
             {&f_bearer_capability_negotiation, .mask = 0x20},
             {&f_bearer_capability_data_bits, .mask = 0x10},
             {&f_bearer_capability_user_rate, .mask = 0x0f}),
    SL_ITEMS({&f_bearer_capability_intermediate_rate, .mask = 0x60},
             {&f_bearer_capability_nic_on_tx, .mask = 0x10},
             {&f_bearer_capability_nic_on_rx, .mask = 0x08},
             {&f_bearer_capability_parity, .mask = 0x07}),
    SL_ITEMS({&f_bearer_capability_connection_element, .mask = 0x60},
             {&f_bearer_capability_modem, .mask = 0x1f}),
    SL_ITEMS({&f_bearer_capability_other_modem, .mask = 0x60},
             {&f_bearer_capability_fixed_network_rate, .mask = 0x1f}),
    SL_ITEMS({&f_bearer_capability_tch_f14_4, .mask = 0x40},
             {&f_bearer_capability_tch_f9_6, .mask = 0x10},
             {&f_bearer_capability_tch_f4_8, .mask = 0x08},
             {&f_bearer_capability_maximum_channels, .mask = 0x07}),
    SL_ITEMS({&f_bearer_capability_user_modification, .mask = 0x70},
             {&f_bearer_capability_air_interface_rate, .mask = 0x0f}),
    SL_ITEMS({&f_bearer_capability_tch_f28_8, .mask = 0x40},
             {&f_bearer_capability_tch_f32_0, .mask = 0x20},
             {&f_bearer_capability_tch_f43_2, .mask = 0x10},
             {&f_bearer_capability_asymmetry, .mask = 0x0c}),
    nullptr,
};

SL_FIELD(bearer_capability, layer_2, SL_ENUM, "Layer 2 protocol",
         .names = SL_NAMES({8, "ISO 6429"}, {12, "no flow control"}));
static const SlItem *const group_7[] = {
    SL_ITEMS({&f_bearer_capability_layer_2, .mask = 0x1f}),
    nullptr,
};

static void read_speech_versions(SlReader *r)
{
    unsigned octet = 0;

    for (bool first = true; !(octet & LAST_OF_GROUP) && sl_more(r); first = false) {
        if (sl_peek(r, 0) & OTHER_EXTENSION) {
            octet = sl_peek(r, 0);
            sl_read(r, &sl_field_undecoded, 1);
            continue;
        }
        octet = sl_u8(r);
        if (first)
            sl_add_uint(r, &f_bearer_capability_text_telephony, octet & TEXT_TELEPHONY);
        sl_add_uint(r, &f_bearer_capability_speech_version, octet & 0x0f);
    }
}

/* An octet and those that extend it: 6, 6a, 6b ... A later release may have added more. */
static void read_group(SlReader *r, const SlItem *const *octets)
{
    for (bool last = false; !last && sl_more(r);) {
        last = sl_peek(r, 0) & LAST_OF_GROUP;
        if (*octets)
            sl_add_bits(r, *octets++, sl_u8(r));
        else
            sl_read(r, &sl_field_undecoded, 1);
    }
}

void sl_read_bearer_capability(SlReader *r, const SlField *field)
{
    static const SlItem *const *const by_identity[] = {group_5, group_6, group_7};

    if (!sl_more(r))
        return;
    sl_enter(r, field);

    unsigned first = sl_u8(r);
    sl_add_bits(r, octet_3, first);
    if (!(first & LAST_OF_GROUP))
        read_speech_versions(r);
    read_group(r, group_4);

    /* Octets 5 to 7 each say in bits 6 and 7 which they are. */
    for (unsigned identity = 0; identity < G_N_ELEMENTS(by_identity); identity++)
        if ((sl_peek(r, 0) >> 5 & 0x03) == identity)
            read_group(r, by_identity[identity]);
}
