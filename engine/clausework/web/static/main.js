// Starts the page, and shows the view that the address names.

import { byId } from "./base/dom.js";
import { attempt, dismiss } from "./base/notice.js";
import { loadCodes } from "./base/packs.js";
import { canUndo, changed, on, state, undo } from "./base/state.js";
import { startCase } from "./check/cases.js";
import "./check/form.js";
import { drawTabs } from "./check/panels.js";
import { connectFiles } from "./files.js";
import { showEditions } from "./views/editions.js";
import { showProvisions } from "./views/provisions.js";
import { showRecord } from "./views/record.js";
import { showSchedule } from "./views/schedule.js";

const FIRST_EXAMPLE = ["aci318-25", "corbel"];
const VIEWS = {
  check: () => {},
  schedule: showSchedule,
  provisions: showProvisions,
  editions: showEditions,
  record: showRecord,
};

const route = attempt("This view could not be shown.", () => {
  const [asked, ...parts] = location.hash.slice(1).split("/").map(decodeURIComponent);
  const name = Object.hasOwn(VIEWS, asked) ? asked : "check";
  document.body.dataset.view = name;
  for (const view of Object.keys(VIEWS)) byId(`view-${view}`).hidden = view !== name;
  for (const link of document.querySelectorAll("#top nav a"))
    link.ariaCurrent = link.hash === `#${name}` ? "page" : null;
  return VIEWS[name](byId(`view-${name}`), ...parts);
});

function connectHeader() {
  byId("skip").onclick = () => byId("tabs").querySelector("[aria-selected=true]").focus();
  byId("undo").onclick = () => {
    undo();
    dismiss();
  };
  on("changed", () => (byId("undo").disabled = !canUndo()));
  byId("units").value = state.units;
  byId("units").onchange = ({ target }) => {
    state.units = target.value;
    changed({ rebuild: true });
    route();
  };
}

await attempt("The page could not start.", async () => {
  await loadCodes();
  connectHeader();
  connectFiles();
  drawTabs();
  if (state.case) changed({ rebuild: true });
  else await startCase(...FIRST_EXAMPLE);
  addEventListener("hashchange", route);
  route();
})();
