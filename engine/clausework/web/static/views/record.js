// The record of runs: reading it, proving it whole, and replaying a run.

import { get, latestOnly, post } from "../base/api.js";
import { button, byId, fill, h, labelled, textBox } from "../base/dom.js";
import { attempt, notify } from "../base/notice.js";
import { shortName } from "../base/packs.js";
import { badge, bar, faults, hint, listed, plural, table } from "../base/parts.js";
import { setDraft, state } from "../base/state.js";
import { replaceCase } from "../check/cases.js";
import { report } from "../reports.js";

const when = (time) => new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
const outcome = (isGood, ...content) => h("div.card", { "data-status": isGood ? "pass" : "fail" }, content);

/** Each question gets a new place, so a late answer cannot stand under another question or another run. */
const newFinding = () => fill(byId("finding"), h("div")).firstChild;

export function showRecord(view, id) {
  const own = fill(view, h("div")).firstChild;
  return id ? showRun(own, id) : showRuns(own);
}

function showRuns(view) {
  const filter = (text) => {
    setDraft("runMark", text);
    loadRuns();
  };
  const retype = (text) => {
    setDraft("digest", text);
    newFinding();
  };
  const digest = textBox(state.drafts.digest, retype, { id: "digest" });
  fill(
    view,
    h("h2.title", "The record of runs"),
    hint(
      "Each report that is downloaded is recorded, with its inputs and the provisions that it was checked against.",
    ),
    h(
      "div.actions",
      labelled(
        "Runs with the mark",
        textBox(state.drafts.runMark, filter, { id: "run-mark", type: "search" }),
      ),
      h("div.pushed", labelled("Digest from a report, if you have one", digest)),
      button("Verify the record", () => verify(digest.value)),
    ),
    h("div", { id: "finding", role: "status" }),
    h("div.block", { id: "runs" }),
  );
  loadRuns();
}

const loadRuns = latestOnly(
  () => get("runs", { mark: state.drafts.runMark?.trim() ?? "" }),
  ({ runs, store }) => {
    const rows = runs.toReversed().map((run) => [
      h("a", { href: `#record/${run.id}` }, `Run ${run.id}`),
      when(run.recorded_at),
      run.recorded_by,
      [
        run.file,
        h(
          "small",
          run.checks
            .slice(0, 6)
            .map((check) => check.mark)
            .join(", "),
          run.matches > 6 && ", …",
        ),
      ],
      run.check_count,
      badge(run.verdict),
      h("code", run.digest.slice(0, 12)),
    ]);
    const list = rows.length
      ? table(["Run", "When", "By?", "File", "Checks#?", "Verdict", "Digest?"], rows)
      : h("p", "No run is recorded.");
    if (byId("runs"))
      fill(byId("runs"), list, hint(`The latest 200 runs are listed. The record is ${store}.`));
  },
  (error) => byId("runs") && fill(byId("runs"), faults(error)),
);

const verify = attempt("The record could not be verified.", async (digest) => {
  const place = newFinding();
  const { whole, runs, findings, proven } = await get("runs/verify", { digest });
  const text = whole ? `The record is whole: ${plural(runs, "run")}.` : "The record could not be proved.";
  const found = proven && h("p", `That digest is of run ${proven.id}, ${proven.file}.`);
  fill(
    place,
    outcome(
      whole,
      h("b", text),
      found,
      findings.map((finding) => h("p", finding.message)),
    ),
  );
});

const replay = attempt("The run could not be replayed.", async (id, against) => {
  const place = newFinding();
  const { differences, count, changed_files: files } = await post(`runs/${id}/replay`, { against });
  const rows = differences.map((item) => [
    item.mark,
    item.what,
    JSON.stringify(item.recorded),
    JSON.stringify(item.now),
  ]);
  const text = count
    ? `${plural(count, "difference")} from the record.`
    : "The results are the same as those recorded.";
  fill(
    place,
    outcome(!count, h("b", text)),
    count > 0 && table(["Mark", "What", "Recorded", "Now"], rows),
    listed("Provisions that have changed since", files),
  );
});

async function showRun(view, id) {
  const run = await get(`runs/${encodeURIComponent(id)}`);
  const rows = run.checks.map((check) => [
    check.mark,
    `${check.type}, ${shortName(check.code)}`,
    check.governing,
    bar(check.utilization, check.verdict, check.utilization_text),
    badge(check.verdict),
  ]);
  const open = attempt("The case was not opened.", async () => {
    const answer = await post("open", { file: run.name, content: run.content });
    replaceCase(answer.case, run.name, answer.source);
    location.hash = "check";
    notify(`Opened the case of run ${run.id}. It is now checked against today's provisions.`);
  });
  fill(
    view,
    h("a", { href: "#record" }, "All runs"),
    h("h2.title", `Run ${run.id}: ${run.file} `, badge(run.verdict)),
    hint(
      `Recorded ${when(run.recorded_at)} by ${run.recorded_by}, with clausework ${run.version}. Digest `,
      h("code.digest", run.digest),
    ),
    h(
      "div.actions",
      button("Replay as recorded", () => replay(run.id, "recorded")),
      button("Replay with today's provisions", () => replay(run.id, "current")),
      button("Download its PDF", () => report({ format: "pdf" }, `runs/${run.id}/report`)),
      run.content && button("Open its case", open),
    ),
    h("div", { id: "finding", role: "status" }),
    h("div.block", table(["Mark", "Check?", "Governing?", "Utilization", "Verdict"], rows)),
    run.check_count > rows.length && hint(`The first ${rows.length} of ${plural(run.check_count, "check")}.`),
  );
}
