import assert from "node:assert/strict";
import { corpus, link, suite, Visit } from "./visit";

async function drop({ page }: Visit, files: Record<string, string>): Promise<void> {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, text] of entries) transfer.items.add(new File([text], name));
    return transfer;
  }, Object.entries(files));
  await page.locator(".program-source .cm-content").dispatchEvent("drop", { dataTransfer });
}

suite("links, reloads and files", (scenario) => {
  scenario("a link carries the whole state", async (visit) => {
    await visit.open();
    await visit.write("Program", "p('a&b=c #%ü', X) :- X is 1+2.");
    await visit.ask("p(A, B)");
    await visit.choose("Machine", "backtrack");
    await visit.choose("beside", "prolog");
    await visit.choose("Dialect", "swi");
    await visit.click("trace");
    await visit.button("Steps").first().click();
    await visit.button("Forward (→)").first().click();
    await visit.click("Copy link");
    const context = await visit.page.context().browser()?.newContext();
    const other = new Visit((await context?.newPage()) ?? assert.fail(), visit.home);
    await other.page.goto(visit.page.url());
    await other.rest();
    assert.deepEqual(await other.texts(".answers h2, .answer code"), [
      "backtrack",
      "A = 'a&b=c #%ü', B = 3",
      "prolog",
      "A = 'a&b=c #%ü', B = 3",
    ]);
    assert.equal(await other.field("Dialect").inputValue(), "swi");
    assert.match(await other.text(".position"), /^2 \//);
    await context?.close();
  });

  scenario(
    "a link written by hand runs, and one that is wrong says so",
    async (visit) => {
      await visit.page.goto(`${visit.home}index.html#query=X is 1+2, Y = '100%'`);
      await visit.rest();
      assert.deepEqual(await visit.texts(".answer code"), ["X = 3, Y = '100%'"]);
      await visit.open({ query: "true", machine: "warren", seconds: "-1", show: "film" });
      assert.match(await visit.text(".notice"), /seconds, machine and show could not be used/);
      await visit.open({ program: "p.", query: "p", show: "theorem-1" });
      assert.equal(await visit.field("Machine").inputValue(), "goalstack");
    },
    { from: "disk" },
  );

  scenario("work survives a reload, a link, an example and a second tab", async (visit) => {
    const { page } = visit;
    await visit.open();
    await visit.write("Program", "mine(1).");
    await visit.field("Query").fill("mine(X)");
    await page.reload();
    await visit.rest();
    assert.deepEqual(await visit.texts(".answer code"), ["X = 1"]);

    await page.goto(`${visit.home}index.html${link({ program: "theirs(2).", query: "theirs(X)" })}`);
    await visit.button("Back to it").waitFor();
    await visit.write("Program", "theirs(3).");
    await page.waitForURL((address) => address.hash === "");
    await page.reload();
    await visit.rest();
    assert.deepEqual(await visit.texts(".answer code"), ["X = 3"]);

    const second = new Visit(await page.context().newPage(), visit.home);
    await second.open();
    await second.write("Program", "theirs(4).");
    await second.click("Run");
    await page.bringToFront();
    await page.waitForFunction(() => JSON.stringify(localStorage).includes("theirs(4)"));
    await visit.write("Program", "theirs(5).");
    await visit.example("Quicksort");
    await visit.click("Examples");
    assert.deepEqual(await visit.texts(".earlier code"), ["theirs(X)", "theirs(X)", "mine(X)"]);
    await visit.click("Close");
    await visit.example("mine(X)");
    assert.deepEqual(await visit.texts(".answer code"), ["X = 1"]);
  });

  scenario(
    "where nothing can be stored, the page works and says so",
    async (visit) => {
      await visit.page.addInitScript(() => {
        for (const name of ["localStorage", "sessionStorage"])
          Object.defineProperty(window, name, {
            get: () => {
              throw new DOMException("denied", "SecurityError");
            },
          });
      });
      await visit.open();
      await visit.ask("even(z)");
      assert.deepEqual(await visit.texts(".answer"), ["true proved"]);
      assert.match(await visit.text(".notice"), /does not let the page keep your work/);
    },
    { from: "disk" },
  );

  scenario("files are dropped, opened and saved", async (visit) => {
    const { page } = visit;
    await visit.open();
    await drop(visit, { "vending.llp": corpus("linear/vending.llp") });
    await page.locator(".answer", { hasText: "true" }).first().waitFor();
    assert.equal(await visit.field("Machine").inputValue(), "linear");
    assert.match(await visit.field("Query").inputValue(), /tea/);
    const saved = await visit.download("Save the program");
    assert.deepEqual([saved.name, String(saved.bytes)], ["vending.llp", corpus("linear/vending.llp")]);

    await drop(visit, { "picture.png": "\0\0" });
    await page.getByText("picture.png is not text").waitFor();
    await drop(visit, {
      "peano.pl": corpus("peano.pl"),
      "sum.txt": corpus("assignment/class/slips/sum.txt"),
    });
    await page.locator(".cm-wrong").waitFor();

    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), visit.button("Open").click()]);
    await chooser.setFiles("corpus/rules/asfj.rules");
    await page.locator(".rules-source", { hasText: "A / S / F / J" }).waitFor();
  });

  scenario("all that comes from a link stays text", async (visit) => {
    const markup = "</script><b id=made>bold</b><img src=x>";
    const program = `p('${markup}') :- write('${markup}').\n'${markup}'(Lonely).`;
    await visit.open({ program, query: "p(X)", name: markup, show: "proof", step: "99" });
    assert.deepEqual(await visit.texts(".answer code, .output"), [markup, `X = '${markup}'`]);
    assert.equal(await visit.page.locator("#made, img[src=x]").count(), 0);
    await visit.click("Whole");
    await visit.page.locator(".figure").evaluate((image: HTMLImageElement) => image.decode());
    assert.match(await visit.pictured(), /&lt;b id=made&gt;/);
  });
});
