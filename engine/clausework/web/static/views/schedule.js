// The results of a schedule, sorted and filtered by the server a page at a time.

import { latestOnly, post } from "../base/api.js";
import { button, byId, fill, h, labelled, select, textBox } from "../base/dom.js";
import { attempt, dismiss, notify } from "../base/notice.js";
import { codeOptions, shortName, typesOf } from "../base/packs.js";
import { badge, bar, faults, hint, listed, plural, problemText, table, words } from "../base/parts.js";
import { setDraft, state } from "../base/state.js";
import { chooseMark, replaceCase } from "../check/cases.js";
import { report } from "../reports.js";

const KEY = "clausework.schedule.1";
const PAGE = 200;
const OPTION = /give --(code|type)/; // of the command line; the page has a list for each
const COLUMNS = {
  row: "Row#?",
  mark: "Mark",
  type: "Check?",
  governing: "Governing?",
  utilization: "Utilization",
  verdict: "Verdict",
};
const START = { sort: "verdict", order: "descending", verdict: "", find: "", start: 0 };

let upload = JSON.parse(sessionStorage.getItem(KEY));
const choices = () => ({ ...START, code: "", type: "", ...state.drafts.schedule });
const asked = () => ({ ...upload, ...choices(), units: state.units, count: PAGE });

export function openSchedule(chosen) {
  upload = chosen;
  dismiss();
  setDraft("schedule", { ...choices(), ...START, code: "", type: "" });
  sessionStorage.removeItem(KEY);
  try {
    // The case has the first claim on the browser's few megabytes.
    if (JSON.stringify(upload).length < 2_000_000) sessionStorage.setItem(KEY, JSON.stringify(upload));
  } catch {
    notify("The browser has no room to keep this schedule over a reload.");
  }
  if (location.hash === "#schedule") showSchedule(byId("view-schedule"));
  else location.hash = "schedule";
}

function choose(change) {
  setDraft("schedule", { ...choices(), start: 0, ...change });
  load();
}

export async function showSchedule(view) {
  if (!upload) {
    const about =
      "CSV or XLSX, one check a row. Each heading is an input's name, with its unit if the cells are bare numbers:";
    const zone = h(
      "div.drop",
      h("h2.title", "Drop a schedule here"),
      hint(about),
      h("p", h("code", "mark, V_u [kip], a_v [in], A_sc")),
    );
    zone.append(button("Choose a file", () => byId("chooser").click(), { class: "primary" }));
    return fill(view, zone);
  }
  const { code, type, find } = choices();
  const types = code ? (await typesOf(code)).map((item) => [item.type, item.title]) : [];
  const setCode = (other) => {
    setDraft("schedule", { ...choices(), code: other, type: "", start: 0 });
    showSchedule(view);
  };
  const save = (format) =>
    button(format.toUpperCase(), () => report({ ...asked(), format }), {
      title: "Download the results, and record the run",
    });
  fill(
    view,
    h("h2.title", upload.file),
    h(
      "div.actions",
      labelled(
        "Code",
        select([["", "As the file says"], ...codeOptions()], code, setCode, { id: "schedule-code" }),
      ),
      labelled(
        "Type",
        select([["", "As the file says"], ...types], type, (other) => choose({ type: other }), {
          id: "schedule-type",
        }),
      ),
      labelled(
        "Find a mark",
        textBox(find, (text) => choose({ find: text }), { id: "schedule-find", type: "search" }),
      ),
      h("span.pushed", save("xlsx")),
      save("csv"),
      save("pdf"),
    ),
    h("div", { id: "schedule-rows", tabindex: -1 }, hint("Checking…")),
  );
  load();
}

const request = latestOnly(
  () => post("schedule", asked()),
  list,
  (error) => show(faults(error, (problem) => problemText(problem).replace(OPTION, "choose one above"))),
);
const show = (...content) => fill(byId("schedule-rows"), content).classList.remove("follows", "outdated");

function load() {
  byId("schedule-rows").classList.add("follows", "outdated");
  request();
}

const openRow = attempt("The row was not opened.", async (row) => {
  const answer = await post("schedule/case", { ...asked(), row: row.row });
  replaceCase(answer.case, `${row.mark}.yaml`);
  chooseMark(row.mark);
  location.hash = "check";
  notify(
    `${row.mark} is a copy: changing it does not change ${upload.file}. Undo brings back what was here.`,
  );
});

function list({ verdict, total, counts, matches, rows, notices, unused }) {
  const chosen = choices();
  const filter = (status, ...text) =>
    button(text, () => choose({ verdict: status }), {
      id: `only-${status}`,
      "aria-pressed": String(chosen.verdict === status),
    });
  const results = table(
    Object.values(COLUMNS),
    rows.map((row) => [
      row.row,
      [
        button(row.mark, () => openRow(row), { class: "link", title: "Open this row in the form" }),
        row.remarks.map((text) => h("small", text)),
      ],
      `${row.type}, ${shortName(row.code)}`,
      row.governing_text,
      bar(row.utilization, row.verdict, row.utilization_text),
      badge(row.verdict),
    ]),
  );
  Object.keys(COLUMNS).forEach((sort, index) => {
    const heading = results.querySelectorAll("th")[index];
    const first = ["utilization", "verdict"].includes(sort) ? "descending" : "ascending";
    const order = chosen.sort !== sort ? first : chosen.order === "ascending" ? "descending" : "ascending";
    if (chosen.sort === sort) heading.ariaSort = chosen.order;
    fill(
      heading,
      button(heading.textContent, () => choose({ sort, order }), { id: `sort-${sort}`, class: "link" }),
    );
  });
  const turn = (text, start) =>
    button(text, () => choose({ start }), { id: `page-${text}`, disabled: start < 0 || start >= matches });
  show(
    h(
      "div.card",
      { "data-status": verdict },
      h("strong", words(verdict).toUpperCase()),
      "The gravest verdict of ",
      plural(total, "check"),
    ),
    listed("About the file", [
      ...notices,
      ...(unused.length ? [`No check reads these columns: ${unused.join(", ")}.`] : []),
    ]),
    h(
      "div.actions.counts",
      filter("", `All ${total}`),
      Object.entries(counts).map(([status, count]) => filter(status, `${count} ${words(status)}`)),
    ),
    results,
    matches > PAGE &&
      h(
        "p.actions.counts",
        turn("Previous", chosen.start - PAGE),
        turn("Next", chosen.start + PAGE),
        `${chosen.start + 1} to ${chosen.start + rows.length} of ${matches}`,
      ),
    hint("A verdict covers only what was checked. Open a row to see what it leaves out and assumes."),
  );
}
