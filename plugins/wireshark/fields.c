/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "fields.h"

/* The library's value names are given to Wireshark as they are. */
static_assert(sizeof(SlValueName) == sizeof(value_string));
static_assert(offsetof(SlValueName, name) == offsetof(value_string, strptr));

typedef struct {
    const char *label;
    const char *filter;
    enum ftenum type;
    int display;
    const void *strings;
    const char *description;
} Definition;

#define LINK(kind) FT_FRAMENUM, BASE_NONE, FRAMENUM_TYPE(kind)
#define TEXT FT_STRING, BASE_NONE, nullptr

static const Definition own_definitions[HF_COUNT] = {
    [HF_COMMAND] = {"Command", "simlens.command", TEXT,
                    "The name in TS 102 221, or RESET, PPS or DAMAGED"},
    [HF_CHANNEL] = {"Channel", "simlens.channel", FT_UINT8, BASE_DEC, nullptr,
                    "The logical channel"},
    [HF_SOURCE] = {"Sender", "simlens.source", TEXT, "Its address and port tell the cards apart"},
    [HF_PATH] = {"File", "simlens.path", TEXT, "The file's path; absent if it is not known"},
    [HF_FIDS] = {"Identifiers", "simlens.fids", TEXT, "The path as file identifiers"},
    [HF_PATH_INFERRED] = {"Path is inferred", "simlens.path_inferred", FT_BOOLEAN, BASE_NONE,
                          nullptr, "The trace does not show the directory; this is the likely one"},
    [HF_AMBIGUOUS] = {"Ambiguous", "simlens.ambiguous", FT_BOOLEAN, BASE_NONE, nullptr,
                      "The response may begin with Le, so it is not decoded"},
    [HF_LSI] = {"Logical interface", "simlens.lsi", FT_UINT8, BASE_DEC, nullptr,
                "Absent for the first"},
    [HF_SFI] = {"Short identifier", "simlens.sfi", FT_UINT8, BASE_DEC, nullptr, nullptr},
    [HF_RECORD] = {"Record", "simlens.record", FT_UINT8, BASE_DEC, nullptr, nullptr},
    [HF_OFFSET] = {"Offset", "simlens.offset", FT_UINT32, BASE_DEC, nullptr, nullptr},
    [HF_TAG] = {"Tag", "simlens.tag", FT_UINT32, BASE_HEX, nullptr, "The object in a BER-TLV file"},
    [HF_SW] = {"Status word", "simlens.sw", FT_UINT16, BASE_HEX, nullptr, nullptr},
    [HF_STATUS] = {"Meaning", "simlens.status", TEXT, "What the status word means"},
    [HF_STATUS_OK] = {"Carried out", "simlens.status.ok", FT_BOOLEAN, BASE_NONE, nullptr,
                      "Absent while the card asks for the command again"},
    [HF_DATA] = {"Data", "simlens.data", FT_BYTES, BASE_NONE, nullptr,
                 "The bytes of the file that were read or written"},
    [HF_CONTENT] = {"Content", "simlens.content", TEXT,
                    "decoded, empty, partial, malformed or unknown"},
    [HF_SUMMARY] = {"Summary", "simlens.summary", TEXT, "The fields in one line"},
    [HF_FINDING] = {"Finding", "simlens.finding", TEXT, "The rule's identifier"},
    [HF_FRAME_SELECT] = {"Selected in", "simlens.frame.select", LINK(FT_FRAMENUM_NONE),
                         "The command that made the file current"},
    [HF_FRAME_COMMAND] = {"Command in", "simlens.frame.command", LINK(FT_FRAMENUM_REQUEST),
                          "The first frame of this exchange"},
    [HF_FRAME_RESPONSE] = {"Response in", "simlens.frame.response", LINK(FT_FRAMENUM_RESPONSE),
                           "The last frame of this exchange"},
    [HF_FRAME_RELATED] = {"Follows from", "simlens.frame.related", LINK(FT_FRAMENUM_NONE),
                          "The command that this one answers or goes on with"},
    [HF_FRAME_ABANDONED] = {"Ends the unfinished exchange in", "simlens.frame.abandoned",
                            LINK(FT_FRAMENUM_NONE),
                            "An earlier exchange whose findings are shown here"},
    [HF_PREVIOUS_FRAME] = {"Previous value in", "simlens.previous.frame", LINK(FT_FRAMENUM_NONE),
                           "The exchange that first showed the value that this one replaces"},
    [HF_PREVIOUS_CHANGED] = {"Changed field", "simlens.previous.changed", TEXT, nullptr},
    [HF_PREVIOUS_OLD] = {"Old", "simlens.previous.old", TEXT, "A changed field's old value"},
    [HF_PREVIOUS_NEW] = {"New", "simlens.previous.new", TEXT, "A changed field's new value"},
    [HF_EPISODE] = {"Episode", "simlens.episode", FT_UINT32, BASE_DEC, nullptr,
                    "The number of an episode that this packet is part of"},
    [HF_EPISODE_KIND] = {"Kind", "simlens.episode.kind", TEXT, "start_up, data_channel and so on"},
    [HF_EPISODE_FIRST] = {"Begins in", "simlens.episode.first", LINK(FT_FRAMENUM_NONE), nullptr},
    [HF_EPISODE_LAST] = {"Ends in", "simlens.episode.last", LINK(FT_FRAMENUM_NONE), nullptr},
    [HF_EPISODE_OUTCOME] = {"Outcome", "simlens.episode.outcome", TEXT, "ok, failed or unknown"},
    [HF_EPISODE_SUMMARY] = {"Summary", "simlens.episode.summary", TEXT,
                            "The episode in a sentence"},
    [HF_EPISODE_ROUTINE] = {"Routine", "simlens.episode.routine", FT_BOOLEAN, BASE_NONE, nullptr,
                            "What sound cards and terminals do all day"},
    [HF_STORY] = {"Story", "simlens.story", TEXT,
                  "The sentence of an episode that begins or ends here, and is not routine"},
};

OwnIds own_ids;
static FieldIds *field_ids;
static expert_field *rule_ids;

const FieldIds *fields_ids(const SlField *field)
{
    return &field_ids[field - sl_fields()];
}

expert_field *fields_expert(const SlRule *rule)
{
    return &rule_ids[rule - sl_rules()];
}

static Definition define(const SlField *field)
{
    Definition definition = {.label = field->label, .filter = field->filter, .display = BASE_NONE};

    switch (field->type) {
    case SL_GROUP:
        definition.type = FT_NONE;
        break;
    case SL_BOOL:
        definition.type = FT_BOOLEAN;
        break;
    case SL_BYTES:
        definition.type = FT_BYTES;
        break;
    case SL_TEXT:
        definition.type = FT_STRING;
        break;
    case SL_INT:
        definition.type = FT_INT64;
        definition.display = BASE_DEC;
        break;
    case SL_UINT:
    case SL_ENUM:
    case SL_NUMBERED:
        definition.type = fields_is_wide(field) ? FT_UINT64 : FT_UINT32;
        definition.display = field->flags & SL_HEX ? BASE_HEX : BASE_DEC;
        definition.strings = field->names;
        if (field->names && field->type == SL_UINT)
            definition.display |= BASE_SPECIAL_VALS;
        break;
    }
    return definition;
}

static void fill(hf_register_info *info, int *id, Definition definition)
{
    const void *strings = definition.type == FT_BOOLEAN ? &tfs_yes_no : definition.strings;

    *id = UNREGISTERED;
    *info = (hf_register_info){id,
                               {definition.label, definition.filter, definition.type,
                                definition.display, strings, 0, definition.description, HFILL}};
}

static void add_subtree(GPtrArray *subtrees, int *id)
{
    *id = UNREGISTERED;
    g_ptr_array_add(subtrees, id);
}

static void register_fields(int protocol)
{
    size_t count = HF_COUNT + sl_field_count();
    hf_register_info *infos = wmem_alloc_array(wmem_epan_scope(), hf_register_info, count);
    g_autoptr(GPtrArray) subtrees = g_ptr_array_new();

    for (size_t i = 0; i < HF_COUNT; i++)
        fill(&infos[i], &own_ids.hf[i], own_definitions[i]);
    for (size_t i = 0; i < ETT_COUNT; i++)
        add_subtree(subtrees, &own_ids.ett[i]);

    field_ids = wmem_alloc0_array(wmem_epan_scope(), FieldIds, sl_field_count());
    for (size_t i = 0; i < sl_field_count(); i++) {
        const SlField *field = &sl_fields()[i];

        fill(&infos[HF_COUNT + i], &field_ids[i].hf, define(field));
        if (field->type == SL_GROUP)
            add_subtree(subtrees, &field_ids[i].group_ett);
        if (field->plural)
            add_subtree(subtrees, &field_ids[i].list_ett);
    }
    proto_register_field_array(protocol, infos, (int)count);
    proto_register_subtree_array((int *const *)subtrees->pdata, (int)subtrees->len);
}

static void register_rules(int protocol)
{
    static const int severities[] = {[SL_SEVERITY_INFO] = PI_NOTE,
                                     [SL_SEVERITY_WARNING] = PI_WARN,
                                     [SL_SEVERITY_ERROR] = PI_ERROR};
    size_t count = sl_rule_count();
    ei_register_info *infos = wmem_alloc_array(wmem_epan_scope(), ei_register_info, count + 1);

    rule_ids = wmem_alloc_array(wmem_epan_scope(), expert_field, count);
    for (size_t i = 0; i < count; i++) {
        const SlRule *rule = &sl_rules()[i];
        const char *filter = wmem_strdup_printf(wmem_epan_scope(), "simlens.finding.%s", rule->id);

        rule_ids[i] = (expert_field)EI_INIT;
        infos[i] = (ei_register_info){
            &rule_ids[i], {filter, PI_PROTOCOL, severities[rule->severity], rule->title, EXPFILL}};
    }

    own_ids.damaged = (expert_field)EI_INIT;
    infos[count] = (ei_register_info){
        &own_ids.damaged,
        {"simlens.frame.damaged", PI_MALFORMED, PI_WARN, "Damaged packet", EXPFILL}};
    expert_register_field_array(expert_register_protocol(protocol), infos, (int)count + 1);
}

void fields_register(int protocol)
{
    own_ids.protocol = protocol;
    register_fields(protocol);
    register_rules(protocol);
}
