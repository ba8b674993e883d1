// Takes the picture with which the README opens: `npm run screenshot`, once the site is built.
import { pathToFileURL } from "node:url";
import { site } from "../../../semrun/web/scripts/places";
import { launch } from "./browser";
import { Visit } from "./visit";

const browser = await launch();
const visit = new Visit(
  await browser.newPage({ viewport: { width: 1280, height: 760 } }),
  `${pathToFileURL(site).href}/`,
);
await visit.open();
await visit.page.screenshot({ path: "docs/images/playground.png" });
await browser.close();
