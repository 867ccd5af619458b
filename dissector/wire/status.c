/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "wire/status.h"

typedef struct {
    uint16_t sw;
    uint16_t mask;
    const char *name;
} Status;

static constexpr uint16_t SW_MORE_REGISTRY_DATA = 0x6310;

#define EXACT 0xffff
#define ANY_COUNT 0xfff0
#define ANY_SW2 0xff00

/* The first row that matches counts; the commonest stand first. */
static const Status common[] = {
    {0x9000, EXACT, "ok"},
    {0x9100, ANY_SW2, "ok, proactive command pending"},
    {0x6100, ANY_SW2, "ok, response available"},
    {0x6a82, EXACT, "file not found"},
    {0x6c00, ANY_SW2, "wrong length, SW2 gives the right one"},
    {0x9f00, ANY_SW2, "ok, response available"},
    {0x9e00, ANY_SW2, "data download error, response available"},
    {0x9200, ANY_SW2, "ok, data transfer session going on"},
    {0x9300, EXACT, "toolkit busy"},
    {0x6200, EXACT, "warning, memory unchanged"},
    {0x6281, EXACT, "returned data may be corrupted"},
    {0x6282, EXACT, "end of file or record reached, or no match"},
    {0x6283, EXACT, "selected file is deactivated"},
    {0x6285, EXACT, "selected file is terminated"},
    {0x62f1, EXACT, "more data available"},
    {0x62f2, EXACT, "more data available, proactive command pending"},
    {0x62f3, EXACT, "response data available"},
    {0x6200, ANY_SW2, "warning, memory unchanged"},
    {0x63f1, EXACT, "more data expected"},
    {0x63f2, EXACT, "more data expected, proactive command pending"},
    {0x63c0, ANY_COUNT, "not verified, SW2 gives the tries left"},
    {0x6300, ANY_SW2, "warning, memory changed"},
    {0x6400, EXACT, "execution error, memory unchanged"},
    {0x6500, EXACT, "execution error, memory changed"},
    {0x6581, EXACT, "memory problem"},
    {0x6700, ANY_SW2, "wrong length"},
    {0x6800, EXACT, "function in the class byte not supported"},
    {0x6881, EXACT, "logical channel not supported"},
    {0x6882, EXACT, "secure messaging not supported"},
    {0x6900, EXACT, "command not allowed"},
    {0x6981, EXACT, "command incompatible with file structure"},
    {0x6982, EXACT, "security status not satisfied"},
    {0x6983, EXACT, "PIN or authentication method blocked"},
    {0x6984, EXACT, "referenced data invalidated"},
    {0x6985, EXACT, "conditions of use not satisfied"},
    {0x6986, EXACT, "no EF selected"},
    {0x6989, EXACT, "secure channel security not satisfied"},
    {0x6999, EXACT, "applet selection failed"}, /* Java Card */
    {0x6a80, EXACT, "incorrect parameters in the data"},
    {0x6a81, EXACT, "function not supported"},
    {0x6a83, EXACT, "record not found"},
    {0x6a84, EXACT, "not enough memory"},
    {0x6a86, EXACT, "incorrect P1 or P2"},
    {0x6a87, EXACT, "Lc inconsistent with P1 and P2"},
    {0x6a88, EXACT, "referenced data not found"},
    {0x6a89, EXACT, "file already exists"},    /* ISO/IEC 7816-4 */
    {0x6a8a, EXACT, "DF name already exists"}, /* ISO/IEC 7816-4 */
    {0x6b00, ANY_SW2, "wrong P1 or P2"},
    {0x6d00, ANY_SW2, "instruction not supported"},
    {0x6e00, ANY_SW2, "class not supported"},
    {0x6f00, ANY_SW2, "technical problem"},
    {0x9400, EXACT, "no EF selected"},
    {0x9402, EXACT, "out of range"},
    {0x9404, EXACT, "file not found"},
    {0x9408, EXACT, "command incompatible with file structure"},
    {0x9802, EXACT, "no CHV initialised"},
    {0x9804, EXACT, "access condition not fulfilled, or verification failed"},
    {0x9808, EXACT, "in contradiction with CHV status"},
    {0x9810, EXACT, "in contradiction with invalidation status"},
    {0x9840, EXACT, "CHV blocked"},
    {0x9850, EXACT, "maximum value reached"},
    {0x9862, EXACT, "authentication error, incorrect MAC"},
    {0x9863, EXACT, "security session or association expired"},
    {0x9864, EXACT, "security context not supported"}, /* 9864 to 9867: TS 31.102 7.3.1 */
    {0x9865, EXACT, "key freshness failure"},
    {0x9866, EXACT, "authentication error, no memory space"},
    {0x9867, EXACT, "authentication error, no memory space in EF.MUK"},
    {0, 0, "unknown status"},
};

/* 63CX counts PIN tries, except after a write, where it counts the card's own retries. */
static bool succeeded_after_retries(const SlHeader *header, uint16_t sw)
{
    static const uint8_t writes[] = {SL_INS_UPDATE_BINARY, SL_INS_UPDATE_RECORD, SL_INS_INCREASE,
                                     SL_INS_SET_DATA};

    if (sl_class_of(header->cla) == SL_CLASS_GSM)
        return (sw & ANY_COUNT) == 0x9200;
    return (sw & ANY_COUNT) == 0x63c0 && memchr(writes, header->ins, sizeof(writes));
}

/*
 * Returns true for 6310 after GET STATUS or its GET RESPONSE (GlobalPlatform Card Specification
 * table 11-38). The UICC's STATUS has the same instruction, with a P1 of at most 2.
 */
static bool has_more_registry_data(const SlHeader *header, uint16_t sw)
{
    return sw == SW_MORE_REGISTRY_DATA &&
           ((header->ins == SL_INS_STATUS && header->p1 > 2) || header->ins == SL_INS_GET_RESPONSE);
}

bool sl_status_is_ok(const SlHeader *header, uint16_t sw)
{
    if (sw >> 8 == 0x90 || sw >> 8 == 0x91)
        return true;
    switch (sw >> 8) {
    case 0x61:
    case 0x62:
    case 0x9e:
    case 0x9f:
        return true;
    case 0x92:
        return sl_class_of(header->cla) != SL_CLASS_GSM || succeeded_after_retries(header, sw);
    default:
        return sw == 0x63f1 || sw == 0x63f2 || has_more_registry_data(header, sw) ||
               succeeded_after_retries(header, sw);
    }
}

const char *sl_status_name(const SlHeader *header, uint16_t sw)
{
    bool gsm = sl_class_of(header->cla) == SL_CLASS_GSM;
    const Status *row = common;

    if (succeeded_after_retries(header, sw))
        return "ok after internal retries";
    /* An instruction of 0 means that the command is not known. */
    if (has_more_registry_data(header, sw) || (sw == SW_MORE_REGISTRY_DATA && header->ins == 0))
        return "more data available";
    if (gsm && sw >> 8 == 0x92)
        return sw == 0x9240 ? "memory problem" : "unknown status";
    if (sw == 0x9404 && header->ins == SL_INS_SEARCH_RECORD)
        return "pattern not found";
    if (sw == 0x9864 && header->ins == SL_INS_SUSPEND_UICC)
        return "minimum suspension time is too long";
    while ((sw & row->mask) != row->sw)
        row++;
    return row->name;
}
