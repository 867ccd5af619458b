# SPDX-License-Identifier: GPL-2.0-or-later
subcommand_sources += files('scrub.c')

# In the analyser's library, so that tests can give it a seed.
analyser_sources += files(
  'carried.c',
  'content.c',
  'copy.c',
  'draft.c',
  'events.c',
  'exchange.c',
  'framing.c',
  'host-names.c',
  'identities.c',
  'job.c',
  'mnc-lengths.c',
  'prefix-index.c',
  'scrubber.c',
  'seal.c',
  'stand-ins.c',
  'structure.c',
  'sweep.c',
  'text.c',
  'unconfirmed.c',
  'values.c',
)
