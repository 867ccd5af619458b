// SPDX-License-Identifier: GPL-2.0-or-later
// The place in the report, kept in the address: #view=exchanges&frame=268&last=269

/** @typedef {Record<string, string | number | undefined>} Place A key with no value is left out. */

/**
 * @param {string} key
 * @returns {string} Empty if the place does not have it.
 */
function placeValue(key) {
  return new URLSearchParams(location.hash.slice(1)).get(key) ?? "";
}

/**
 * @param {Place} place
 * @returns {string}
 */
function addressOf(place) {
  const entries = Object.entries(place).filter(([, value]) => value);

  return `#${new URLSearchParams(entries.map(([key, value]) => [key, String(value)]))}`;
}

/**
 * Records a change that the view has already made, with no step in the history.
 * @param {Place} changes
 */
function notePlace(changes) {
  const current = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

  history.replaceState(null, "", addressOf({ ...current, ...changes }));
}

/**
 * @param {Trace} trace
 * @param {number} frame
 * @param {number} [lastFrame]
 * @returns {string}
 */
function addressOfFrames(trace, frame, lastFrame = frame) {
  return addressOf({
    view: "exchanges",
    trace: trace.index,
    frame,
    last: lastFrame > frame ? lastFrame : undefined,
  });
}

/**
 * @param {Trace} trace
 * @param {number} frame
 * @param {number} [lastFrame]
 * @param {string} [text]
 * @returns {HTMLAnchorElement}
 */
function frameLink(trace, frame, lastFrame = frame, text = String(frame)) {
  return element("a", { href: addressOfFrames(trace, frame, lastFrame) }, text);
}
