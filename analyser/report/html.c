/* SPDX-License-Identifier: GPL-2.0-or-later */
#include "report/html.h"

#include <errno.h>

#define ESCAPED_BRACKET "\\u003c"

/*
 * The direct mode of ccache 4.7 ignores embedded files, and returns a stale object after one has
 * changed. The token __TIME__, even in this comment, disables that mode for this source file.
 */
static const char TEMPLATE[] = {
#embed "page/page.html" suffix(, '\0')
};

static const unsigned char STYLE[] = {
#embed "page/page.css"
};

/* The files form one script, which executes them in this order. */
static const unsigned char SCRIPT[] = {
#embed "page/data.js" suffix(, )
#embed "page/dom.js" suffix(, )
#embed "page/place.js" suffix(, )
#embed "page/timeline.js" suffix(, )
#embed "page/story.js" suffix(, )
#embed "page/details.js" suffix(, )
#embed "page/exchanges.js" suffix(, )
#embed "page/files.js" suffix(, )
#embed "page/differences.js" suffix(, )
#embed "page/main.js"
};

/* The placeholders in TEMPLATE, in order of occurrence. */
#define STYLE_PLACEHOLDER "/* STYLE */"
#define DATA_PLACEHOLDER "/* DATA */"
#define SCRIPT_PLACEHOLDER "/* SCRIPT */"

/* Writes the text of TEMPLATE between two placeholders. A null placeholder is its start or end. */
static void write_template(NewFile *file, const char *previous, const char *next)
{
    const char *start = previous ? strstr(TEMPLATE, previous) + strlen(previous) : TEMPLATE;
    const char *end = next ? strstr(start, next) : start + strlen(start);

    new_file_write(file, start, (size_t)(end - start));
}

/*
 * The data stands in a script element, which only a `<` can end. In JSON that character occurs only
 * within strings, where an escape means the same.
 */
static int write_data(const char *text, size_t length, void *file)
{
    const char *end = text + length, *bracket;

    while ((bracket = memchr(text, '<', (size_t)(end - text))) != nullptr) {
        new_file_write(file, text, (size_t)(bracket - text));
        new_file_write(file, ESCAPED_BRACKET, strlen(ESCAPED_BRACKET));
        text = bracket + 1;
    }
    return new_file_write(file, text, (size_t)(end - text)) ? 0 : EIO;
}

TextSink *html_begin(NewFile *file)
{
    write_template(file, nullptr, STYLE_PLACEHOLDER);
    new_file_write(file, STYLE, sizeof(STYLE));
    write_template(file, STYLE_PLACEHOLDER, DATA_PLACEHOLDER);
    return text_sink_new(write_data, file);
}

void html_end(NewFile *file, TextSink *sink)
{
    text_sink_flush(sink);
    text_sink_free(sink);
    write_template(file, DATA_PLACEHOLDER, SCRIPT_PLACEHOLDER);
    new_file_write(file, SCRIPT, sizeof(SCRIPT));
    write_template(file, SCRIPT_PLACEHOLDER, nullptr);
}
