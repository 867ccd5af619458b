/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Images and their data files. */
#include "files/cases.h"

#define GRAPHICS "MF/DF.TELECOM/DF.GRAPHICS/"
#define TWO_INSTANCES "02 0808 11 4f04 0000 000a 0402 22 4f04 000a 0008 ff*10"
#define BASIC_IMAGE "0808 ff03a59999a5c3ff"

static const LayoutCase cases[] = {
    {GRAPHICS "EF.IMG", TWO_INSTANCES,
     "{'instances':[{'width':8,'height':8,'scheme':'basic','file_id':'4f04','offset':0,'length':10},"
     "{'width':4,'height':2,'scheme':'colour with transparency','file_id':'4f04','offset':10,"
     "'length':8}]}",
     .summary = "8x8 basic in 4f04 at 0; 4x2 colour with transparency in 4f04 at 10"},
    {GRAPHICS "EF.IMG", "00 ff*19", "{}", .status = SL_CONTENT_EMPTY},
    {GRAPHICS "EF.IMG", "02 0808 21 4f02 0000 0016 00",
     "{'instances':[{'width':8,'height':8,'scheme':'colour','file_id':'4f02','offset':0,'length':22}],"
     "'undecoded':['00']}",
     .status = SL_CONTENT_MALFORMED, .fault_offset = 10},

    {GRAPHICS "EF.IIDF", BASIC_IMAGE "0402 02 03 0012 1a90 ff0000 00ff00 0000ff",
     "{'instances':[{'image_record':3,'scheme':'basic','offset':0,'width':8,'height':8,"
     "'points':'ff03a59999a5c3ff'},{'image_record':3,'scheme':'colour with transparency',"
     "'offset':10,'width':4,'height':2,'bits_per_point':2,'colours':3,"
     "'colour_table':'ff000000ff000000ff','points':'1a90'}],"
     "'data':'0808ff03a59999a5c3ff0402020300121a90ff000000ff000000ff'}",
     .summary = "8x8 basic at 0; 4x2 colour with transparency at 10", .fid = 0x4f04,
     .others = {{SL_EF_IMG, 3, TWO_INSTANCES}}},
    /* Descriptors of another file, and one that points outside */
    {GRAPHICS "EF.IIDF", BASIC_IMAGE, "{'data':'0808ff03a59999a5c3ff'}", .fid = 0x4f05,
     .others = {{SL_EF_IMG, 1, TWO_INSTANCES}, {SL_EF_IMG, 2, "01 0808 11 4f05 0100 000a"}}},
};
LAYOUT_CASES("graphics", cases);
