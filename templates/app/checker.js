// The checker's screen: the verdict on one report with its sheet, or on two with their changes.

import { call } from "./api.js";
import { button, el, fill, say } from "./dom.js";
import { SheetFrame } from "./sheet.js";

let waiting = [];

/** Go to the checker's screen with these files. */
export function checkFiles(files) {
  waiting = files;
  location.hash = "check";
}

/** Until `signal` ends it, give `take` the files that are dropped anywhere on a page. */
export function acceptDrops(signal, take, page = document) {
  page.addEventListener("dragover", (event) => event.preventDefault(), { signal });
  page.addEventListener(
    "drop",
    (event) => {
      event.preventDefault();
      if (event.dataTransfer.files.length) take([...event.dataTransfer.files]);
    },
    { signal },
  );
}

function verdictCard(report, role) {
  const answer = ([question, yes]) => [
    el("dt", {}, say(`check.${question}`)),
    el("dd", { "data-answer": String(yes) }, say(`check.answer.${yes}`)),
  ];
  const listed = (key) =>
    report[key].length && [
      el("h3", {}, say(`check.${key}`)),
      el(
        "ul",
        {},
        report[key].map((text) => el("li", {}, text)),
      ),
    ];
  return el(
    "section.verdict",
    { "data-verdict": report.verdict },
    el("p.hint", {}, role && `${say(role)}: `, report.name),
    el("h2", {}, say(`check.${report.verdict}`)),
    el("p", {}, say(`check.${report.verdict}.text`)),
    el("dl", {}, Object.entries(report.answers).map(answer)),
    ["findings", "notes", "warnings"].map(listed),
  );
}

export function showChecker({ main, tools, signal }) {
  const onchange = () => chooser.files.length && check([...chooser.files]);
  const chooser = el("input", { type: "file", multiple: true, accept: ".pdf,.p7m,.json", hidden: true, onchange });
  const drop = button(
    [el("b", {}, say("check.choose")), el("span", {}, say("check.drop"))],
    () => chooser.click(),
    ".drop",
  );
  const verdicts = el("div", { role: "status" });
  const output = el("div.output", {}, el("p.lead", {}, say("check.lead")));
  let asked = 0;

  async function check(files, swapped = false) {
    const turn = ++asked;
    const content = new FormData();
    for (const file of files) content.append("file", file);
    if (swapped) content.append("swapped", "yes");
    chooser.value = "";
    fill(verdicts, el("p.hint", {}, say("check.wait")));
    fill(output);
    const answer = await call("check", content).catch((fault) => ({ fault }));
    if (turn !== asked) return;
    if (answer.fault) return fill(verdicts, el("p.mistake", {}, answer.fault.message));
    const { reports, page, trace } = answer;
    const roles = reports.length > 1 ? ["check.before", "check.after"] : [];
    const swap = roles.length && button(say("check.swap"), () => check(files, !swapped));
    fill(
      verdicts,
      reports.map((report, index) => verdictCard(report, roles[index])),
      swap,
    );
    if (!page) return;
    const sheet = new SheetFrame(say("sheet"));
    fill(
      output,
      el("p.caption", {}, say(page.body.startsWith("<h1") ? "check.click" : "check.reprinted")),
      sheet.element,
    );
    await sheet.show(page, trace);
    acceptDrops(signal, check, sheet.page);
  }

  fill(tools, el("a", { href: "#" }, say("home.projects")), el("h1", {}, say("check.title")));
  const side = el("div.input.checker", {}, drop, chooser, verdicts, el("p.hint", {}, say("check.limits")));
  fill(main, el("div.editor", {}, side, output));
  acceptDrops(signal, check);
  if (waiting.length) check(waiting.splice(0));
}
