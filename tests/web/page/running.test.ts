import assert from "node:assert/strict";
import { corpus, suite } from "./visit";

suite("running a query", (scenario) => {
  scenario("the page opens on an example that is run, with each verdict explained", async (visit) => {
    await visit.open();
    assert.deepEqual(await visit.texts(".judged"), [
      "M = s(s(z)), N = z proved",
      "M = s(z), N = s(z) proved",
      "M = z, N = s(s(z)) proved",
      "no more answers complete",
    ]);
    assert.match(await visit.text(".meaning"), /^proved .*follows from the program.*\ncomplete .{20,}$/);
    assert.match(await visit.pictured(), /success/);
    const colours = await visit.page
      .locator(".program-source .cm-line span")
      .evaluateAll((spans) => spans.map((span) => getComputedStyle(span).color));
    assert.ok(new Set(colours).size >= 4, "comments, names, variables and necks have colours of their own");
  });

  scenario("errors and warnings are marked at their place", async (visit) => {
    await visit.open();
    await visit.write("Program", "ok.\np('😀', Lonely).\n");
    await visit.page.locator(".cm-lintRange-warning").waitFor();
    await visit.write("Program", "ok.\np('😀😀', a oops).\n");
    await visit.page.locator(".cm-lintRange-error").waitFor();
    assert.equal(await visit.text(".cm-lintRange-error"), "oops");
    await visit.ask("ok");
    await visit.page.locator(".answers").getByRole("button", { name: "peano.pl:2" }).click();
    await visit.page.keyboard.type(",");
    await visit.page.keyboard.press("Control+Enter");
    await visit.rest();
    assert.deepEqual(await visit.texts(".answer"), ["true proved"]);
    await visit.ask("ok, p(");
    assert.match(await visit.text(".answers .message.error"), /syntax error.*\^/);
  });

  scenario("the machine, the dialect and the budgets are chosen", async (visit) => {
    await visit.open({ program: 'p("a") :- !.\nq(X) :- read(X), write(got(X)).', query: "p(X)" });
    assert.deepEqual(await visit.texts(".answer code"), ["X = [97]"]);
    await visit.choose("Dialect", "swi");
    assert.deepEqual(await visit.texts(".answer code"), ['X = "a"']);
    await visit.choose("Machine", "goalstack");
    assert.match(await visit.text(".answers .message.error"), /cut|!/);
    await visit.choose("Machine", "prolog");
    await visit.click("More settings");
    await visit.field("What the program reads").fill("this.");
    await visit.ask("q(X)");
    assert.equal(await visit.text(".output"), "got(this)");
    assert.match(await visit.text(".answer"), /X = this conditional given read/);
    await visit.field("Answers, at most").fill("2");
    await visit.ask("between(1, 9, X)");
    assert.deepEqual(await visit.texts(".answer code"), ["X = 1", "X = 2"]);
    assert.equal(await visit.text(".end"), "more answers may follow; the settings can ask for them");
  });

  scenario("why, outcome, cuts and modes are one click each", async (visit) => {
    await visit.open({ program: corpus("cut.pl"), query: "max(2, 5, Z)" });
    await visit.click("cuts");
    assert.match(await visit.text(".report"), /Z = 2 is lost to the cut/);
    await visit.click("program.pl:28:25");
    await visit.page.keyboard.press("Shift+ArrowRight");
    assert.equal(await visit.page.evaluate(() => getSelection()?.toString()), "!");
    await visit.click("outcome");
    assert.match(await visit.text(".report"), /terminates/);
    await visit.click("modes");
    assert.match(await visit.text(".report"), /max\(\+,\+,-\) is well moded/);
    await visit.field("Modes to check").fill("max(-, +, +), col/1");
    await visit.field("Modes to check").press("Enter");
    await visit.rest();
    assert.match(await visit.text(".report"), /max\(-,\+,\+\) is not well moded.*col\(-\)/);
    await visit.ask("col(X), test(X)");
    await visit.click("why");
    assert.match(await visit.text(".report"), /fails/);
  });

  scenario("Stop ends an endless run, keeps its answers, and the next run works", async (visit) => {
    await visit.load({ program: "p(1).\np(_) :- repeat, write(more), fail.", query: "p(X)", seconds: "600" });
    await visit.page.locator(".output", { hasText: "further output is left out" }).waitFor();
    await visit.field("Query").fill("X = typed_meanwhile");
    await visit.click("Stop");
    assert.deepEqual(await visit.texts(".answer, .answers .stopped"), ["X = 1 proved", "Stopped."]);
    assert.ok(await visit.button("Stop").isDisabled());
    await visit.click("Run");
    assert.deepEqual(await visit.texts(".answer"), ["X = typed_meanwhile proved"]);
  });

  scenario("running out of memory is a message", async (visit) => {
    await visit.open({ program: "", query: "length(L, 100000000)", seconds: "600", show: "rules" });
    assert.match(await visit.text(".answers .error"), /memory/);
    await visit.ask("X is 2 ** 100");
    assert.deepEqual(await visit.texts(".answer code"), ["X = 1267650600228229401496703205376"]);
  });

  scenario(
    "every example runs, and shows what it is about",
    async (visit) => {
      await visit.open();
      await visit.click("Examples");
      const titles = await visit.page
        .locator(".entry")
        .evaluateAll((entries) => entries.map((entry) => entry.firstChild?.textContent ?? ""));
      await visit.click("Close");
      assert.ok(titles.length > 20);
      for (const title of titles) {
        await visit.example(title);
        if (title === "Find the wrong line") continue;
        assert.deepEqual(await visit.texts(".message.error, .nothing"), [], title);
        assert.notEqual(await visit.page.locator(".end").count(), 0, title);
        assert.notEqual(await visit.page.locator(".figure, .report").count(), 0, title);
      }
    },
    { from: "disk" },
  );
});
