// SPDX-License-Identifier: GPL-2.0-or-later
// The list of exchanges. Only the rows in sight are elements, so its length does not matter.

const ROW_HEIGHT = 22; // as in page.css
const SPARE_ROWS = 10;
const PRINTED_ROWS = 2000;

/** @type {Record<string, {label: string, wants: (meaning: Meaning) => boolean}>} */
const FILTERS = {
  "": {
    label: "All but successful SELECT and STATUS",
    wants: (m) => m.category !== "selection" || m.failed || m.findings.length > 0,
  },
  all: { label: "All", wants: () => true },
  findings: { label: "With a finding", wants: (m) => m.findings.length > 0 },
  refused: { label: "Refused or damaged", wants: (m) => m.failed },
  read: { label: "Reads", wants: (m) => m.category === "read" },
  update: { label: "Updates", wants: (m) => m.category === "update" },
  security: { label: "PIN and authentication", wants: (m) => m.category === "security" },
  toolkit: { label: "Toolkit", wants: (m) => m.category === "toolkit" },
};

/**
 * The exchanges that the place asks for. That of its frame is among them in any case.
 * @param {Trace} trace
 * @returns {Exchange[]}
 */
function chooseExchanges(trace) {
  const { wants } = FILTERS[Object.hasOwn(FILTERS, placeValue("show")) ? placeValue("show") : ""];
  const file = placeValue("file");
  const frame = Number(placeValue("frame"));
  const words = placeValue("search").split(/\s+/).filter(Boolean);
  const patterns = words.map((word) => new RegExp(word.replace(/[^\w]/g, "\\$&"), "i"));
  /** @type {(meaning: Meaning, pattern: RegExp) => boolean} */
  const has = (m, pattern) =>
    [m.title, m.path, m.summary, String(m.findings), m.details].some((text) => pattern.test(text));
  const wanted = new Set(
    trace.meanings.filter(
      (m) => wants(m) && (!file || m.path === file) && patterns.every((pattern) => has(m, pattern)),
    ),
  );

  return trace.exchanges.filter(
    (exchange) =>
      wanted.has(exchange.meaning) || (exchange.frame <= frame && frame <= exchange.lastFrame),
  );
}

class ExchangeList {
  /** @param {Trace} trace */
  constructor(trace) {
    this.trace = trace;
    /** @type {Exchange[]} */
    this.exchanges = [];
    this.chosen = -1;
    this.range = { from: Number(placeValue("frame")), to: Number(placeValue("last")) };
    this.isPrinting = false;
    this.rows = element("div", { class: "rows" });
    this.scroller = element(
      "div",
      { class: "pane list", tabindex: "0", role: "listbox", "aria-label": "Exchanges" },
      this.rows,
    );
    this.details = element("div", { class: "pane" });
    this.count = element("span", { class: "dim", role: "status" });

    this.scroller.addEventListener("scroll", () => this.draw());
    this.scroller.addEventListener("keydown", (event) => this.takeKey(event));
    this.rows.addEventListener("click", (event) =>
      this.choose(Math.floor((event.clientY - this.rows.getBoundingClientRect().top) / ROW_HEIGHT)),
    );
    window.onresize = () => this.draw();
    window.onbeforeprint = window.onafterprint = (event) => {
      this.isPrinting = event.type === "beforeprint";
      this.draw();
    };
  }

  /** Needs the list to be in the page. */
  refill() {
    const frame = Number(placeValue("frame"));

    this.exchanges = chooseExchanges(this.trace);
    this.count.textContent = `${this.exchanges.length.toLocaleString("en")} of ${counted(this.trace.exchanges.length, "exchange")}`;
    this.rows.style.height = `${this.exchanges.length * ROW_HEIGHT}px`;
    this.chosen = frame ? indexOfFrame(this.exchanges, frame) : -1;
    this.scroller.scrollTop = this.chosen * ROW_HEIGHT - this.scroller.clientHeight / 3;
    this.open();
  }

  open() {
    const exchange = this.exchanges[this.chosen];
    const hint =
      this.chosen < 0
        ? "Choose an exchange to see its fields and bytes."
        : "This frame is not on the page.";

    this.details.replaceChildren(
      ...(exchange ? drawDetails(this.trace, exchange) : [element("p", { class: "dim" }, hint)]),
    );
    this.scroller.setAttribute("aria-activedescendant", exchange ? `row-${this.chosen}` : "");
    this.draw();
  }

  /** @param {number} index */
  choose(index) {
    if (this.exchanges.length === 0) return;
    this.chosen = Math.min(Math.max(index, 0), this.exchanges.length - 1);

    const top = this.chosen * ROW_HEIGHT;
    this.scroller.scrollTop = Math.max(
      Math.min(this.scroller.scrollTop, top),
      top + ROW_HEIGHT - this.scroller.clientHeight,
    );
    notePlace({ frame: this.exchanges[this.chosen].frame, last: "" });
    this.open();
  }

  /** @param {KeyboardEvent} event */
  takeKey(event) {
    const page = Math.floor(this.scroller.clientHeight / ROW_HEIGHT) - 1;
    /** @type {Record<string, number>} */
    const steps = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
      End: Infinity,
      Home: -Infinity,
    };

    if (event.key in steps) {
      event.preventDefault();
      this.choose(this.chosen + steps[event.key]);
    }
  }

  /**
   * @param {number} index
   * @returns {HTMLElement}
   */
  drawRow(index) {
    const { frame, time, meaning } = this.exchanges[index];
    const isInRange = frame >= this.range.from && frame <= this.range.to;
    const severity = meaning.findings[0]?.[0];
    const row = element(
      "div",
      {
        id: `row-${index}`,
        class: isInRange ? "row in-range" : "row",
        role: "option",
        "aria-selected": String(index === this.chosen),
      },
      element("span", { class: "number dim" }, String(frame)),
      element("span", { class: "number dim" }, secondsIn(this.trace, time)),
      element("span", { class: meaning.failed ? "failed" : "" }, meaning.title),
      element(
        "span",
        {},
        severity ? element("span", { class: severity }, `[${severity}] `) : "",
        element("b", {}, shortPath(meaning.path)),
        ` ${meaning.summary}`,
      ),
    );

    row.style.top = `${index * ROW_HEIGHT}px`;
    return row;
  }

  draw() {
    const first = Math.max(Math.floor(this.scroller.scrollTop / ROW_HEIGHT) - SPARE_ROWS, 0);
    const wanted = this.isPrinting
      ? PRINTED_ROWS
      : Math.ceil(this.scroller.clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS;
    const count = Math.max(Math.min(wanted, this.exchanges.length - first), 0);

    this.rows.replaceChildren(...Array.from({ length: count }, (_, i) => this.drawRow(first + i)));
    if (this.isPrinting)
      this.rows.append(
        element(
          "p",
          {},
          `${count} of ${counted(this.trace.exchanges.length, "exchange")} are printed.`,
        ),
      );
  }
}

/**
 * @param {HTMLElement} main
 * @param {Trace} trace
 */
function showExchanges(main, trace) {
  const list = new ExchangeList(trace);
  const search = element("input", {
    type: "search",
    placeholder: "Search names, values and bytes ( / )",
    "aria-label": "Search",
  });
  const filter = element(
    "select",
    { "aria-label": "Show" },
    ...Object.entries(FILTERS).map(([value, { label }]) => element("option", { value }, label)),
  );
  const file = placeValue("file");
  const allFiles = element(
    "a",
    { href: addressOf({ view: "exchanges", trace: trace.index }) },
    "show all files",
  );
  const controls = element(
    "div",
    { class: "controls" },
    search,
    filter,
    file ? element("span", {}, `Only ${shortPath(file)}; `, allFiles) : "",
    list.count,
    ...drawLeftOut(trace),
  );

  search.value = placeValue("search");
  filter.value = placeValue("show");
  for (const control of [search, filter]) {
    control.addEventListener("input", () => {
      notePlace({ search: search.value, show: filter.value, frame: "", last: "" });
      list.refill();
    });
  }
  main.replaceChildren(element("div", { class: "panes" }, controls, list.scroller, list.details));
  list.refill();
  list.scroller.focus();
}
