// SPDX-License-Identifier: GPL-2.0-or-later
// Reading the JSON Lines that report/trace-data.c and report/report.c write.

/**
 * What an exchange says. Many exchanges share one.
 * @typedef {object} Meaning
 * @property {string} title
 * @property {string} path Empty if there is no file, or if it is not known.
 * @property {string} summary
 * @property {"selection" | "read" | "update" | "security" | "toolkit" | "other"} category
 * @property {boolean} failed
 * @property {number} [channel]
 * @property {string} [source] Only for the second and later cards.
 * @property {[severity: string, message: string][]} findings
 * @property {[path: string, summary: string][]} [remote_updates]
 * @property {string} details The JSON of its Details, parsed only when they are shown.
 */

/**
 * @typedef {[label: string, text: string, origin: number, offset: number, length: number, fields?: Field[]]} Field
 * @typedef {{sw?: string, status?: string, fields: Field[], bytes: string[]}} Details
 * @typedef {{frame: number, lastFrame: number, time: number | null, meaning: Meaning, showsNewValue: boolean}} Exchange
 * @typedef {{kind: string, frame: number, last_frame: number, time: number | null, duration: number | null,
 *            outcome: string, routine: boolean, summary: string}} Episode
 * @typedef {{severity: string, message: string, advice: string, clause: string, frame: number,
 *            last_frame: number, count: number}} Finding
 * @typedef {{source?: string, time: number | null, iccids: string[], imsis: string[], applications: string[],
 *            extent: string, network: string}} Overview
 * @typedef {{path: string, text: string, frames: (number | null)[]}} Difference
 */

/**
 * @typedef {object} Trace
 * @property {number} index
 * @property {string} name
 * @property {Meaning[]} meanings
 * @property {Exchange[]} exchanges
 * @property {Episode[]} episodes
 * @property {Finding[]} findings
 * @property {Overview[]} overviews One for each card.
 * @property {{frame: number, exchanges: number, episodes: number}} [leftOut]
 */

/** @typedef {{traces: Trace[], differences: Difference[], differenceCount: number, trouble?: string}} Data */

/**
 * @param {number} index
 * @param {string} name
 * @returns {Trace}
 */
function emptyTrace(index, name) {
  return { index, name, meanings: [], exchanges: [], episodes: [], findings: [], overviews: [] };
}

/**
 * @param {string} text
 * @returns {Data}
 */
function readData(text) {
  /** @type {Data} */
  const data = { traces: [], differences: [], differenceCount: 0 };
  const lines = text.trimEnd().split("\n");
  let trace = emptyTrace(0, "");

  for (let at = 0; at < lines.length; at++) {
    const item = JSON.parse(lines[at]);

    if (Array.isArray(item)) {
      const [frame, lastFrame, time, meaning, showsNewValue] = item;
      trace.exchanges.push({
        frame,
        lastFrame,
        time,
        meaning: trace.meanings[meaning],
        showsNewValue,
      });
      continue;
    }
    switch (item.type) {
      case "trace":
        trace = data.traces[item.index] ??= emptyTrace(item.index, item.name);
        break;
      case "meaning":
        item.details = lines[++at];
        trace.meanings.push(item);
        break;
      case "episode":
        trace.episodes.push(item);
        break;
      case "finding":
        trace.findings.push(item);
        break;
      case "overview":
        trace.overviews.push({ ...item, ...JSON.parse(lines[++at]) }); // its headline follows
        break;
      case "left_out":
        trace.leftOut = item;
        break;
      case "difference":
        data.differences.push(item);
        break;
      case "comparison":
        data.differenceCount = item.differences;
        break;
      case "trouble":
        data.trouble = item.message;
        break;
    }
  }
  return data;
}

/**
 * The time that counts as zero, or null for a log without times.
 * @param {Trace} trace
 * @returns {number | null}
 */
function startOf(trace) {
  return trace.overviews[0]?.time ?? null;
}

/**
 * The position of the first exchange that ends at or after a frame.
 * @param {Exchange[]} exchanges
 * @param {number} frame
 * @returns {number}
 */
function indexOfFrame(exchanges, frame) {
  let [low, high] = [0, exchanges.length];

  while (low < high) {
    const middle = (low + high) >> 1;
    if (exchanges[middle].lastFrame < frame) low = middle + 1;
    else high = middle;
  }
  return low;
}
