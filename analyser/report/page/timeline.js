// SPDX-License-Identifier: GPL-2.0-or-later
// The lanes of a trace's story, over seconds, or over frames if the trace has no times.

/** @typedef {{from: number, to: number}} Span */
/** @typedef {Span & {className: string, text: string, href: string}} Bar */

/** @type {Record<string, string[]>} */
const LANES = {
  Service: ["registration", "service"],
  Identity: ["start_up", "shutdown", "identity", "esim"],
  Authentication: ["pin", "authentication"],
  Toolkit: ["toolkit", "refresh", "message", "remote_management"],
  "Data channels": ["data_channel"],
};

/** A lane has this many columns, and each shows one bar at most: a failure if there is one. */
const COLUMNS = 250;
const ZOOM_STEP = 2;

/**
 * @param {Trace} trace
 * @param {Episode} episode
 * @returns {Span}
 */
function spanOf(trace, episode) {
  const start = startOf(trace);

  if (start === null) return { from: episode.frame, to: episode.last_frame };
  const from = (episode.time ?? start) - start;
  return { from, to: from + (episode.duration ?? 0) };
}

/**
 * @param {Trace} trace
 * @returns {Span} With a margin, so that a bar at either end can be seen.
 */
function wholeSpan(trace) {
  const start = startOf(trace);
  const last = trace.exchanges.at(-1);
  const lastExchange = start === null ? (last?.lastFrame ?? 0) : (last?.time ?? start) - start;
  const end = trace.episodes.reduce(
    (most, episode) => Math.max(most, spanOf(trace, episode).to),
    lastExchange,
  );

  return { from: 0, to: end * 1.01 || 1 };
}

/**
 * @param {Bar[]} bars
 * @param {Span} view
 * @returns {HTMLAnchorElement[]}
 */
function drawBars(bars, view) {
  const width = view.to - view.from;
  /** @type {Map<number, Bar>} */
  const columns = new Map();

  for (const bar of bars) {
    const column = Math.floor((Math.max(bar.from - view.from, 0) / width) * COLUMNS);
    const taken = columns.get(column);

    if (
      bar.to >= view.from &&
      bar.from <= view.to &&
      (!taken || (bar.className === "failed" && taken.className !== "failed"))
    )
      columns.set(column, bar);
  }
  return [...columns.values()].map((bar) => {
    const [from, to] = [Math.max(bar.from, view.from), Math.min(bar.to, view.to)];
    // The list below has the same links, in an order that suits the keyboard.
    const link = element("a", {
      href: bar.href,
      class: bar.className,
      title: bar.text,
      "aria-label": bar.text,
      tabindex: "-1",
      draggable: "false",
    });

    link.style.left = `${((from - view.from) / width) * 100}%`;
    link.style.width = `${((to - from) / width) * 100}%`;
    return link;
  });
}

/**
 * @param {Span} view
 * @param {boolean} hasTimes
 * @returns {HTMLElement[]}
 */
function drawTicks(view, hasTimes) {
  const width = view.to - view.from;
  const power = 10 ** Math.floor(Math.log10(width / 6));
  const step = power * ([1, 2, 5].find((factor) => width / (power * factor) <= 8) ?? 10);
  // The last eighth has no label: the edge could cut "1200 s" down to "12".
  const end = view.to - width / 8;
  const ticks = [];

  for (let count = Math.ceil(view.from / step); count * step < end; count++) {
    const value = Number((count * step).toPrecision(10));
    const tick = element("span", {}, hasTimes ? `${value} s` : `frame ${value}`);

    tick.style.left = `${((value - view.from) / width) * 100}%`;
    ticks.push(tick);
  }
  return ticks;
}

class Timeline {
  /**
   * @param {Trace} trace
   * @param {(view: Span) => void} onMove
   */
  constructor(trace, onMove) {
    this.trace = trace;
    this.onMove = onMove;
    this.whole = wholeSpan(trace);
    this.view = this.whole;
    this.placeKey = `zoom${trace.index}`;
    /** @type {Bar[][]} */
    this.bars = [];
    this.lanes = Object.keys(LANES).map(() => element("div", { class: "lane" }));
    this.axis = element("div", { class: "lane axis" });
    this.element = element(
      "div",
      {
        class: "lanes",
        tabindex: "0",
        role: "group",
        "aria-label": "Timeline. Plus and minus zoom, the arrows move, 0 shows all.",
      },
      ...Object.keys(LANES).flatMap((name, i) => [element("span", {}, name), this.lanes[i]]),
      element("span", {}),
      this.axis,
    );

    const [from, to] = placeValue(this.placeKey).split("_").map(Number);
    if (to > from) this.view = this.limited(from, to - from);
    this.listen();
  }

  /** @param {Episode[]} episodes */
  show(episodes) {
    this.bars = Object.values(LANES).map((kinds) =>
      episodes
        .filter((episode) => kinds.includes(episode.kind))
        .map((episode) => ({
          ...spanOf(this.trace, episode),
          className: episode.outcome,
          text: episode.summary,
          href: addressOfFrames(this.trace, episode.frame, episode.last_frame),
        })),
    );
    this.draw();
  }

  draw() {
    this.lanes.forEach((lane, i) => lane.replaceChildren(...drawBars(this.bars[i], this.view)));
    this.axis.replaceChildren(...drawTicks(this.view, startOf(this.trace) !== null));
    this.onMove(this.view);
  }

  /**
   * @param {number} from
   * @param {number} wantedWidth
   * @returns {Span}
   */
  limited(from, wantedWidth) {
    const narrowest = startOf(this.trace) === null ? 10 : 0.01;
    const width = Math.min(Math.max(wantedWidth, narrowest), this.whole.to);
    const start = Math.min(Math.max(from, 0), this.whole.to - width);

    return { from: start, to: start + width };
  }

  /**
   * @param {number} factor Above 1 to zoom in.
   * @param {number} shift As a share of the width.
   * @param {number} [centre] The share of the width that stays in its place.
   */
  move(factor, shift, centre = 0.5) {
    const width = this.view.to - this.view.from;
    const { from, to } = (this.view = this.limited(
      this.view.from + width * (shift + centre - centre / factor),
      width / factor,
    ));

    notePlace({
      [this.placeKey]: to - from < this.whole.to ? `${from.toFixed(3)}_${to.toFixed(3)}` : "",
    });
    this.draw();
  }

  showWhole() {
    this.move((this.view.to - this.view.from) / (2 * this.whole.to), 0);
  }

  listen() {
    /** @type {Record<string, () => void>} */
    const keys = {
      "+": () => this.move(ZOOM_STEP, 0),
      "=": () => this.move(ZOOM_STEP, 0),
      "-": () => this.move(1 / ZOOM_STEP, 0),
      0: () => this.showWhole(),
      ArrowLeft: () => this.move(1, -0.2),
      ArrowRight: () => this.move(1, 0.2),
    };

    this.element.addEventListener("keydown", (event) => {
      if (event.key in keys && !event.ctrlKey && !event.metaKey && !event.altKey) {
        event.preventDefault();
        keys[event.key]();
      }
    });
    this.element.addEventListener("wheel", (event) => {
      const box = this.axis.getBoundingClientRect();

      if (!event.ctrlKey) return; // a plain wheel scrolls the page; a pinch sets ctrlKey too
      event.preventDefault();
      this.move(event.deltaY < 0 ? 1.25 : 0.8, 0, (event.clientX - box.left) / box.width);
    });
    this.element.addEventListener("pointermove", (event) => {
      if (event.buttons === 1 && this.view.to - this.view.from < this.whole.to)
        this.move(1, -event.movementX / this.axis.clientWidth);
    });
  }
}
