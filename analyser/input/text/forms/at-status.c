/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * +CFUN, +CPIN and +CME ERROR are from TS 27.007 8.2, 8.3 and 9.2; the other names are vendors'.
 * A false match only makes the selection unknown, so a name counts anywhere in a line.
 */
#include "input/text/forms/at-status.h"

#define NAME_PREFIXES "+^#%*!$"

/* Commands that restart the modem or switch, unlock or power its SIM, and start-up indications. */
static const char *const events[] = {
    "+cfun=",      "+cpin=",     "+cpof",     "+cpowd",           "+cpwroff",    "+creset",
    "+nrb",        "+qpowd",     "+qrst",     "+reset",           "+rst",        "^mso",
    "^reset",      "^smso",      "#enhrst",   "#fastshdn",        "#reboot",     "#shdn",
    "!greset",     "!powerdown", "!reset",    "*reset",           "%ireset",     "$qcpwrdn",
    "+gtdualsim=", "+ksimsel=",  "+qdsim=",   "+quimslot=",       "+switchsim=", "#simdet=",
    "!uims=",      "+ksup:",     "+pbready",  "+qusim:",          "+shutdown",   "+sim:",
    "+sim drop",   "+sim ready", "+simcard:", "+sysstart",        "^shutdown",   "^sysstart",
    "*atready",    "%simins:",   "%simrem:",  "+ciev: simstatus",
};

/* Indications without a prefix character. They end their line. */
static const char *const plain_events[] = {
    "rdy", "call ready", "sms ready", "sms done", "pb done", "power down", "powered down",
};

/* Result codes that are either unsolicited or the response to `AT<name>?`. */
static const char *const statuses[] = {
    "+cfun", "+cpin",  "+csmins", "+qsimstat", "+simstate", "+usimstate", "+xsim",
    "^scks", "^simst", "#qss",    "*emrdy",    "*esimsr",   "%xsim",
};
static_assert(G_N_ELEMENTS(statuses) == AT_STATUS_COUNT);

/* Returns the text after `name` if that is a whole word at `text`, else nullptr. */
static const char *skip_name(const char *text, const char *name)
{
    for (; *name; name++, text++)
        if (*text != *name)
            return nullptr;
    return g_ascii_isalpha(name[-1]) && g_ascii_isalpha(*text) ? nullptr : text;
}

static bool is_event(const char *text)
{
    for (size_t i = 0; i < G_N_ELEMENTS(events); i++) {
        const char *arguments = skip_name(text, events[i]);

        /* `=?` tests a command. A `?` alone may be a printed line end. */
        if (arguments)
            return !g_str_has_prefix(arguments - (arguments[-1] == '='), "=?");
    }
    return false;
}

/* Ignores trailing spaces, quotes and printed line ends. `words` must start at a word boundary. */
static bool ends_with_words(const char *line, const char *words)
{
    size_t end = strlen(line), length = strlen(words);

    while (end > 0 && strchr(" ?'\"", line[end - 1]))
        end--;
    return end >= length && memcmp(line + end - length, words, length) == 0 &&
           (end == length || !g_ascii_isalnum(line[end - length - 1]));
}

/* Returns true if `value` is unsolicited, differs from the last one, or reports no SIM. */
static bool update_status(AtStatus *status, size_t index, const char *value)
{
    constexpr size_t MAX_VALUE_LENGTH = 24;
    char text[MAX_VALUE_LENGTH + 1] = "";

    for (size_t i = 0; i < MAX_VALUE_LENGTH && value[i] && !strchr("?'\"[", value[i]); i++)
        text[i] = value[i];

    bool is_solicited = status->is_queried[index];
    uint32_t previous = status->value_hashes[index], hash = g_str_hash(g_strchomp(text));

    status->is_queried[index] = false;
    status->value_hashes[index] = is_solicited ? hash : 0;
    return !is_solicited || (previous && previous != hash) || strstr(text, "not ") ||
           strstr(text, "removed");
}

static bool read_status(AtStatus *status, const char *text)
{
    for (size_t i = 0; i < AT_STATUS_COUNT; i++) {
        const char *value = skip_name(text, statuses[i]);

        if (value && *value == '?')
            status->is_queried[i] = true;
        /* A list in parentheses is the response to a test command. */
        else if (value && scan_word(&value, ":") && *value != '(')
            return update_status(status, i, value);
    }
    return false;
}

bool at_status_read_line(AtStatus *status, const char *line)
{
    bool has_event = false;
    AtError error;

    for (size_t i = 0; i < G_N_ELEMENTS(plain_events); i++)
        has_event |= ends_with_words(line, plain_events[i]);
    for (const char *name = line; (name = strpbrk(name, NAME_PREFIXES)); name++)
        has_event |= is_event(name) || read_status(status, name);

    bool is_error = at_parse_error(line, &error);
    if (is_error || strstr(line, "error"))
        memset(status->is_queried, 0, sizeof(status->is_queried));
    return has_event || (is_error && error.is_sim_state);
}

/* `cause` is the text after `+CME ERROR`, or after `+CMS ERROR` if `is_cms` is set. */
static AtError parse_error_cause(const char *cause, bool is_cms)
{
    /* TS 27.007 9.2.1 and TS 27.005 3.2.5 */
    static const struct {
        const char *name;
        uint16_t cme_code;
        uint16_t cms_code; /* 0 if there is none */
        bool is_sim_state, is_before_access;
    } causes[] = {
        {"phone failure", 0, 0, false, false},
        {"operation not allowed", 3, 302, false, true},
        {"operation not supported", 4, 303, false, true},
        {"SIM not inserted", 10, 310, true, true},
        {"SIM PIN required", 11, 311, false, true},
        {"SIM PUK required", 12, 316, false, true},
        {"SIM failure", 13, 313, true, false},
        {"SIM busy", 14, 314, true, false},
        {"SIM wrong", 15, 315, false, false},
        {"incorrect parameters", 50, 0, false, true},
        {"unknown", 100, 0, false, false},
    };
    constexpr size_t MAX_CAUSE_LENGTH = 60;
    const char *prefix = is_cms ? "+CMS ERROR" : "+CME ERROR";
    AtError error = {};
    uint32_t code = 0;

    scan_word(&cause, ":");

    size_t length = MIN(strspn(cause, "abcdefghijklmnopqrstuvwxyz "), MAX_CAUSE_LENGTH);
    bool is_numeric = scan_number(&cause, 10, &code);

    for (size_t i = 0; i < G_N_ELEMENTS(causes); i++) {
        const char *name = causes[i].name;
        uint32_t known_code = is_cms ? causes[i].cms_code : causes[i].cme_code;

        if (is_cms && known_code == 0)
            continue;
        if (is_numeric ? code == known_code : g_ascii_strncasecmp(cause, name, strlen(name)) == 0) {
            error = (AtError){"", causes[i].is_sim_state, causes[i].is_before_access};
            g_snprintf(error.text, sizeof(error.text), "%s: %u (%s)", prefix, known_code, name);
            return error;
        }
    }
    if (is_numeric)
        g_snprintf(error.text, sizeof(error.text), "%s: %u", prefix, code);
    else
        g_snprintf(error.text, sizeof(error.text), "%s: %.*s", prefix, (int)length, cause);
    g_strchomp(error.text);
    return error;
}

bool at_parse_error(const char *line, AtError *error)
{
    const char *cause;

    if ((cause = scan_after(line, "+cme error")))
        *error = parse_error_cause(cause, false);
    else if ((cause = scan_after(line, "+cms error")))
        *error = parse_error_cause(cause, true);
    else if (ends_with_words(line, "command not support"))
        *error = (AtError){"COMMAND NOT SUPPORT", .is_before_access = true};
    else
        return false;
    return true;
}
