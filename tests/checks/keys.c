/* SPDX-License-Identifier: GPL-2.0-or-later */
/*
 * What the user's keys show. K, OP and RAND are those of test set 1 of TS 35.207. osmo-auc-gen made
 * each AUTN and confirmed each AUTS; the secured packets were made with OpenSSL's triple DES.
 */
#include "checks/scripts.h"

#define K "465b5ce8b199b49faa5f0a2ee238a6bc"
#define OP "cdc202d5123e20f62b6d676ac72cb318"
#define OPC "cd63cb71954a9f4e48a5994e37a02baf"
#define OTHER "000102030405060708090a0b0c0d0e0f"
#define WITH_OP "keys Ki,OP / " K "," OP "\nusim\n"
#define WITH_OPC "keys Ki,OPC / " K "," OPC "\nusim\n"

#define RAND "23553cbe9637a89d218ae64dae47bf35"
#define CHALLENGE(autn) "0088008122 10" RAND "10" autn
#define SQN_4064 CHALLENGE("aa689c648c9080000435831d9d8e1ec5")
#define SQN_4065 CHALLENGE("aa689c648c9180009c0df3bb1ab22946") /* with another index */
#define SQN_4096 CHALLENGE("aa689c649370800060e8926003039668")
#define SQN_4128 CHALLENGE("aa689c64935080009dd8f3746be49044")
#define SQN_2000000 CHALLENGE("aa689c7a07f08000dc1cbfe6f5c80b29")
#define MADE_WITH_OPC_AS_OP CHALLENGE("c88c80b263278000b83dd964c3c81462")
#define MADE_WITH_OP_AS_OPC CHALLENGE("aecab5fce07980008e29412958a039f1")
#define MADE_WITH_OTHER_K CHALLENGE("f958fe21ca5d8000e7c1fc34a1010f6e")
#define MADE_WITH_XOR CHALLENGE("5627ae1c128b8000650e605637ae9c02")

#define ANSWERS(res) " 612c\n00c000002c db08" res "10 11*16 10 22*16 9000"
#define ACCEPTED ANSWERS("a54211d5e3ba50bf")
#define REFUSED " 9862"
#define CARD_IS_AT_4096 " 6110\n00c0000010 dc0e 451e8becb43b05c542fb178afb2d 9000"
#define CARD_IS_AT_8192 " 6110\n00c0000010 dc0e 451e8bec843ba10e452d2b03bf78 9000"
#define GSM(sres, kc) "a088000010" RAND "9f0c\na0c000000c" sres kc "9000"

#define KIC "00020406080a0c0e10121416181a1c1e"
#define KID "80828486888a8c8e90929496989a9c9e"
#define OTA_KEYS(kic, kid) "keys KIC1,KID1 / " kic "," kid "\nusim\n"
#define DOWNLOAD(packet) \
    "80c200003c d13a 82028381 8b34 44 04812143 7ff6 62100100000000 25 027000" packet
#define RECEIPT(packet) " 611b\n00c000001b 027100" packet "9000"
/* The counter must be one higher, but for the last. */
#define PACKET_7 DOWNLOAD("0020151e091515b0000159dfaba4a7a0017ec598a3da1f829b58a42b59da48ae88c7")
#define PACKET_8 DOWNLOAD("0020151e091515b00001a658b1758fe2c496bf6b577d7c8fa919a73571c7a9872ec2")
#define PACKET_10 DOWNLOAD("0020151e091515b000017b06a71c0edbe41f78055c1bc258627b934ec3c888195230")
#define HIGHER_10 DOWNLOAD("00201516091515b00001bedb5aec77d70cd75a6318c32e73411bce18659afd9ff0ec")
#define RECEIPT_7 RECEIPT("001612b0000100000000070000ca529e7748815188019000")
#define BARE_RECEIPT(status) " 6110\n00c0000010 027100 000b0a b00001 0000000000 00" status "9000"
#define WITH_CRC(crc)                                                  \
    "80c2000033 d131 82028381 8b2b 44 04812143 7ff6 62100100000000 1c" \
    "027000 00170f11050001b00001000000000700" crc "00a40004023f00 9000"

/* The counter must be higher. The CRC is that of ISO/IEC 13239. */
#define COUNTED_WITH_CRC(kic_and_kid, counter, crc)                    \
    "80c2000033 d131 82028381 8b2b 44 04812143 7ff6 62100100000000 1c" \
    "027000 00170f1101" kic_and_kid "b00001 00000000" counter "00" crc "00a4000c026f7b"

/* clang-format off */
static const TestScript scripts[] = {
    {"both sides hold the key",
     WITH_OP
     SQN_4096 ACCEPTED " => ~'mac_valid':true,'sqn':4096,'algorithm':'Milenage','res_valid':true"
                       " | finding!=key_missing | finding!=card_key_wrong | findings=[]\n"
     SQN_4128 ACCEPTED " => summary=3G/EPS/5G, RAND " RAND ", SQN 4128, RES a54211d5e3ba50bf"
                       " | finding!=network_key_wrong | finding!=op_opc_confused\n"},
    {"without a keys file nothing is added",
     "usim\n"
     SQN_4096 ACCEPTED " => !~valid | !~'sqn' | findings=[]\n"},
    {"a row fits once the card has shown who it is",
     "keys ICCID,IMSI,Ki,OPC / 8900101234567890128,," K "," OPC " / ,001010123456789," K "," OPC "\n"
     "usim\n"
     SQN_4064 ACCEPTED " => finding=key_missing | !~valid\n"
     SQN_4064 ACCEPTED SILENT
     ICCID_A "\n"
     SQN_4096 ACCEPTED " => ~'sqn':4096\n"
     "usim\n"
     ICCID_B "\n"
     SQN_4096 ACCEPTED " => finding=key_missing | !~valid\n"
     "ef 7fff/6f07 080910101032547698\n"
     SQN_4096 ACCEPTED " => ~'sqn':4096 | findings=[]\n"},
    {"the network has another key",
     WITH_OPC
     MADE_WITH_OTHER_K REFUSED " => finding=network_key_wrong | ~if row 2 is right"
                               " | ~'mac_valid':false | !~'sqn' | !~'algorithm'\n"
     SQN_4096 ACCEPTED SILENT
     MADE_WITH_OTHER_K REFUSED SAYS(network_key_wrong, "the card holds the key of row 2")},
    {"a card that does not verify the MAC still shows its key",
     WITH_OPC
     MADE_WITH_OTHER_K ACCEPTED " => finding=network_key_wrong | finding!=card_key_wrong"
                                " | ~'res_valid':true\n"},
    {"the card has another key",
     WITH_OPC
     SQN_4096 REFUSED " => finding=card_key_wrong | finding!=network_key_wrong | ~'sqn':4096\n"
     SQN_4096 ANSWERS("41eca0c56d073f58") " => finding=card_key_wrong | ~'res_valid':false\n"
     SQN_4128 " 6985" NOT(card_key_wrong)},
    {"the file has another key",
     WITH_OPC
     MADE_WITH_OTHER_K ANSWERS("41eca0c56d073f58") SAYS(card_key_wrong, "The keys file is at fault")},
    {"the file lacks the OPc",
     "keys Ki / " K "\nusim\n"
     SQN_4096 ACCEPTED SAYS(card_key_wrong, "only the test algorithm was tried")},
    {"the network confuses OP and OPc",
     WITH_OP
     MADE_WITH_OP_AS_OPC REFUSED SAYS(op_opc_confused, "network is at fault: it takes the OP of row 2 for the OPc")
     MADE_WITH_OPC_AS_OP REFUSED SAYS(op_opc_confused, "network is at fault: it takes the OPc of row 2 for the OP")},
    {"with the OPc alone, only one confusion can be told",
     WITH_OPC
     MADE_WITH_OPC_AS_OP REFUSED " => finding=op_opc_confused | finding!=network_key_wrong\n"
     MADE_WITH_OP_AS_OPC REFUSED FIRES(network_key_wrong)},
    {"the file has its OPc in the column OP",
     "keys Ki,OP / " K "," OPC "\nusim\n"
     SQN_4096 ACCEPTED SAYS(op_opc_confused, "The keys file is at fault")},
    {"the file has its OP in the column OPC",
     "keys Ki,OPC / " K "," OP "\ngsm\n"
     GSM("46f8416a", "eae4be823af9a08b") SAYS(op_opc_confused, "The card takes the OPc of row 2 for the OP")
     "usim\n"
     SQN_4096 ACCEPTED SAYS(op_opc_confused, "The keys file is at fault")},
    {"the right one of several rows",
     "keys Ki,OPC / " K "," OPC " / " K "," OP " / " OTHER "," OP "\nusim\n"
     SQN_4096 ACCEPTED " => ~'sqn':4096 | findings=[]\n"},
    {"the test algorithm keeps no sequence number",
     "keys K / " K "\nusim\n"
     MADE_WITH_XOR ANSWERS("650e605627ae1c02") " => ~'algorithm':'XOR','res_valid':true\n"
     MADE_WITH_XOR ANSWERS("650e605627ae1c02") SILENT},
    {"the network runs the test algorithm for a Milenage card",
     WITH_OPC
     MADE_WITH_XOR REFUSED " => finding=network_key_wrong | finding!=card_key_wrong | ~(XOR)\n"},
    {"GSM may run COMP128, so only a match counts",
     "keys Ki,OPC / " K "," OPC "\ngsm\n"
     GSM("46f8416a", "eae4be823af9a08b") " => ~'res_valid':true\n"
     GSM("11111111", "2222222222222222") " => !~valid | findings=[]\n"},
    {"GBA is not judged",
     WITH_OPC
     "0088008423 dd 10" RAND "10 22*16 9862 => !~valid | finding!=network_key_wrong\n"},
    {"a sequence number comes again",
     WITH_OPC
     SQN_4096 ACCEPTED NOT(sqn_replayed)
     SQN_4096 CARD_IS_AT_4096 " => finding=sqn_replayed | finding!=sqn_backward | !~does not check\n"
     SQN_4096 ACCEPTED SAYS(sqn_replayed, "does not check")
     "isim\n"
     SQN_4096 ACCEPTED SILENT},
    {"a sequence number goes back",
     WITH_OPC
     SQN_4096 CARD_IS_AT_8192 " => finding=sqn_backward | finding!=sqn_ahead"
                              " | ~'mac_s_valid':true,'sqn_ms':8192\n"
     SQN_4128 ACCEPTED SILENT
     SQN_4065 ACCEPTED SILENT
     SQN_4064 ACCEPTED FIRES(sqn_backward)},
    {"a sequence number jumps",
     WITH_OPC
     SQN_2000000 CARD_IS_AT_4096 FIRES(sqn_ahead)
     SQN_2000000 " 6110\n00c0000010 dc0e 11*14 9000"
         " => finding=card_key_wrong | finding!=sqn_ahead | ~'mac_s_valid':false | !~'sqn_ms'\n"},

    {"a packet is deciphered",
     OTA_KEYS(KIC, KID)
     PACKET_7 RECEIPT_7 " => ~'deciphered':{'counter':7,'padding':3 | ~'00a40004023f00'"
                        " | ~'deciphering':'deciphered','checksum_valid':true"
                        " | finding!=packet_key_wrong | finding!=packet_checksum_wrong | findings=[]\n"},
    {"a packet's key is missing",
     WITH_OPC
     PACKET_7 " 9000 => ~'deciphering':'no key' | findings=[]\n"},
    {"a wrong cipher key decodes nothing",
     OTA_KEYS(OTHER, KID)
     PACKET_7 " 9000 => finding=packet_key_wrong | ~KIC1 | ~'wrong key' | !~'deciphered'\n"
     PACKET_7 RECEIPT_7 SAYS(packet_key_wrong, "the keys file is at fault")
     PACKET_7 BARE_RECEIPT("05") SAYS(packet_key_wrong, "the sender is probably at fault")},
    {"a wrong checksum key decodes nothing",
     OTA_KEYS(KIC, OTHER)
     PACKET_7 " 9000 => finding=packet_checksum_wrong | ~KID1 | !~'deciphered'\n"},
    {"a receipt's checksum",
     OTA_KEYS(KIC, KID)
     PACKET_7 RECEIPT("001612b0000100000000070000 11*8 019000") SAYS(packet_checksum_wrong, "receipt")},
    {"a CRC needs no key",
     "usim\n"
     WITH_CRC("865c") " => ~'checksum_valid':true | findings=[]\n"
     WITH_CRC("865d") SAYS(packet_checksum_wrong, "CRC")},
    {"the counter of packets",
     OTA_KEYS(KIC, KID)
     PACKET_7 " 9300\n"
     PACKET_7 RECEIPT_7 NOT(packet_counter_low)
     PACKET_8 " 9000" NOT(packet_counter_high)
     PACKET_10 " 9000" FIRES(packet_counter_high)
     PACKET_8 BARE_RECEIPT("02") FIRES(packet_counter_low)
     HIGHER_10 " 9000" NOT(packet_counter_low)
     PACKET_10 " 9000" FIRES(packet_counter_low)},
    {"each key version has its own counter with a CRC",
     "usim\n"
     COUNTED_WITH_CRC("0011", "09", "f315") " 9000" SILENT
     COUNTED_WITH_CRC("0021", "01", "95fc") " 9000" SILENT
     COUNTED_WITH_CRC("0011", "02", "5ad8") " 9000" FIRES(packet_counter_low)
     COUNTED_WITH_CRC("3001", "05", "a85b") " 9000" SILENT
     COUNTED_WITH_CRC("0031", "05", "a2f8") " 9000" FIRES(packet_counter_low)},
    {"a counter that the card accepts is valid",
     "usim\n"
     COUNTED_WITH_CRC("0011", "09", "f315") " 9000" SILENT
     COUNTED_WITH_CRC("0011", "02", "5ad8") BARE_RECEIPT("00") NOT(packet_counter_low)},
    {"a lost packet may have taken the counter",
     OTA_KEYS(KIC, KID)
     PACKET_8 " 9000\n"
     DAMAGE
     PACKET_10 " 9000" NOT(packet_counter_high)},
};
/* clang-format on */

FAMILY(keys, scripts);
