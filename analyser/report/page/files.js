// SPDX-License-Identifier: GPL-2.0-or-later
// The card's files as a tree, and each file's values over time.

/**
 * @typedef {{exchange: Exchange, how: string, summary: string}} Value
 * @typedef {{path: string, children: Map<string, CardFile>, reads: number, updates: number, failures: number, values: Value[]}} CardFile
 */

/**
 * @param {string} path
 * @returns {CardFile}
 */
function emptyFile(path) {
  return { path, children: new Map(), reads: 0, updates: 0, failures: 0, values: [] };
}

/**
 * @param {Map<string, CardFile>} files By path; the root's is empty.
 * @param {string} path
 * @returns {CardFile}
 */
function fileAt(files, path) {
  let file = files.get(path);

  if (!file) {
    const slash = path.lastIndexOf("/");

    files.set(path, (file = emptyFile(path)));
    fileAt(files, path.slice(0, Math.max(slash, 0))).children.set(path.slice(slash + 1), file);
  }
  return file;
}

/**
 * @param {Trace} trace
 * @returns {Map<string, CardFile>}
 */
function gatherFiles(trace) {
  const files = new Map([["", emptyFile("")]]);

  for (const exchange of trace.exchanges) {
    const {
      path,
      category,
      failed,
      summary,
      remote_updates: remoteUpdates = [],
    } = exchange.meaning;

    for (const [updatedPath, content] of remoteUpdates) {
      fileAt(files, updatedPath).updates++;
      fileAt(files, updatedPath).values.push({ exchange, how: "remote update", summary: content });
    }
    if (!path) continue;

    const file = fileAt(files, path);
    if (failed) file.failures++;
    else if (category === "read") file.reads++;
    else if (category === "update") file.updates++;
    if (exchange.showsNewValue || failed)
      file.values.push({ exchange, how: failed ? "refused" : category, summary });
  }
  return files;
}

/**
 * @param {CardFile} file
 * @returns {string}
 */
function describeUse(file) {
  /** @type {[number, string][]} */
  const counts = [
    [file.reads, "read"],
    [file.updates, "update"],
    [file.failures, "refusal"],
  ];

  return counts
    .filter(([count]) => count)
    .map(([count, noun]) => counted(count, noun))
    .join(", ");
}

/**
 * @param {Trace} trace
 * @param {CardFile} directory
 * @returns {HTMLUListElement}
 */
function drawDirectory(trace, directory) {
  const list = element("ul", {});
  const children = [...directory.children].sort(
    ([a, one], [b, other]) =>
      Math.sign(one.children.size) - Math.sign(other.children.size) || a.localeCompare(b, "en"),
  );

  for (const [name, file] of children) {
    const link = element(
      "a",
      { href: addressOf({ view: "files", trace: trace.index, file: file.path }) },
      name,
    );

    if (file.path === placeValue("file")) link.setAttribute("aria-current", "true");
    list.append(
      element(
        "li",
        {},
        link,
        element("span", { class: file.failures ? "failed" : "dim" }, ` ${describeUse(file)}`),
        file.children.size ? drawDirectory(trace, file) : "",
      ),
    );
  }
  return list;
}

/**
 * @param {Trace} trace
 * @param {CardFile} file
 * @returns {HTMLElement[]}
 */
function drawValues(trace, file) {
  const address = addressOf({
    view: "exchanges",
    trace: trace.index,
    file: file.path,
    show: "all",
  });
  const table = longTable(
    ["Frame", "Second", "How", "Value"],
    file.values,
    ({ exchange, how, summary }) => [
      cell("number dim", String(exchange.frame)),
      cell("number dim", secondsIn(trace, exchange.time)),
      cell(exchange.meaning.failed ? "word failed" : "word", how),
      cell(
        "",
        frameLink(trace, exchange.frame, exchange.frame, summary || "(no text)"),
        exchange.meaning.source ? ` (card ${exchange.meaning.source})` : "",
      ),
    ],
  );

  return [
    element("h2", {}, shortPath(file.path)),
    element("p", {}, element("a", { href: address }, "All its exchanges")),
    file.values.length
      ? table
      : element("p", { class: "dim" }, "The trace shows no content of it."),
  ];
}

/**
 * @param {HTMLElement} main
 * @param {Trace} trace
 */
function showFiles(main, trace) {
  const files = gatherFiles(trace);
  const chosen = placeValue("file") ? files.get(placeValue("file")) : undefined;
  const tree = drawDirectory(trace, fileAt(files, ""));
  const pane = element("div", { class: "pane" }, tree);
  const values = chosen
    ? drawValues(trace, chosen)
    : [element("p", { class: "dim" }, "Choose a file to see each value that it had.")];
  const scrolled = main.querySelector(".files .pane")?.scrollTop ?? 0;

  tree.className = "tree";
  main.replaceChildren(
    element(
      "div",
      { class: "panes files" },
      element(
        "div",
        { class: "controls dim" },
        "The files that the trace names. A value that is only read again is not listed again.",
        ...drawLeftOut(trace),
      ),
      pane,
      element("div", { class: "pane" }, ...values),
    ),
  );
  pane.scrollTop = scrolled;
  /** @type {HTMLElement | null} */ (tree.querySelector("[aria-current]"))?.focus();
}
