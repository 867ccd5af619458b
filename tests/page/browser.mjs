// SPDX-License-Identifier: GPL-2.0-or-later
// Writing a report with the real binary, and opening it in headless Chromium.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";

export const SOURCE = process.env.G_TEST_SRCDIR;
export const SCRATCH = mkdtempSync(join(tmpdir(), "simlens-page-"));
const SIMLENS = join(process.env.G_TEST_BUILDDIR, "analyser/simlens");
const TOOLS = join(SOURCE, "scripts/node/");
const CHROMIUM = process.env.PATH.split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find(existsSync);

process.on("exit", () => rmSync(SCRATCH, { recursive: true }));

export const canRun = CHROMIUM && existsSync(join(TOOLS, "node_modules/playwright-core"));

export function launch() {
  return createRequire(TOOLS)("playwright-core").chromium.launch({ executablePath: CHROMIUM });
}

let count = 0;

/** Gives the page's address. */
export function report(...operands) {
  const path = join(SCRATCH, `${++count}.html`);

  execFileSync(SIMLENS, ["report", ...operands, "-o", path], {
    env: { XDG_DATA_DIRS: SCRATCH },
    stdio: "pipe",
  });
  return pathToFileURL(path).href;
}
