// SPDX-License-Identifier: GPL-2.0-or-later
// Showing the view that the address names.

/**
 * @param {Data} data
 * @returns {[label: string, place: Place][]}
 */
function viewsOf(data) {
  const isPair = data.traces.length > 1;
  /** @type {[string, Place][]} */
  const views = [[isPair ? "Stories" : "Story", {}]];

  if (isPair) views.push(["Differences", { view: "differences" }]);
  for (const { index } of data.traces) {
    const suffix = isPair ? ` of ${"AB"[index]}` : "";

    views.push(
      [`Exchanges${suffix}`, { view: "exchanges", trace: index }],
      [`Files${suffix}`, { view: "files", trace: index }],
    );
  }
  return views;
}

/**
 * @param {Data} data
 * @param {HTMLElement} header
 * @param {HTMLElement} main
 */
function showPlace(data, header, main) {
  const view = placeValue("view");
  const trace = data.traces[Number(placeValue("trace"))] ?? data.traces[0];
  const links = viewsOf(data).map(([label, place]) => {
    const isCurrent = (place.view ?? "") === view && (place.trace ?? trace.index) === trace.index;

    return element(
      "a",
      { href: addressOf(place), ...(isCurrent ? { "aria-current": "page" } : {}) },
      label,
    );
  });

  document.title = `${data.traces.map(({ name }) => name).join(" and ")} - simlens`;
  header.replaceChildren(
    element("h1", {}, data.traces.map(({ name }) => name).join(" and ")),
    element("nav", {}, ...links),
  );
  if (view === "exchanges") {
    showExchanges(main, trace);
  } else if (view === "files") {
    showFiles(main, trace);
  } else {
    main.replaceChildren(
      view === "differences" && data.traces.length > 1 ? drawDifferences(data) : drawStories(data),
    );
    main.focus();
  }
}

function start() {
  const [header, main, source] = ["header", "main", "#data"].map(
    (selector) => /** @type {HTMLElement} */ (document.querySelector(selector)),
  );
  const data = readData(source.textContent ?? "");

  main.tabIndex = -1; // so that the keys scroll it
  main.style.outline = "none";
  window.addEventListener("hashchange", () => showPlace(data, header, main));
  window.addEventListener("keydown", (event) => {
    const search = main.querySelector("input[type=search]");

    if (event.key === "/" && search instanceof HTMLInputElement && event.target !== search) {
      event.preventDefault();
      search.select();
    }
  });
  showPlace(data, header, main);
}

start();
