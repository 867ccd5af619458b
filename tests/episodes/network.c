/* SPDX-License-Identifier: GPL-2.0-or-later */
/* Registration and service: what does, and what does not, show them. */
#include "episodes/cases.h"

#define LOCI(tmsi, status) "00d68b000b " tmsi " 00f110 1234 ff " status " 9000\n"
#define READ_LOCI "00b08b000b 11223344 00f110 1234 ff 00 9000\n"
#define SERVICE(status) "80c200000c d60a 990103 82028281 9b01" status " 9000\n"
#define REJECTION "80c2000019 d617 990112 82028381 7d05 00f120 0102 3f0108 740109 75010b 9000\n"
#define PERFORMED(details) "801400000c 810301" details " 82028281 830100 9000\n"
#define LOCAL_INFORMATION(result) \
    "8014000015 8103012600 82028281 8301" result " 9307 00f110 0001 0002 9000\n"
#define NO_SERVICE "service 6-6 failed: No service\n"
#define CHALLENGE_ANSWERED ": Authentication (3G/EPS/5G): the card answers the challenge\n"
#define UNKNOWN "'registered':null"

const StoryCase network_cases[] = {
    {"a stored location", STARTED LOCI("11223344", "00") LOCI("55667788", "00"),
     "registration 6-6 ok: The terminal stores a registration on 001-01 LAC 4660 (2G/3G voice)\n"
     "registration 7-7 ok: The terminal stores a registration on 001-01 LAC 4660 (2G/3G voice) (routine)\n",
     "'networks':['001-01'],'registered':true"},
    {"a location that is only read", STARTED READ_LOCI, "", "'networks':[],'registered':null"},
    {"a location that is written back", STARTED READ_LOCI LOCI("11223344", "00"),
     "registration 7-7 unknown: The terminal stores 001-01 LAC 4660 again (2G/3G voice) (routine)\n",
     "'registered':null"},
    {"a location with a TMSI of zeros", STARTED LOCI("00000000", "00"),
     "registration 6-6 unknown: The terminal stores 001-01 LAC 4660 with a TMSI of 0 (2G/3G voice) (routine)\n",
     "'registered':null"},
    {"only a new TMSI", STARTED READ_LOCI "00d68b0004 55667788 9000\n", "", "'registered':null"},
    {"an update that the card refuses", STARTED "00d68b000b 11223344 00f110 1234 ff 00 6982\n", "",
     "'registered':null"},
    {"a stored refusal", STARTED LOCI("ffffffff", "03"),
     "registration 6-6 failed: The terminal stores \"area not allowed\" for 001-01 LAC 4660 (2G/3G voice)\n",
     "'registered':false"},
    {"a rejection with all that it makes the terminal store",
     STARTED LOCI("ffffffff", "02") "00d68d0003 00f120 9000\n" REJECTION,
     "registration 6-8 failed: The network rejects the EPS attach on 001-02 TAC 258: PLMN not allowed (#11)\n",
     "'networks':['001-02'],'registered':false"},
    {"only the new forbidden network",
     STARTED "00b08d000c 00f130 ff*9 9000\n00d68d000c 00f130 00f140 ff*6 9000\n",
     "registration 7-7 failed: The terminal forbids 001-04\n", "'networks':['001-04']"},
    {"service is lost", STARTED SERVICE("00") SERVICE("00") SERVICE("01") SERVICE("02"),
     "service 6-6 ok: Normal service\n"
     "service 7-7 ok: Normal service (routine)\n"
     "service 8-8 failed: Limited service\n"
     "service 9-9 failed: No service\n",
     "'registered':true"},
    {"service with a location that is cut short",
     STARTED "80c2000010 d60e 990103 82028281 9b0100 930200f1 9000\n",
     "service 6-6 ok: Normal service\n", "'registered':true"},
    {"no normal service", STARTED SERVICE("01"), "service 6-6 failed: Limited service\n",
     "'registered':false"},
    {"a trace that starts late", SERVICE("02"), "service 1-1 failed: No service\n", UNKNOWN},
    {"a damaged packet may have been the registration", STARTED SERVICE("02") "00b0\n", NO_SERVICE,
     UNKNOWN},
    {"a log that misses traffic", STARTED "host\n" SERVICE("02"), NO_SERVICE, UNKNOWN},
    {"a registration may follow an authentication", STARTED SERVICE("02") AUTHENTICATED,
     NO_SERVICE "authentication 7-8 ok" CHALLENGE_ANSWERED, UNKNOWN},
    {"a rejection follows the authentication", STARTED AUTHENTICATED REJECTION,
     "authentication 6-7 ok" CHALLENGE_ANSWERED
     "registration 8-8 failed: The network rejects the EPS attach on 001-02 TAC 258: PLMN not allowed (#11)\n",
     "'registered':false"},
    {"a sent message indicates service", STARTED SERVICE("02") PERFORMED("1300"), NO_SERVICE,
     UNKNOWN},
    {"a call indicates service", STARTED SERVICE("02") PERFORMED("1000"), NO_SERVICE, UNKNOWN},
    {"sent data indicates service", STARTED SERVICE("02") PERFORMED("4301"), NO_SERVICE, UNKNOWN},
    {"received data indicates service", STARTED SERVICE("02") PERFORMED("4200"), NO_SERVICE,
     UNKNOWN},
    {"buffered data indicates no service", STARTED SERVICE("02") PERFORMED("4300"), NO_SERVICE,
     "'registered':false"},
    {"an incoming call indicates service",
     STARTED SERVICE("02") "80c200000c d60a 990100 82028381 9c0100 9000\n", NO_SERVICE, UNKNOWN},
    {"a location indicates service", STARTED SERVICE("02") LOCAL_INFORMATION("00"), NO_SERVICE,
     UNKNOWN},
    {"a location in limited service", STARTED SERVICE("02") LOCAL_INFORMATION("06"), NO_SERVICE,
     "'registered':false"},
    {"a host updates the forbidden networks",
     "host\n@:6f7b 00d600000c 00f120 ffffff 00f130 ffffff 9000\n@:6f7b 00d600000c ff*12 9000\n",
     "registration 1-1 unknown: The host updates EF.FPLMN: 001-02; 001-03\n"
     "registration 2-2 unknown: The host erases data in EF.FPLMN\n",
     "'networks':[]," UNKNOWN},
    {"a host updates locations",
     "host\n@:6f7e 00d600000b 11223344 00f110 1234 ff 00 9000\n"
     "@:6fe3 00d6000012 ff*12 00f120 0007 02 9000\n@:6f73 00d600000e ff*13 01 9000\n",
     "registration 1-1 unknown: The host updates EF.LOCI: 001-01 LAC 4660\n"
     "registration 2-2 unknown: The host updates EF.EPSLOCI: 001-02 TAC 7\n"
     "registration 3-3 unknown: The host updates EF.PSLOCI\n",
     "'networks':[]," UNKNOWN},
    {"a log that relays a terminal", STARTED "host\n" LOCI("11223344", "00"),
     "registration 6-6 ok: The terminal stores a registration on 001-01 LAC 4660 (2G/3G voice)\n",
     "'registered':true"},
    {nullptr, nullptr, nullptr, nullptr},
};
