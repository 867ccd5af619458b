// SPDX-License-Identifier: GPL-2.0-or-later
// One exchange: its bytes, and its fields, each of which marks its own bytes.

/** By SlOrigin, and the order in which they are shown. */
const ORIGIN_NAMES = ["File content", "Header", "Command data", "Response", "Joined blocks"];
const ORIGIN_ORDER = [1, 2, 3, 0, 4];

/**
 * @param {string} hex
 * @returns {string}
 */
function spaced(hex) {
  return hex.replace(/../g, "$& ");
}

class Bytes {
  /** @param {string[]} hexes By origin. */
  constructor(hexes) {
    this.hexes = hexes;
    this.blocks = hexes.map((hex) => element("div", { class: "hex" }, spaced(hex)));
    this.element = element(
      "div",
      { class: "bytes" },
      ...ORIGIN_ORDER.filter((origin) => hexes[origin]).flatMap((origin) => [
        element("h3", {}, ORIGIN_NAMES[origin]),
        this.blocks[origin],
      ]),
    );
  }

  /** @param {Field} field */
  mark([, , origin, offset, length]) {
    const hex = this.hexes[origin];
    const [from, to] = [2 * offset, 2 * (offset + length)];
    const mark = element("mark", {}, spaced(hex.slice(from, to)).trimEnd());

    this.blocks.forEach((block, i) => block.replaceChildren(spaced(this.hexes[i])));
    if (length === 0) return;
    this.blocks[origin].replaceChildren(
      spaced(hex.slice(0, from)),
      mark,
      " ",
      spaced(hex.slice(to)),
    );
    this.element.scrollTop = mark.offsetTop - this.element.clientHeight / 2;
  }
}

/**
 * @param {Field[]} fields
 * @param {Bytes} bytes
 * @returns {HTMLUListElement}
 */
function drawFields(fields, bytes) {
  const list = element("ul", {});

  for (const field of fields) {
    const [label, text, , , , members] = field;
    const line = element(
      "div",
      { class: "field", tabindex: "0" },
      element("span", { class: "dim" }, `${label}: `),
      text,
    );

    line.addEventListener("pointerenter", () => bytes.mark(field));
    line.addEventListener("focus", () => bytes.mark(field));
    list.append(element("li", {}, line, members ? drawFields(members, bytes) : ""));
  }
  return list;
}

/**
 * @param {Trace} trace
 * @param {Exchange} exchange
 * @returns {HTMLElement[]}
 */
function drawDetails(trace, exchange) {
  const { meaning, frame, lastFrame } = exchange;
  /** @type {Details} */
  const details = JSON.parse(meaning.details);
  const bytes = new Bytes(details.bytes);
  const fields = drawFields(details.fields, bytes);
  const facts = [
    lastFrame > frame ? `Frames ${frame} to ${lastFrame}` : `Frame ${frame}`,
    meaning.source,
    meaning.channel !== undefined && `channel ${meaning.channel}`,
    details.sw && `${details.sw} ${details.status}`,
  ];
  const file = element(
    "a",
    { href: addressOf({ view: "files", trace: trace.index, file: meaning.path }) },
    shortPath(meaning.path),
  );

  fields.className = "tree";
  return [
    element("h2", {}, `${meaning.title} `, meaning.path ? file : ""),
    element("div", { class: meaning.failed ? "failed" : "dim" }, facts.filter(Boolean).join(", ")),
    element("div", {}, meaning.summary),
    ...meaning.findings.map(([severity, message]) =>
      element("p", { class: `notice ${severity}` }, `${severity}: ${message}`),
    ),
    bytes.element,
    fields,
  ];
}
