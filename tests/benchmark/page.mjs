// SPDX-License-Identifier: GPL-2.0-or-later
// How soon a report of 100,000 exchanges opens in headless Chromium, and how it scrolls.
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SCRATCH, SOURCE, launch, report } from "../page/browser.mjs";

const EXCHANGES = 100_000;
const RUNS = 5;
const SCROLLED_FRAMES = 300;

/** The modem sample again and again. Each copy has its own IMSIs, TMSIs and channel data. */
function makeLog() {
  const lines = readFileSync(join(SOURCE, "traces/modem-esim.txt"), "utf8")
    .split("\n")
    .filter((line) => /^\w/.test(line));
  const exchanges = lines.filter((line) => !/^0.c0/.test(line)).length;
  const copies = Array.from({ length: Math.ceil(EXCHANGES / exchanges) }, (_, copy) => {
    const digits = String(copy).padStart(4, "0");

    return lines
      .join("\n")
      .replace(/(?<=08091010103254|08091020214365)..../g, digits)
      .replace(/c000(?=000\d)|1a2b/g, digits)
      .replace(
        /\b(11|22|33|44|55|66)\*(\d+)/g,
        (_, byte, count) => `${digits} ${byte}*${count - 2}`,
      );
  });
  const path = join(SCRATCH, "modem.txt");

  writeFileSync(path, `${copies.join("\n")}\n`);
  return path;
}

const median = (numbers) => numbers.sort((a, b) => a - b)[numbers.length >> 1];
const painted = () =>
  new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))));

/** The milliseconds between frames, when each frame shows other rows. */
async function scroll(frames) {
  const list = document.querySelector(".list");
  const times = [];

  while (times.length <= frames) {
    list.scrollTop += 400;
    times.push(await new Promise(requestAnimationFrame));
  }
  return times
    .slice(1)
    .map((time, i) => time - times[i])
    .sort((a, b) => a - b);
}

const address = report(makeLog());
const browser = await launch();

console.log(`page: ${(statSync(new URL(address)).size / 2 ** 20).toFixed(1)} MiB`);
for (const place of ["", "view=files", "view=exchanges&show=all"]) {
  const times = [];

  for (let run = 1; run <= RUNS; run++) {
    const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });

    await page.goto(`${address}#${place}`);
    times.push(await page.evaluate(painted));
    if (run === RUNS && place.includes("exchanges")) {
      const gaps = await page.evaluate(scroll, SCROLLED_FRAMES);

      console.log(await page.getByRole("status").innerText());
      console.log(
        `scrolling: ${median(gaps).toFixed(1)} ms a frame, 95% within ${gaps[Math.floor(gaps.length * 0.95)].toFixed(1)} ms`,
      );
    }
    await page.close();
  }
  console.log(`opens at #${place} in ${(median(times) / 1000).toFixed(2)} s`);
}
await browser.close();
