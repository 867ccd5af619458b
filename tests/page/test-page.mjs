// SPDX-License-Identifier: GPL-2.0-or-later
// The page of `simlens report`, as its reader uses it.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SCRATCH, SOURCE, canRun, launch, report } from "./browser.mjs";

const sample = (name) => join(SOURCE, `traces/${name}.pcapng`);
const SELECT_USIM = "00a4040c07a00000008710029000\n";

function logOf(text) {
  const path = join(SCRATCH, "log.txt");

  writeFileSync(path, text);
  return path;
}

const chosenRow = (page) => page.locator(".row[aria-selected=true]").innerText();

const tests = {
  async "an episode leads to its frames, and the address keeps the place"(page) {
    await page.goto(report(sample("modem-esim")));
    assert.match(await page.locator("main").innerText(), /registered on 001-01, 001-02/);
    await page
      .locator("table")
      .getByRole("link", { name: /EnableProfile/ })
      .click();
    assert.match(await chosenRow(page), /^148\s.*STORE DATA/s);
    await page.reload();
    assert.match(await chosenRow(page), /^148\s/);
    await page.goBack();
    await page.getByRole("heading", { name: "Timeline" }).waitFor();
  },

  async "a finding leads to its frame"(page) {
    await page.goto(report(sample("attach-faulty")));
    await page.getByRole("link", { name: /gives the MNC a length/ }).click();
    assert.match(await chosenRow(page), /^18\s.*EF\.AD/s);
  },

  async "a field marks its bytes"(page) {
    await page.goto(`${report(sample("attach-good"))}#view=exchanges&frame=57`);
    await page.locator(".field", { hasText: "M-TMSI: c0000001" }).last().focus();
    assert.equal(await page.locator("mark").innerText(), "c0 00 00 01");
  },

  async "search, filters and the list work by keyboard"(page) {
    await page.goto(`${report(sample("modem-esim"))}#view=exchanges`);
    await page.keyboard.press("/");
    await page.keyboard.type("ef.imsi");
    assert.match(await page.getByRole("status").innerText(), /^2 of /);
    await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowDown"); // "All", so the SELECTs too
    assert.match(await page.getByRole("status").innerText(), /^4 of /);
    await page.keyboard.press("Tab");
    await page.keyboard.press("End");
    assert.match(await chosenRow(page), /001021234567890/);
  },

  async "the timeline zooms"(page) {
    await page.goto(report(sample("modem-esim")));
    const channels = page.locator(".lane").nth(4).locator("a");

    assert.equal(await channels.count(), 6);
    await page.getByRole("group", { name: /Timeline/ }).press("+");
    await page.reload();
    assert.equal(await channels.count(), 2); // the middle half has the tries at 316 s and 436 s
    await page.getByRole("button", { name: "Whole trace" }).click();
    await channels.last().click();
    assert.match(await chosenRow(page), /OPEN CHANNEL/);
  },

  async "a file shows its values over time"(page) {
    await page.goto(`${report(sample("modem-esim"))}#view=files`);
    await page.getByRole("link", { name: "EF.IMSI" }).click();
    await page.getByRole("link", { name: /^001010123456789/ }).waitFor();
    await page.getByRole("link", { name: /^001021234567890/ }).click();
    assert.match(await chosenRow(page), /^197\s/);
  },

  async "two traces stand side by side"(page) {
    await page.goto(report(sample("attach-good"), sample("attach-faulty")));
    const [a, b] = await page.locator("section").all();

    assert.equal((await a.boundingBox()).y, (await b.boundingBox()).y);
    assert.match(await b.innerText(), /MAC wrong/);
    assert.doesNotMatch(await a.innerText(), /MAC wrong/);
    await page.getByRole("link", { name: "Differences" }).click();
    await page
      .getByRole("row", { name: /mnc_length: 2 -> 15/ })
      .getByRole("link")
      .last()
      .click();
    assert.equal(await page.locator("nav [aria-current]").innerText(), "Exchanges of B");
    assert.match(await chosenRow(page), /^18\s/);
  },

  async "a card's text stays text"(page) {
    const text = "</script><!--<img src=x>";
    const read = `00b0000019 00 ${Buffer.from(text).toString("hex")} 9000\n`;
    const address = report(
      logOf(`${SELECT_USIM}00a4000402 6f46 620c 82024121 83026f46 80020019 9000\n${read}`),
    );

    for (const place of ["view=exchanges&frame=3", "view=files&file=MF/ADF.USIM/EF.SPN"]) {
      await page.goto(`${address}#${place}`);
      await page.getByText(text).first().waitFor();
      assert.equal(await page.locator("img").count(), 0);
    }
  },

  async "nothing that is masked is in the file"(page) {
    const address = report("--redact", sample("modem-esim"), sample("usim-start-up"));
    const file = readFileSync(new URL(address), "utf8");

    for (const secret of [
      "0123456789",
      "1234567890",
      "1032547698",
      "214365870",
      "31323334",
      "c0000001",
    ])
      assert.ok(!file.includes(secret), secret);
    await page.goto(address);
    assert.match(await page.locator("main").innerText(), /IMSI\s+<redacted>/);
  },

  async "it is dark on request, and light and whole in print"(page) {
    const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

    await page.goto(`${report(sample("modem-esim"))}#view=exchanges&show=all`);
    await page.emulateMedia({ colorScheme: "dark" });
    assert.notEqual(await background(), "rgb(255, 255, 255)");
    await page.emulateMedia({ media: "print" });
    assert.equal(await background(), "rgb(255, 255, 255)");
    await page.evaluate(() => window.dispatchEvent(new Event("beforeprint")));
    assert.match(await page.locator(".row").last().innerText(), /^302\s/);
  },

  async "past its size it keeps the story"(page) {
    const polls = "80f2000c009000\n".repeat(250_000);

    await page.goto(report(logOf(`${SELECT_USIM}${polls}0020000108 31323334ffffffff 63c2\n`)));
    assert.match(await page.locator(".notice").innerText(), /2 exchanges from frame 250001 on/);
    assert.match(await page.locator("main").innerText(), /PIN1 is wrong/);
  },
};

if (canRun) {
  const browser = await launch();

  console.log(`1..${Object.keys(tests).length}`);
  for (const [index, [name, test]] of Object.entries(tests).entries()) {
    const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
    const faults = [];

    page.on("pageerror", (error) => faults.push(error));
    page.on("console", (message) => faults.push(message.text()));
    page.on(
      "request",
      (request) => request.url().startsWith("file:") || faults.push(request.url()),
    );
    try {
      await test(page);
      assert.deepEqual(faults, []);
      console.log(`ok ${index + 1} ${name}`);
    } catch (error) {
      console.error(name, error, faults);
      console.log(`not ok ${index + 1} ${name}`);
    }
    await page.close();
  }
  await browser.close();
} else {
  console.log(
    "1..0 # SKIP needs chromium and the packages of scripts/node; scripts/test installs them",
  );
}
