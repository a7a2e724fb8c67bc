import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { deflateSync } from "node:zlib";
import { plotSvg } from "@momdp/plot";
import * as momdp from "momdp";
import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from "vitest";
import {
  describeInBrowser,
  launch,
  overflowOf,
  rowsOf,
  watchedPage,
} from "../../../packages/plot/test/browser.js";
import { MARKUP, markupModel } from "../../../packages/plot/test/support.js";
import { exportsOf } from "../../../test/support/surface.js";
import { EXAMPLES } from "../src/playground/examples.js";
import { serve } from "./serve.js";

const DOCS = fileURLToPath(new URL("..", import.meta.url));
const BASE = "/momdp/";
const TABLE = `state,action,next,probability,output,cost
good,run,good,0.8,10,1
good,run,worn,0.2,10,1
worn,run,worn,1,6,2
worn,repair,good,1,0,8
`;
let site;

function run(tool, ...args) {
  const options = { cwd: DOCS, env: { ...process.env, NODE_ENV: "production" } };
  return new Promise((resolve, reject) =>
    execFile(process.execPath, [join("node_modules", tool), ...args], options, (error, out, errors) =>
      error ? reject(new Error(`${tool} failed\n${out}${errors}`)) : resolve(),
    ),
  );
}

beforeAll(async () => {
  site = mkdtempSync(join(tmpdir(), "momdp-site-"));
  await run("typedoc/bin/typedoc");
  await run("vitepress/bin/vitepress.js", "build", "--outDir", site, "--base", BASE);
});
afterAll(() => rmSync(site, { recursive: true }));

it("has a reference entry for every export that is not deprecated, and a sidebar entry for every guide page", () => {
  const folder = join(site, "reference/@momdp");
  const reference = readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"));
  const headings = reference.flatMap((html) =>
    Array.from(html.matchAll(/<h3 [^>]*>(\w+)/g), ([, name]) => name),
  );
  const unlisted = [...Object.keys(momdp), "plotSvg"].filter((name) => !headings.includes(name));
  const exported = exportsOf(fileURLToPath(new URL("../../..", import.meta.url))).momdp;
  const deprecated = exported.filter((entry) => entry.deprecated).map(({ name }) => name);
  expect(unlisted.sort()).toEqual(deprecated.filter((name) => name in momdp).sort());
  const [sidebar] = /<aside class="VPSidebar.*?<\/aside>/s.exec(
    readFileSync(join(site, "guide/formats.html"), "utf8"),
  );
  for (const name of readdirSync(join(site, "guide")))
    expect(sidebar).toContain(`href="${BASE}guide/${name}"`);
});

describeInBrowser("the site in Chromium", () => {
  let browser, server, page, faults;
  beforeAll(async () => {
    [browser, server] = await Promise.all([launch(), serve(site, BASE)]);
  });
  beforeEach(async () => {
    ({ page, faults } = await watchedPage(browser, server.url));
    await page.goto(`${server.url}playground.html`);
    await decided();
  });
  afterEach(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    server?.close();
  });

  const decided = () => page.locator('[aria-label="Choose a policy"][aria-busy="false"]').waitFor();
  const shownValue = () =>
    page.locator("dd[title]").evaluateAll((all) => all.map(({ title }) => Number(title)));
  const near = (value) => value.map((entry) => expect.closeTo(entry, 5));
  const press = (name) => page.getByRole("button", { name, exact: true }).press("Enter");
  async function download(name) {
    const [file] = await Promise.all([page.waitForEvent("download"), press(name)]);
    return readFileSync(await file.path(), "utf8");
  }
  async function openFiles(files) {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press("Open a file…")]);
    const list = Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: "",
      buffer: Buffer.from(content),
    }));
    await chooser.setFiles(list);
  }
  const valuesOf = ({ points }) => points.map(({ value }) => value);
  const expectFrontOf = async (model) =>
    expect(valuesOf(JSON.parse(await download("Front as JSON")))).toEqual(
      valuesOf(momdp.paretoFront(model)).map(near),
    );

  it("follows weights and a budget, by keyboard alone", async () => {
    const model = momdp.hivTherapy();
    const focused = () => page.evaluate(() => document.activeElement.getAttribute("aria-label"));
    for (let tabs = 0; tabs < 30 && (await focused()) !== "Weight of life-years"; tabs++)
      await page.keyboard.press("Tab");
    await page.keyboard.press("Home");
    await decided();
    expect(await shownValue()).toEqual(near(momdp.optimize(model, { objective: "cost" }).value));
    const rows = await rowsOf(page, "Policy");
    expect(rows).toContainEqual(["A", "0–15", "monotherapy", "combination"]);
    expect(rows).toContainEqual(["B", "1–18", "monotherapy", "combination"]);

    for (const key of ["Shift+Tab", "ArrowRight", "Tab", "Tab", "Tab"]) await page.keyboard.press(key);
    await page.keyboard.type("60000");
    await decided();
    const decision = momdp.optimize(model, { objective: "life-years", bounds: ["cost<=60000"] });
    expect(await shownValue()).toEqual(near(decision.value));
    for (const shown of [page.locator("th"), page.locator("figcaption")])
      expect(await shown.getByText(/^With chance/).count()).toBe(decision.mixture.length);
    expect(momdp.readResult(model, await download("Chosen policy")).value).toEqual(near(decision.value));

    await page.getByLabel("No lottery").check();
    await page.getByText(/^Giving up the lottery costs/).waitFor();
    const wish = { objective: "life-years", bounds: ["cost<=60000"], deterministic: true, epsilon: "0.01%" };
    expect(await shownValue()).toEqual(near(momdp.optimize(model, wish).value));
    expect(await page.getByText(/^With chance/).count()).toBe(0);
    await page.getByLabel("No lottery").uncheck();

    await page.getByLabel("cost at most", { exact: true }).press("Home");
    await decided();
    expect(await page.getByRole("heading", { name: "Chosen policy" }).count()).toBe(1);
    await page.getByLabel("cost at most, as a number").fill("10");
    await page.getByText("No policy meets these bounds").waitFor();
  });

  it("downloads what the library gives in Node", async () => {
    const model = momdp.readModel(await download("Model"));
    expect(momdp.modelHash(model)).toBe(momdp.modelHash(momdp.hivTherapy()));
    const front = momdp.readResult(model, await download("Front as JSON"));
    expect(valuesOf(front)).toEqual(valuesOf(momdp.paretoFront(model)).map(near));
    expect(await download("Front as CSV")).toContain("life-years");
    expect(await download("Plot as SVG")).toBe(plotSvg(front, { title: "HIV therapy" }));
    await page.setContent(await download("Report as HTML"));
    await page.getByText(`Point 0 of 0–${front.points.length - 1}`).waitFor();
  });

  it("shows progress, and keeps the partial front when stopped", async () => {
    await page.getByLabel("Model", { exact: true }).selectOption("grid");
    await page.getByText(/Solving… \d\d+ points/).waitFor();
    await press("Stop");
    await page.getByText("partial: stopped on request").waitFor();
    const front = JSON.parse(await download("Front as JSON"));
    expect(front).toMatchObject({ complete: false, stoppedBy: "abort" });
    expect(front.points.length).toBeGreaterThanOrEqual(10);
  });

  it("asks for what a dropped table lacks, and explains bad settings", async () => {
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "machine.csv"));
      return transfer;
    }, TABLE);
    await page.dispatchEvent("h1", "drop", { dataTransfer });
    await page.getByText("Give a discount or steps").waitFor();
    for (const [label, bad, message, good] of [
      ["Discount", "high", 'not "high"', "0.9"],
      ["Epsilon", "-1", "epsilon must be", "0 0%"],
    ]) {
      await page.getByLabel(label).fill(bad);
      await press("Solve");
      await page.getByRole("alert").getByText(message).waitFor();
      await page.getByLabel(label).fill(good);
    }
    await page.getByLabel("Minimize cost").check();
    await press("Solve");
    await expectFrontOf(momdp.readModel(TABLE, { discount: 0.9, minimize: ["cost"] }));
  });

  it("solves averages, chances and totals until a target", async () => {
    await page.getByLabel("Model", { exact: true }).selectOption("queue");
    await page.getByLabel("Weight of waiting").waitFor();
    await expectFrontOf(momdp.serverQueue());
    await openFiles({ "machine.csv": TABLE });
    await page.getByText("Give a discount or steps").waitFor();
    await page.getByLabel("Discount").fill("1");
    await press("Solve");
    await page.getByRole("alert").getByText("grows without bound").waitFor();
    await page.getByLabel("Average output").check();
    await page.getByLabel("End totals at").fill("cost=worn");
    await page.getByLabel("Add chances of").fill("wear=worn");
    await press("Solve");
    const forms = { average: ["output"], until: { cost: ["worn"] }, reach: { wear: ["worn"] } };
    await expectFrontOf(momdp.readModel(TABLE, forms));
  });

  it("shows each problem of a file with its line", async () => {
    await openFiles({ "machine.csv": TABLE.replace("0.8", "0.7").replace("1,6,2", "1,six,2") });
    await page.getByText("machine.csv: 2 problems").waitFor();
    expect((await page.getByRole("alert").locator("code").allTextContents()).sort()).toEqual([
      "good,run,good,0.7,10,1",
      "worn,run,worn,1,six,2",
    ]);
    await openFiles({ "a.csv": TABLE, "b.csv": TABLE });
    await page.getByText('"b.csv" does not belong to "a.csv"').waitFor();
  });

  it("reads every format", async () => {
    const source = momdp.randomModel({ states: 3, actions: 2, objectives: 2 });
    const written = (name, ...how) => ({ [name]: momdp.writeModel(source, ...how).bytes() });
    const prism = {
      "m1.trew": "2 3 1\n0 0 1 4\n",
      "m2.trew": "2 3 1\n0 1 1 3\n",
      "m.tra": "2 3 3\n0 0 1 1 a\n0 1 1 1 b\n1 0 0 1 c\n",
    };
    const plain = ["csv", "tsv", "xlsx", "r", "drn"].map((format) => written(`model.${format}`, format));
    for (const files of [...plain, written("model.json.gz", "json", { gzip: true }), prism]) {
      const entries = Object.entries(files);
      const [name, content] = entries.pop();
      await openFiles(files);
      await page.getByRole("option", { name }).waitFor({ state: "attached" });
      await page.getByRole("button", { name: "Solve" }).waitFor();
      await page.getByLabel("Discount").fill("0.5");
      await press("Solve");
      await expectFrontOf(
        momdp.readModel(content, { discount: 0.5, companions: Object.fromEntries(entries) }),
      );
    }
  });

  it("keeps names as text, and fits a phone", async () => {
    await page.setViewportSize({ width: 360, height: 700 });
    await openFiles({ "names.json": momdp.writeModel(markupModel(), "json").text() });
    await page.getByLabel(`Weight of ${MARKUP[0]}`).waitFor();
    await page.getByLabel("Budget").check();
    await decided();
    expect(await page.locator("dt").allTextContents()).toEqual(MARKUP.slice(0, 2));
    expect(await page.locator("main img").count()).toBe(0);
    expect(await overflowOf(page)).toBe(0);
  });

  const editor = () => page.getByLabel("Text of the model");
  const marked = () => page.locator(".cm-line:has(.cm-lintRange-error)");
  const linkTo = (shared) => `#model=${deflateSync(JSON.stringify(shared)).toString("base64url")}`;
  async function pick(key) {
    await page.getByLabel("Model", { exact: true }).selectOption(key);
    await page.getByText(/Solved in/).waitFor();
    await decided();
  }
  async function type(text) {
    await editor().press("ControlOrMeta+a");
    await page.keyboard.insertText(text);
  }
  const modelOf = ({ text, settings }) =>
    settings
      ? momdp.readQuery(text, { constants: settings.constants, property: settings.query }).model
      : momdp.readModel(text);

  it("solves an example of each criterion", async () => {
    for (const [key, example] of Object.entries(EXAMPLES)) {
      await pick(key);
      expect(await page.getByRole("alert").count()).toBe(0);
      await expectFrontOf(modelOf(example));
    }
  });

  it("marks a fault at its line as it is typed, in each language, until it is mended", async () => {
    for (const [key, right, wrong] of [
      ["discounted", "worn,repair,good,1,0,12", "worn,repair,good,1,nil,12"],
      ["finite", '"steps": 12,', '"steps": twelve,'],
      ["reach", 'label "across" = x=N;', 'label "across" = y=N;'],
    ]) {
      await pick(key);
      await type(EXAMPLES[key].text.replace(right, wrong));
      await marked().waitFor();
      expect((await marked().textContent()).trim()).toBe(wrong);
      await editor().press("ControlOrMeta+z");
      await marked().waitFor({ state: "detached" });
    }
  });

  it("asks for the open constants of a typed model, and shares it all in a link", async () => {
    const { text, settings } = EXAMPLES.average;
    const edited = {
      text: `// ${MARKUP[0]} é😀\n${text}`,
      settings: { ...settings, constants: { K: "4", load: "0.25" } },
    };
    await type(edited.text);
    for (const [name, value] of Object.entries(edited.settings.constants))
      await page.getByLabel(`Constant ${name}`).fill(value);
    await page.getByLabel("Query").fill(settings.query);
    await editor().press("Control+Enter");
    await page.getByLabel("Weight of waiting").waitFor();
    await expectFrontOf(modelOf(edited));

    await press("Share");
    const link = await page.getByLabel("Link", { exact: true }).inputValue();
    await page.goto("about:blank");
    await page.setViewportSize({ width: 360, height: 700 });
    await page.goto(link);
    await decided();
    expect(await page.locator(".cm-line").first().textContent()).toBe(edited.text.split("\n")[0]);
    await expectFrontOf(modelOf(edited));
    expect(await overflowOf(page)).toBe(0);
    await page.getByLabel("Constant K").fill("5");
    expect(await page.evaluate(() => location.hash)).toBe("");
  });

  it("keeps the text of a link as text, and refuses a link that is too large or damaged", async () => {
    const follow = (fragment) => page.evaluate((hash) => location.assign(hash), fragment);
    const source = { title: MARKUP[0], text: momdp.writeModel(markupModel(), "json").text() };
    const sound = linkTo({ version: 1, source, settings: {} });
    await follow(sound);
    await page.getByLabel(`Weight of ${MARKUP[0]}`).waitFor();
    expect(await page.locator("main img[src]").count()).toBe(0);
    for (const [fragment, message] of [
      [linkTo({ version: 1, source: { ...source, text: " ".repeat(5e6) }, settings: {} }), "past the limit"],
      [sound.slice(0, -40), "cut short"],
      [`#model=${"A".repeat(40_000)}`, "past the limit"],
      [linkTo({ version: 1, source, settings: { discount: { toString: 1 } } }), "holds no model"],
    ]) {
      await follow(fragment);
      await page.getByRole("alert").getByText(message).waitFor();
    }
    const large = momdp.randomModel({ states: 35, actions: 3, objectives: 2 });
    await openFiles({ "large.json": momdp.writeModel(large, "json").text() });
    await decided();
    await press("Share");
    await page.getByText("too large for a link").waitFor();
  });

  it("searches the reference", async () => {
    await page.keyboard.press("/");
    await page.locator("#localsearch-input").fill("plotSvg");
    await page.locator('.VPLocalSearchBox a[href$="plot.html#plotsvg"]').click();
    await page.getByRole("heading", { name: "plotSvg()" }).waitFor();
  });
});
