/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "commands/applets/es10.h"

#include "base/ber.h"
#include "commands/applets/ber-tree.h"

#define TAG_INSTALLATION_RESULT 0xbf37
#define TAG_RESULT 0x80
#define TAG_INTEGER 0x02 /* ProfileRollback's result has no tag of its own */

SL_EXPORTED_FIELD(applet, input, SL_GROUP, "Input", .summary = "{objects}");
SL_EXPORTED_FIELD(applet, output, SL_GROUP, "Output", .summary = "{objects}");

static const SlValueName functions[] = {
    {0xbf20, "GetEUICCInfo1"},
    {SL_ES10_PREPARE_DOWNLOAD, "PrepareDownload"},
    {0xbf22, "GetEUICCInfo2"},
    {0xbf28, "ListNotification"},
    {0xbf29, "SetNickname"},
    {0xbf2b, "RetrieveNotificationsList"},
    {0xbf2d, "GetProfilesInfo"},
    {0xbf2e, "GetEUICCChallenge"},
    {0xbf30, "RemoveNotificationFromList"},
    {0xbf31, "EnableProfile"},
    {0xbf32, "DisableProfile"},
    {SL_ES10_DELETE_PROFILE, "DeleteProfile"},
    {0xbf34, "eUICCMemoryReset"},
    {0xbf35, "LoadCRL"},
    {SL_ES10_LOAD_PACKAGE, "LoadBoundProfilePackage"},
    {SL_ES10_AUTHENTICATE_SERVER, "AuthenticateServer"},
    {0xbf3c, "GetEuiccConfiguredAddresses"},
    {0xbf3e, "GetEID"},
    {0xbf3f, "SetDefaultDpAddress"},
    {SL_ES10_CANCEL_SESSION, "CancelSession"},
    {0xbf42, "LPAeActivation"},
    {0xbf43, "GetRAT"},

    /* SGP.22 version 3 */
    {0xbf44, "LoadRpmPackage"},
    {0xbf45, "VerifySmdsResponse"},
    {0xbf4b, "VerifyDeviceChange"},
    {0xbf4d, "PrepareDeviceChange"},
    {0xbf60, "VerifySmdpResponse"},
    {0xbf62, "VerifyProfileRecovery"},

    /* SGP.32 clause 5.9 */
    {SL_ES10_LOAD_EUICC_PACKAGE, "LoadEuiccPackage"},
    {0xbf55, "GetEimConfigurationData"},
    {0xbf56, "GetCerts"},
    {0xbf57, "AddInitialEim"},
    {0xbf58, "ProfileRollback"},
    {0xbf59, "ConfigureImmediateProfileEnabling"},
    {0xbf5a, "ImmediateEnable"},
    {0xbf5b, "EnableEmergencyProfile"},
    {0xbf5c, "DisableEmergencyProfile"},
    {0xbf5d, "ExecuteFallbackMechanism"},
    {0xbf5e, "ReturnFromFallback"},
    {0xbf5f, "GetConnectivityParameters"},
    {0xbf64, "eUICCMemoryReset (IoT)"},
    {0xbf65, "SetDefaultDpAddress (IoT)"},
    {0, nullptr},
};
SL_EXPORTED_FIELD(es10, function, SL_ENUM, "ES10 function", .names = functions, .flags = SL_HEX);

/* The functions that enable or disable a profile, or carry orders that may. */
static const uint16_t switching[] = {0xbf31, 0xbf32, 0xbf34, 0xbf44, 0xbf51, 0xbf58,
                                     0xbf5a, 0xbf5b, 0xbf5c, 0xbf5d, 0xbf5e, 0xbf64};

static bool is_switching(uint32_t function)
{
    for (size_t i = 0; i < G_N_ELEMENTS(switching); i++)
        if (switching[i] == function)
            return true;
    return false;
}

bool sl_es10_changes_profiles(uint32_t function)
{
    return is_switching(function) || function == SL_ES10_DELETE_PROFILE;
}

int sl_es10_result(SlBytes response)
{
    SlObject answer, result;

    if (!sl_take_object(&response, &answer) || !sl_take_object(&answer.value, &result) ||
        (result.tag != TAG_RESULT && result.tag != TAG_INTEGER) || result.value.length != 1)
        return -1;
    return result.value.data[0];
}

bool sl_es10_may_switch_profile(SlBytes request, SlBytes response)
{
    SlBytes either = request.length > 0 ? request : response;
    uint32_t tag = sl_take_tag(&either);

    if (tag == SL_ES10_LOAD_EUICC_PACKAGE)
        return sl_es10_package_may_switch(request, response);
    return sl_es10_result(response) <= 0 && is_switching(tag);
}

const SlNode *sl_es10_error(const SlNode *fields)
{
    const SlNode *output = sl_node_find(fields, &sl_field_applet_output);

    for (const SlNode *node = output ? output->first : nullptr; node; node = node->next) {
        const SlNode *order = sl_es10_failed_order(node);

        if (order)
            return order;
        if (node->field == &sl_field_download_failure ||
            (node->field->flags & SL_RESULT_CODE && node->number != 0))
            return node;
    }
    return nullptr;
}

static SlEs10Layout layout_of(uint32_t tag)
{
    static const SlEs10Layout *const tables[] = {sl_es10_info_layouts, sl_es10_profile_layouts,
                                                 sl_es10_download_layouts, sl_es10_iot_layouts};

    for (size_t i = 0; i < G_N_ELEMENTS(tables); i++)
        for (const SlEs10Layout *layout = tables[i]; layout->tag; layout++)
            if (layout->tag == tag)
                return *layout;
    return (SlEs10Layout){tag, nullptr, nullptr, "{function}[ {input}][: {output}]"};
}

static uint32_t peek_tag(const SlReader *r)
{
    return sl_take_tag(&(SlBytes){r->data + r->position, sl_left(r)});
}

static uint32_t function_of(uint32_t tag)
{
    return tag == TAG_INSTALLATION_RESULT ? SL_ES10_LOAD_PACKAGE : tag;
}

/* An answer to something else is not read by this function's layout. */
static void read_data(SlReader *r, const SlField *group, uint32_t function, const SlItem *members)
{
    SlTlv object;

    if (function_of(peek_tag(r)) != function) {
        sl_read_ber_tree(r, group);
        return;
    }
    if (!sl_next_tlv(r, SL_TLV_BER, &object) || !sl_more(&object.value))
        return;
    if (members) {
        sl_enter(&object.value, group);
        sl_read_tlvs(&object.value, SL_TLV_BER, members);
    } else {
        sl_read_ber_tree(&object.value, group);
    }
    sl_close(&object.value);
}

bool sl_read_es10(SlReader *request, SlReader *response)
{
    SlReader *first = sl_more(request) ? request : response;
    bool is_segment = sl_is_es10_segment(peek_tag(request));
    uint32_t function = is_segment ? SL_ES10_LOAD_PACKAGE : function_of(peek_tag(first));
    SlEs10Layout layout = layout_of(function);
    SlReader tag = *first;

    if (!sl_value_name(functions, function))
        return false;
    sl_take(&tag, peek_tag(first) > 0xff ? 2 : 1);
    sl_add_uint(&tag, &sl_field_es10_function, function);
    sl_set_summary(&tag, layout.summary);

    if (is_segment)
        sl_read_es10_segment(request);
    else
        read_data(request, &sl_field_applet_input, function, layout.input);
    read_data(response, &sl_field_applet_output, function, layout.output);
    return true;
}
