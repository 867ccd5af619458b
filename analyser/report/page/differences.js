// SPDX-License-Identifier: GPL-2.0-or-later
// What `simlens diff` says of the two traces.

/**
 * @param {Data} data
 * @returns {HTMLElement}
 */
function drawDifferences(data) {
  const { differences, differenceCount, traces } = data;
  const cut =
    differenceCount > differences.length
      ? `; the first ${differences.length.toLocaleString("en")} are on this page`
      : "";
  const table = longTable(
    ["Frame in A", "Frame in B", "File", "A -> B"],
    differences,
    ({ frames, path, text }) => [
      ...frames.map((frame, side) => cell("number", frame ? frameLink(traces[side], frame) : "-")),
      cell("word", shortPath(path) || "?"),
      cell("", text),
    ],
  );

  return element(
    "div",
    { class: "pane" },
    element("h2", {}, `${counted(differenceCount, "difference")} in the files${cut}`),
    differenceCount ? table : "",
  );
}
