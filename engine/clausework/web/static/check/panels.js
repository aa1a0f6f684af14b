// The tabs of the right pane. Only the open one is kept up to date.

import { button, byId, fill, h } from "../base/dom.js";
import { keep, on, revision, state } from "../base/state.js";
import { showComparison } from "./comparison.js";
import { live } from "./live.js";
import { showResult } from "./result.js";
import { showSizing } from "./sizing.js";
import { showWorking } from "./working.js";

// Inputs is a tab only where the window is too narrow for two panes.
const TABS = { inputs: "Inputs", result: "Result", working: "Working", compare: "Compare", design: "Design" };
const PANELS = { result: showResult, working: showWorking, compare: showComparison, design: showSizing };
const narrow = matchMedia("(max-width: 860px)");

const openPanel = () => (state.tab in PANELS ? state.tab : "result");
const openTab = () => (narrow.matches ? state.tab : openPanel());

function update() {
  const id = `panel-${openPanel()}`;
  if (!byId(id))
    fill(
      byId("panels"),
      h("div", { id, role: "tabpanel", "aria-labelledby": `tab-${openPanel()}` }),
    ).scrollTo(0, 0);
  if (live.revision === revision) PANELS[openPanel()](byId(id));
}

function open(tab) {
  state.tab = tab;
  keep();
  drawTabs();
  update();
}

function onkeydown(event) {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!step) return;
  const names = Object.keys(narrow.matches ? TABS : PANELS);
  open(names.at((names.indexOf(openTab()) + step) % names.length));
  byId(`tab-${openTab()}`).focus();
}

export function drawTabs() {
  const tabs = Object.keys(narrow.matches ? TABS : PANELS).map((name) => {
    const isOpen = name === openTab();
    return button(TABS[name], () => open(name), {
      id: `tab-${name}`,
      role: "tab",
      "aria-selected": String(isOpen),
      tabindex: isOpen ? 0 : -1,
      onkeydown,
    });
  });
  fill(byId("tabs"), tabs);
  byId("view-check").dataset.tab = openTab();
}

narrow.addEventListener("change", drawTabs);
on("answered", update);
on("tab", (tab) => narrow.matches && open(tab));
