// SPDX-License-Identifier: GPL-2.0-or-later
// The first view: each trace's overview, problems and timeline, side by side.

/**
 * @param {Overview} overview
 * @param {boolean} namesSource
 * @returns {HTMLElement}
 */
function drawOverview(overview, namesSource) {
  const rows = [
    ["Card", namesSource ? (overview.source ?? "") : ""],
    ["Trace", overview.extent],
    [
      "Began",
      overview.time
        ? `${new Date(overview.time * 1000).toISOString().slice(0, 19).replace("T", " ")} UTC`
        : "",
    ],
    ["Uses", overview.applications.join(", ")],
    ["ICCID", overview.iccids.join(", ")],
    ["IMSI", overview.imsis.join(", ")],
    ["Network", overview.network],
  ].filter(([, text]) => text);

  return element(
    "table",
    {},
    ...rows.map(([label, text]) => element("tr", {}, element("th", {}, label), cell("", text))),
  );
}

/**
 * @param {Trace} trace
 * @param {Finding[]} findings
 * @returns {HTMLElement}
 */
function drawFindings(trace, findings) {
  const advised = new Set();

  return longTable(["Frame", "Severity", "Finding"], findings, (finding) => {
    const repeats =
      finding.count > 1
        ? ` (${counted(finding.count, "time")}, up to frame ${finding.last_frame})`
        : "";
    const advice = advised.has(finding.advice) ? "" : `${finding.advice} (${finding.clause})`;

    advised.add(finding.advice);
    return [
      cell("number", frameLink(trace, finding.frame)),
      cell(`word ${finding.severity}`, finding.severity),
      cell(
        "",
        frameLink(trace, finding.frame, finding.frame, finding.message),
        repeats,
        element("div", { class: "dim" }, advice),
      ),
    ];
  });
}

/**
 * @param {Trace} trace
 * @returns {HTMLElement[]}
 */
function drawProblems(trace) {
  const [errors, warnings, notes] = ["error", "warning", "info"].map((severity) =>
    trace.findings.filter((finding) => finding.severity === severity),
  );
  const problems = [...errors, ...warnings];
  const parts = [
    problems.length ? drawFindings(trace, problems) : element("div", {}, "None found."),
  ];

  if (notes.length)
    parts.push(
      element(
        "details",
        {},
        element("summary", { class: "dim" }, counted(notes.length, "minor finding")),
        drawFindings(trace, notes),
      ),
    );
  return parts;
}

/**
 * @param {Trace} trace
 * @param {Episode[]} episodes
 * @returns {HTMLElement}
 */
function drawEpisodes(trace, episodes) {
  return longTable(["Frame", "Second", "Outcome", "Episode"], episodes, (episode) => [
    cell("number dim", String(episode.frame)),
    cell("number dim", secondsIn(trace, episode.time)),
    cell(`word ${episode.outcome}`, episode.outcome),
    cell("", frameLink(trace, episode.frame, episode.last_frame, episode.summary)),
  ]);
}

/**
 * The list shows the episodes that the lanes are zoomed to.
 * @param {Trace} trace
 * @returns {HTMLElement[]}
 */
function drawTimeline(trace) {
  const routineKey = `routine${trace.index}`;
  const chosen = () =>
    trace.episodes.filter((episode) => !episode.routine || placeValue(routineKey));
  const list = element("div", {});
  let episodes = chosen();

  const timeline = new Timeline(trace, (view) => {
    const shown = episodes.filter((episode) => {
      const span = spanOf(trace, episode);
      return span.to >= view.from && span.from <= view.to;
    });
    list.replaceChildren(drawEpisodes(trace, shown));
  });
  const controls = element(
    "div",
    { class: "controls" },
    button("Zoom in", () => timeline.move(ZOOM_STEP, 0)),
    button("Zoom out", () => timeline.move(1 / ZOOM_STEP, 0)),
    button("Whole trace", () => timeline.showWhole()),
    checkbox("Routine too", Boolean(placeValue(routineKey)), (isChecked) => {
      notePlace({ [routineKey]: Number(isChecked) });
      timeline.show((episodes = chosen()));
    }),
    element("span", { class: "dim" }, "Ctrl and the wheel zoom; drag to move."),
  );

  timeline.show(episodes);
  return [controls, timeline.element, list];
}

/**
 * @param {Trace} trace
 * @returns {HTMLElement[]} A notice, if the trace was too large for the page.
 */
function drawLeftOut({ leftOut }) {
  if (!leftOut) return [];

  const exchanges = leftOut.exchanges
    ? `the ${counted(leftOut.exchanges, "exchange")} from frame ${leftOut.frame} on, and `
    : "";
  const text = `This trace is too large for a page. Left out are ${exchanges}${counted(leftOut.episodes, "episode")}, routine ones first. The overview and the problems are of the whole trace.`;
  return [element("p", { class: "notice" }, text)];
}

/**
 * @param {Data} data
 * @returns {HTMLElement}
 */
function drawStories(data) {
  const stories = data.traces.map((trace) =>
    element(
      "section",
      {},
      ...(data.trouble
        ? [element("p", { class: "notice" }, `Not all could be read: ${data.trouble}`)]
        : []),
      ...drawLeftOut(trace),
      element("h2", {}, data.traces.length > 1 ? labelOf(trace) : "Overview"),
      ...trace.overviews.map((overview) => drawOverview(overview, trace.overviews.length > 1)),
      element("h2", {}, "Problems"),
      ...drawProblems(trace),
      element("h2", {}, "Timeline"),
      ...drawTimeline(trace),
    ),
  );
  return element("div", { class: "columns" }, ...stories);
}

/**
 * @param {Trace} trace
 * @returns {string}
 */
function labelOf(trace) {
  return `${"AB"[trace.index]}: ${trace.name}`;
}
