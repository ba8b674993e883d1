import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { suite, Visit } from "./visit";

/** A page on disk, whose script comes from the site. */
async function openNotes(visit: Visit): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "semrun-notes-"));
  try {
    writeFileSync(
      join(folder, "notes.html"),
      readFileSync("tests/web/page/notes.html", "utf8").replace("HOME/", visit.home),
    );
    await visit.page.goto(pathToFileURL(join(folder, "notes.html")).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

suite("examples in course notes", (scenario) => {
  scenario("several run, each by itself, whatever the page's style", async (visit) => {
    const { page } = visit;
    await openNotes(visit);
    await page.locator(".figure").waitFor();
    assert.deepEqual(await visit.texts(".answer"), ["X = 2 proved"]);
    assert.equal(await page.locator(".cm-line").first().textContent(), "less(X, Y) :- number(Y, _), X<Y.");
    const looks = await page.locator(".answer code").evaluate((code) => {
      const { color, letterSpacing, fontSize } = getComputedStyle(code);
      return [color, letterSpacing, Math.round(parseFloat(fontSize))];
    });
    assert.deepEqual(looks, ["rgb(31, 36, 48)", "normal", 15]);

    const [second, endless] = [page.locator("semrun-example").nth(1), page.locator("semrun-example").nth(2)];
    await endless.getByRole("button", { name: "Run" }).click();
    await second.getByLabel("Program").press("End");
    await page.keyboard.type(" colour(blue).");
    await page.keyboard.press("Control+Enter");
    await second.locator(".end").waitFor();
    assert.deepEqual(await second.locator(".answer code").allInnerTexts(), ["C = red", "C = blue"]);
    await endless.getByRole("button", { name: "Stop" }).click();
    await endless.locator(".stopped").waitFor();

    const [opened] = await Promise.all([
      page.context().waitForEvent("page"),
      second.getByRole("link").click(),
    ]);
    const playground = new Visit(opened, visit.home);
    await playground.rest();
    assert.deepEqual(await playground.texts(".answer code"), ["C = red", "C = blue"]);
    assert.equal(await playground.field("Machine").inputValue(), "backtrack");
  });
});
