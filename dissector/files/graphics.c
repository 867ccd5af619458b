/* SPDX-License-Identifier: GPL-2.0-or-later */
/* DF.GRAPHICS: the raster images that the toolkit and the network names point at. */
#include "catalogue/layout.h"

#define DESCRIPTOR_SIZE 9
#define LAST_RECORD 254
#define BASIC_HEADER_SIZE 2
#define COLOUR_HEADER_SIZE 6
#define COLOUR_SIZE 3

enum {
    BASIC = 0x11,
    COLOUR = 0x21,
    TRANSPARENT_COLOUR = 0x22
};

SL_FIELD(img, instance, SL_GROUP, "Image instance", .plural = "instances",
         .summary = "{width}x{height} {scheme}[ in {file_id}] at {offset}");
SL_FIELD(img, width, SL_UINT, "Width");
SL_FIELD(img, height, SL_UINT, "Height");
SL_FIELD(img, scheme, SL_ENUM, "Coding scheme", .flags = SL_HEX,
         .names = SL_NAMES({BASIC, "basic"}, {COLOUR, "colour"},
                           {TRANSPARENT_COLOUR, "colour with transparency"}));
SL_FIELD(img, file_id, SL_BYTES, "Data file");
SL_FIELD(img, offset, SL_UINT, "Offset");
SL_FIELD(img, length, SL_UINT, "Length", .unit = "bytes");

static const SlItem descriptor[] = {
    {&f_img_width, .size = 1},
    {&f_img_height, .size = 1},
    {&f_img_scheme, .size = 1},
    {&f_img_file_id, .size = 2},
    {&f_img_offset, .size = 2},
    {&f_img_length, .size = 2},
    SL_END,
};

static void read_img(SlReader *r)
{
    static const SlItem instance = {&f_img_instance, DESCRIPTOR_SIZE, .items = descriptor};

    for (unsigned count = sl_u8(r); count > 0; count--)
        sl_read_item(r, &instance);
    sl_read_item(r, &(const SlItem){.size = SL_REST, .reserved = true});
}

SL_LAYOUT(img, .read = read_img, .summary = "{instances}", .erased = "00(ff)");

SL_FIELD(iidf, image_record, SL_UINT, "Record in EF.IMG");
SL_FIELD(iidf, bits_per_point, SL_UINT, "Bits per point");
SL_FIELD(iidf, colours, SL_UINT, "Colours");
SL_FIELD(iidf, colour_table, SL_BYTES, "Red, green and blue of each colour");
SL_FIELD(iidf, points, SL_BYTES, "Raster points");
SL_FIELD(iidf, data, SL_BYTES, "Image data");

static uint64_t number_of(const SlNode *instance, const SlField *field)
{
    const SlNode *node = sl_node_find(instance, field);

    return node ? node->number : 0;
}

/* A second reader of the file. It has no bytes if the offset lies outside. */
static SlReader reader_at(const SlReader *file, size_t offset)
{
    SlReader r = *file;

    r.position = MIN(offset, r.end);
    return r;
}

/* Annex B.2. Several images may share a table. */
static void read_colours(SlReader *image, const SlReader *file)
{
    sl_read(image, &f_iidf_bits_per_point, 1);

    size_t colours = (sl_u8(image) + 255U) % 256 + 1; /* 0 stands for 256 */
    sl_add_uint(image, &f_iidf_colours, colours);

    SlReader table = reader_at(file, sl_uint(image, 2));
    table.group = image->group;
    if (sl_has(&table, colours * COLOUR_SIZE))
        sl_read(&table, &f_iidf_colour_table, colours * COLOUR_SIZE);
}

/* What a descriptor points at is left out unless it is there: the fault may be EF.IMG's. */
static void read_instance(const SlReader *file, const SlNode *instance, unsigned record)
{
    uint64_t scheme = number_of(instance, &f_img_scheme);
    size_t offset = number_of(instance, &f_img_offset);
    size_t length = number_of(instance, &f_img_length);
    size_t header_size = scheme == BASIC ? BASIC_HEADER_SIZE : COLOUR_HEADER_SIZE;
    SlReader r = reader_at(file, offset);

    if (!sl_value_name(f_img_scheme.names, scheme) || length < header_size ||
        !sl_has(&r, header_size))
        return;

    SlReader image = sl_open_group(&r, &f_img_instance, MIN(length, sl_left(&r)));
    sl_add_uint(&image, &f_iidf_image_record, record);
    sl_add_uint(&image, &f_img_scheme, scheme);
    sl_add_uint(&image, &f_img_offset, offset);
    sl_read(&image, &f_img_width, 1);
    sl_read(&image, &f_img_height, 1);
    if (scheme != BASIC)
        read_colours(&image, file);
    if (sl_has(&image, length - header_size))
        sl_read(&image, &f_iidf_points, SL_REST);
}

static bool lies_in(const SlNode *instance, uint16_t fid)
{
    const SlNode *file = sl_node_find(instance, &f_img_file_id);

    return file && (file->bytes.data[0] << 8 | file->bytes.data[1]) == fid;
}

/* Only EF.IMG tells where the images begin and how they are coded. */
static void read_iidf(SlReader *r)
{
    uint16_t fid = sl_surroundings(r)->fid;

    for (unsigned record = 1; fid && record <= LAST_RECORD; record++) {
        const SlNode *fields = sl_lookup_fields(r, SL_EF_IMG, record, &sl_layout_img);
        const SlNode *list = sl_node_find(fields, &f_img_instance);

        for (const SlNode *instance = list ? list->first : nullptr; instance;
             instance = instance->next)
            if (lies_in(instance, fid))
                read_instance(r, instance, record);
    }
    sl_read(r, &f_iidf_data, SL_REST);
}

SL_LAYOUT(iidf, .read = read_iidf, .summary = "[{instances}|{data}]");

static const SlFileSpec in_telecom[] = {
    {0x5f50, "DF.GRAPHICS", "Graphics", SL_DF, .clause = "TS 31.102 4.6.1"},
};
SL_CATALOGUE("MF/DF.TELECOM", in_telecom);

static const SlFileSpec in_graphics[] = {
    {0x4f20, "EF.IMG", "Image", SL_LINEAR_FIXED, .clause = "TS 31.102 4.6.1.1",
     .layout = &sl_layout_img, .services = {22}, .optional = true, .ota = SL_OTA_YES,
     .initial = "00(ff)", .role = SL_EF_IMG},
    {0, "EF.IIDF", "Image instance data file", SL_TRANSPARENT, .clause = "TS 31.102 4.6.1.2",
     .layout = &sl_layout_iidf, .ota = SL_OTA_YES, .initial = "(ff)", .role = SL_EF_IIDF},
};
SL_CATALOGUE("MF/DF.TELECOM/DF.GRAPHICS", in_graphics);
