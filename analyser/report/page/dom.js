// SPDX-License-Identifier: GPL-2.0-or-later
// Making elements. Text only ever becomes text nodes, so nothing from a card is read as HTML.

/** @typedef {Node | string} Child */

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {...Child} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function element(tag, attributes, ...children) {
  const made = document.createElement(tag);

  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/**
 * @param {string} className
 * @param {...Child} children
 * @returns {HTMLTableCellElement}
 */
function cell(className, ...children) {
  return element("td", { class: className }, ...children);
}

/**
 * @param {string} label
 * @param {() => void} action
 * @returns {HTMLButtonElement}
 */
function button(label, action) {
  const made = element("button", { type: "button" }, label);

  made.addEventListener("click", action);
  return made;
}

/**
 * @param {string} label
 * @param {boolean} isChecked
 * @param {(isChecked: boolean) => void} action
 * @returns {HTMLLabelElement}
 */
function checkbox(label, isChecked, action) {
  const box = element("input", { type: "checkbox" });

  box.checked = isChecked;
  box.addEventListener("change", () => action(box.checked));
  return element("label", {}, box, ` ${label}`);
}

const ROWS_AT_ONCE = 500;

/**
 * A table that grows on request, since a browser lays out many thousands of rows only slowly.
 * @template Item
 * @param {string[]} headings
 * @param {Item[]} items
 * @param {(item: Item) => HTMLTableCellElement[]} cellsOf
 * @returns {HTMLElement}
 */
function longTable(headings, items, cellsOf) {
  const head = element(
    "thead",
    {},
    element("tr", {}, ...headings.map((text) => element("th", {}, text))),
  );
  const body = element("tbody", {});
  const rest = element("p", { class: "dim" });
  const more = button("Show more", addRows);

  function addRows() {
    const next = items.slice(body.rows.length, body.rows.length + ROWS_AT_ONCE);

    body.append(...next.map((item) => element("tr", {}, ...cellsOf(item))));
    rest.hidden = more.hidden = body.rows.length === items.length;
    rest.textContent = `${counted(items.length - body.rows.length, "more row")} not shown.`;
  }

  more.className = "more";
  addRows();
  return element("div", {}, element("table", { class: "ruled" }, head, body), rest, more);
}

/**
 * @param {number} count
 * @param {string} noun
 * @returns {string}
 */
function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * @param {Trace} trace
 * @param {number | null} time
 * @returns {string} The seconds since the trace began.
 */
function secondsIn(trace, time) {
  const start = startOf(trace);

  return time === null || start === null ? "" : (time - start).toFixed(3);
}

/**
 * @param {string} path
 * @returns {string}
 */
function shortPath(path) {
  return path.replace(/^MF\//, "");
}
