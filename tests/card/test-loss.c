/* SPDX-License-Identifier: GPL-2.0-or-later */
/* The selection in a trace that has lost packets. */
#include "support/session.h"

#define LOCI "1a2b3c4d 00f110 1234 ff 00"
#define EPSLOCI "0bf6 00f110 8001 02 1a2b3c4d 00f110 1234 00"
#define KEYS "01 a1*16 b2*16"
#define UNKNOWN " => path=null | finding=selection_lost\n"
#define DOUBTFUL " => path_inferred=true | finding=selection_doubtful\n"
#define TRUSTED " => path!=null | path_inferred=null | findings=[]\n"
/* SELECT with an FCP that gives a transparent file of `size` bytes. */
#define SELECT_SIZED(fid, size) \
    "00a4080404 7fff" fid " 610e\n00c000000e 620c 82024121 8302" fid " 800200" size " 9000\n"

/* clang-format off */
static const TestScript contradictions[] = {
    {"an offset is read again with other data",
     "usim\nef 7fff/6f3e 0102\n"
     "00b0000002 0102 9000" TRUSTED
     "00b0000002 0103 9000" UNKNOWN},
    {"a later piece is read again with other data",
     "usim\nef 7fff/6f3e 0102\n"
     "00b0000202 0304 9000" TRUSTED
     "00b0000301 05 9000" UNKNOWN},
    {"a record is read again with other data",
     "usim\nrec 7fff/6fc6 00f110 0000fffe 01\n"
     "00b2020408 00f120 0000fffe 02 9000" TRUSTED
     "00b2020408 00f130 0000fffe 02 9000" UNKNOWN},
    {"other commands and a failed SELECT do not end the selection",
     "usim\n00b0920001 0a 9000\n80f2000c00 9000\n00a4000c02 6f99 6a82\n"
     "00b0000001 02 9000" UNKNOWN},
    {"the records of a file have one length",
     "usim\nrec 7fff/6fc6 00f110 0000fffe 01\n"
     "00b2020409 ff*9 9000" UNKNOWN},
    {"a record is shorter than a search pattern",
     "usim\n00a4000c02 6f4b 9000\n00a201040f ff*15 6282\n"
     "00b201040d 00 ff*12 9000" UNKNOWN},
    {"an update is longer than the file can be",
     "usim\nef 7fff/6f7e " LOCI "\n"
     "00d6000012 " EPSLOCI " 9000" UNKNOWN},
    {"the first read is too long and malformed",
     "usim\nef 7fff/6f07 " KEYS UNKNOWN},
    {"an update after a completed read is malformed",
     "usim\nef 7fff/6f7b ff*12\n"
     "00d600000b " LOCI " 9000" UNKNOWN},
    {"an update of an unknown file invalidates the stored content of its directory",
     "usim\nef 7fff/6f7e " LOCI "\nef 7fff/6f31 0a\n"
     "00d600000b 5e6f7a8b 00f120 4321 ff 00 9000" UNKNOWN
     "00a4080c04 7fff6f7e 9000\n"
     "00d6000a01 01 9000 => content=partial | !~1a2b3c4d"},
    {"an SFI gives malformed content where it gave valid content",
     "usim\n00b0870009 080910101032547698 9000\n"
     "00b0870004 a002 0000 9000" UNKNOWN},
    {"an EF is not the ADF whose FCP follows its SELECT",
     "atr\n00a4000402 2f00 6118\n"
     "00c0000018 6216 82027821 8410" TEST_USIM_AID "9000 => path=MF/ADF.USIM"},
    {"an FCP alone does not tell the directory if the terminal has selected by path",
     "usim\nef 7fff/6fad 00000002\n00a4000c02 3f00 9000\n00a4000c02 7f10 9000\n"
     "00c000000d 620b 82054221001c05 83026f3b 9000" UNKNOWN},
    {"a file of an unknown application is read again",
     "ef 7fff/6f3e 0102\n"
     "00b0000001 01 9000" TRUSTED
     "00b0000002 0304 9000" UNKNOWN},
    {"a file of an unknown application changes its structure",
     "ef 7fff/6f3e 0102\n"
     "00b2010402 0102 9000" UNKNOWN},
    {"a file of an unknown application is smaller than the read",
     SELECT_SIZED("6f3e", "02")
     "00b0000003 010203 9000" UNKNOWN},
};

static const TestScript doubts[] = {
    {"the first read is too long",
     "usim\nef 7fff/6f78 " KEYS DOUBTFUL},
    {"the first read is longer than the layout, and no rule judges it",
     "usim\nef 7fff/6fad " LOCI " => finding=selection_doubtful | finding!=operation_mode_reserved"},
    {"a read differs from what was written",
     "usim\n00a4000c02 6f3e 9000\n00d6000002 0102 9000\n"
     "00b0000002 0304 9000" DOUBTFUL},
    {"padding is read again with another length",
     "usim\nef 7fff/6f3e ffff\n"
     "00b000000b ffffffff 00f110 1234 ff 00 9000" DOUBTFUL},
    {"an update has the coding of EF.EPSLOCI",
     "usim\nef 7fff/6f38 00*4 01 00*13\n"
     "00d6000012 " EPSLOCI " 9000" DOUBTFUL},
    {"a read of another size than the FCP's has the coding of EF.LOCI",
     "usim\n" SELECT_SIZED("6f38", "14")
     "00b000000b " LOCI " 9000" DOUBTFUL},
    {"the SFI of EF.EST gives the content of EF.5GAUTHKEYS",
     "usim\n00b0850044 8020 a1*32 8120 b2*32 9000" DOUBTFUL},
    {"a file that accepts any content is selected, and EF.Keys is read",
     "usim\nef 7fff/6f3f " KEYS DOUBTFUL "ef 7fff/6f38 " KEYS DOUBTFUL},
    {"an update is longer than the completed read",
     "usim\nef 7fff/6f3e 0102\n00d6000005 0a0b0c0d0e 9000" DOUBTFUL},
    {"a record is updated with malformed content after it was read",
     "usim\nrec 7fff/6fc6 00f110 0000fffe 01\n"
     "00dc010408 00101f 0000fffe 01 9000 => finding=selection_doubtful | finding!=content_malformed"},
    {"a read starts far past a short one",
     "usim\n00b0850001 00 9000\n"
     "00b0010005 00f110 4000 9000" DOUBTFUL},
    {"a malformed update of the right length",
     "usim\nef 7fff/6f7b ff*12\n"
     "00d6000003 00101f 9000 => finding=selection_doubtful | finding!=content_malformed"},
    {"the doubt lasts until the next SELECT, and its content is not stored",
     "usim\nef 7fff/6fad 00000003 a1a2a3a4" DOUBTFUL
     "00b0000004 00000003 9000 => path_inferred=true | findings=[]\n"
     "ef 7fff/6f07 080910101032547698 => path_inferred=null | !~mnc"},
};

static const TestScript sound_traffic[] = {
    {"a SELECT or an SFI lies between two values",
     "usim\nef 7fff/6f31 0a\n"
     "ef 7fff/6f31 0b" TRUSTED
     "00b0920001 0c 9000" TRUSTED},
    {"a group identifier or a service table has the size of a location",
     "usim\nef 7fff/6f3e 01 ff*10" TRUSTED "ef 7fff/6f38 020a0408 210200 0000 00 00" TRUSTED},
    {"a header is read first",
     "usim\nef 7fff/6fcd a305" TRUSTED
     "00b0000007 a305 8003 00f110 9000" TRUSTED},
    {"a file is read, modified and read back",
     "usim\nef 7fff/6f7b ff*12\n"
     "00d6000003 00f120 9000" TRUSTED
     "00b000000c 00f120 ff*9 9000" TRUSTED},
    {"another channel updates the file",
     "usim\nef 7fff/6f3e 0102\n0070000001 01 9000\n01a4040c10" TEST_USIM_AID "9000\n"
     "01a4000c02 6f3e 9000\n01d6000002 0304 9000\n"
     "00b0000002 0304 9000" TRUSTED},
    {"a REFRESH announces the change",
     "usim\nef 7fff/6f3e 0102\n8012000014 d012 8103010101 82028182 9207 01 3f007fff6f3e 9000\n"
     "00b0000002 0304 9000" TRUSTED},
    {"the FCP gives a larger size than the specification",
     "usim\n" SELECT_SIZED("6f78", "04")
     "00b0000004 0200ffff 9000" TRUSTED},
    {"only EF.IMSI holds an IMSI",
     "usim\nef 7fff/6f07 080910101032547698\n"
     "00b0000009 080910202143658709 9000 => finding=imsi_changed_without_refresh"},
    {"a host's log loses no SELECT before a malformed update",
     "host\nusim\nef 7fff/6f7b ff*12\n"
     "00d6000003 00101f 9000 => path_inferred=null | content=malformed"},
    {"no rule judges malformed content",
     "usim\nef 7fff/6fad 00000002\nef 7fff/6f07 080910101032547698\n"
     "ef 7fff/6f7b 00f110 c7391a ff*6 => content=malformed | finding!=home_network_forbidden"},
};

static const TestScript pieces[] = {
    {"the length byte of EF.IMSI",
     "usim\nef 7fff/6f07 08 => content=partial\n"
     "00b0000103 091010 9000 => content=partial\n"
     "00b0000405 1032547698 9000 => content=decoded | ~001010123456789"},
    {"the first byte of EF.SPN, and a part of an entry",
     "usim\nef 7fff/6f46 00 => content=partial\nef 7fff/6f7b ffff => content=partial"},
    {"an erased TMSI says nothing of the location",
     "usim\nef 7fff/6f7e ffffffff => content=partial"},
    {"the erased prefix of a file whose FCP gives its size",
     "usim\n" SELECT_SIZED("6f3e", "04")
     "00b0000001 ff 9000 => content=partial"},
    {"erased entries of a list are empty whatever follows",
     "usim\n" SELECT_SIZED("6f7b", "0c")
     "00b0000006 ff*6 9000 => content=empty"},
    {"a header, and an object that is cut",
     "usim\nef 7fff/6fcd a308 => content=partial\n"
     "00b0000004 a308 8006 9000 => content=partial\n"
     "00b0000406 00f110 00f120 9000 => content=decoded"},
    {"the schemes come before their keys",
     "usim\nef 7fff/5fc0/4f07 a0020101 => findings=[]\n"
     "00b0000427 a125 80011b 8120 5a*32 9000 => findings=[] | content=decoded"},
};
/* clang-format on */

static const TestScript discontinuities[] = {
    {"the current EF becomes unknown", "usim\nef 7fff/6f3e ffff\ndiscontinuity\n"
                                       "00b0000002 0102 9000 => path=null | findings=[]"},
    {"the active application becomes unknown",
     "usim\ndiscontinuity\nef 7fff/6fad 00000002 => path=MF/7fff/6fad"},
};

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, nullptr);
    g_test_set_nonfatal_assertions();
    test_add_scripts("contradiction", contradictions, G_N_ELEMENTS(contradictions));
    test_add_scripts("doubt", doubts, G_N_ELEMENTS(doubts));
    test_add_scripts("sound", sound_traffic, G_N_ELEMENTS(sound_traffic));
    test_add_scripts("pieces", pieces, G_N_ELEMENTS(pieces));
    test_add_scripts("discontinuity", discontinuities, G_N_ELEMENTS(discontinuities));
    return g_test_run();
}
