// The script of the page that --format=html writes.
import { element } from "../common/dom";
import { followScheme } from "../common/scheme";
import type { Frames } from "../stepper/frames";
import { Stepper } from "../stepper/stepper";

const frames = JSON.parse(document.getElementById("data")?.textContent ?? "") as Frames;
const stepper = new Stepper(frames);
document.title = frames.title;
followScheme(document.body, "auto");
document.body.prepend(element("h1", "", frames.title), element("main", "", stepper.element));
// With one stepper to the page, a script that drives it can find these by id.
for (const part of ["slider", "position", "program", "state", "figure", "tree", "edges"])
  document.querySelector(`.${part}`)?.setAttribute("id", part);
addEventListener("keydown", (event) => stepper.press(event) && event.preventDefault());
stepper.go(1);
