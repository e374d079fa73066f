// The designer's screen: the form or the YAML on the left, and the live sheet on the right.

import { call, download } from "./api.js";
import { resolveConflict, watchFile } from "./conflict.js";
import { busily, button, el, fill, say, signButton } from "./dom.js";
import { Draft } from "./draft.js";
import { ProjectForm } from "./form.js";
import { issueRevision } from "./issue.js";
import { Results } from "./results.js";
import { SheetFrame } from "./sheet.js";

const FORMATS = { pdf: "PDF", docx: "Word", xlsx: "Excel" };

/** Tabs over their panels, by name. `choose` shows one. */
function tabbed(panels) {
  const names = Object.keys(panels);
  const tabs = names.map((name) =>
    button(say(`tab.${name}`), () => choose(name), "", { role: "tab", id: `tab-${name}` }),
  );
  const bodies = names.map((name) =>
    el("div.panel", { role: "tabpanel", "aria-labelledby": `tab-${name}` }, panels[name]),
  );
  function choose(chosen) {
    names.forEach((name, index) => {
      tabs[index].ariaSelected = String(name === chosen);
      bodies[index].hidden = name !== chosen;
    });
  }
  const onkeydown = ({ key, target }) => {
    if (key !== "ArrowLeft" && key !== "ArrowRight") return;
    const other = tabs.find((tab) => tab !== target);
    other.focus();
    other.click();
  };
  choose(names[0]);
  return { elements: [el("div", { role: "tablist", onkeydown }, tabs), bodies], choose };
}

function selectLine(box, line) {
  const lines = box.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  box.focus();
  box.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
  box.scrollTop = (box.scrollHeight * (line - 5)) / lines.length;
}

export async function showEditor({ main, tools, signal }, name) {
  const opened = await call("open", { name });
  if (signal.aborted) return;
  let latest = { inputs: {}, town: "" };

  const draft = new Draft(name, { text: opened.text, version: opened.version }, show, showState);
  const form = new ProjectForm(opened.form, draft);
  const oninput = () => draft.replace(yaml.value, "yaml");
  const yaml = el("textarea.yaml", { "aria-label": say("tab.yaml"), spellcheck: "false", wrap: "off", oninput });
  const tabs = tabbed({ form: form.element, yaml });
  const help = el("p.help", { "aria-live": "polite" }, say("help"));
  const sheet = new SheetFrame(say("sheet"), (id) => id in latest.inputs && land({ key: latest.inputs[id] }));
  const results = new Results((id) => sheet.explain(id), land, (key) => form.nameOf(key));
  const output = el("div.output", {}, results.element, sheet.element);
  const banner = el(
    "div.banner",
    { role: "alert", hidden: true },
    say("conflict.banner"),
    button(say("conflict.see"), () => resolveConflict(draft)),
  );

  const state = el("span.state", { role: "status" });
  const undo = signButton("↶", say("undo"), draft.undo);
  const redo = signButton("↷", say("redo"), draft.redo);
  const save = button(
    say("save"),
    busily(async () => (await draft.save()) || resolveConflict(draft)),
  );
  const downloads = Object.entries(FORMATS).map(([format, label]) =>
    button(
      label,
      busily(async () => {
        await draft.settled();
        await download("download", { name, text: draft.text, format }, name.split("/").pop().replace(/\w+$/, format));
      }),
      "",
      { title: say("download", { label }) },
    ),
  );
  const issue = button(
    say("issue"),
    busily(() => issueRevision(draft, form.root)),
    ".primary",
  );

  function land({ key, line }) {
    tabs.choose("form");
    if (key && form.land(key)) return true;
    if (!line) return false;
    tabs.choose("yaml");
    selectLine(yaml, line);
    return true;
  }

  function show(answer, redraw) {
    if (answer.result) {
      latest = answer.result;
      sheet.follow(latest.trace); // First, so that the server works while the page does.
    }
    if (redraw) form.draw();
    form.showProblems(answer.mistakes);
    results.show(answer);
    output.classList.toggle("stale", !answer.result);
    for (const control of [...downloads, issue]) control.disabled = !answer.result;
    const figures = form.element.querySelector("#town-figures");
    if (figures) figures.textContent = answer.mistakes.some(({ key }) => key.startsWith("site")) ? "" : latest.town;
  }

  function showState() {
    if (yaml.value !== draft.text) yaml.value = draft.text;
    state.textContent = say(draft.isUnsaved ? "unsaved" : "saved");
    state.classList.toggle("unsaved", draft.isUnsaved);
    undo.disabled = !draft.undos.length;
    redo.disabled = !draft.redos.length;
  }

  function onShortcut(event) {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || document.querySelector("dialog")) return;
    const control = { s: save, z: event.shiftKey ? redo : undo, y: redo }[event.key.toLowerCase()];
    if (!control || (event.target === yaml && control !== save)) return;
    event.preventDefault();
    control.click();
  }

  form.element.addEventListener("focusin", ({ target }) => {
    const place = target.closest("[data-help]")?.dataset;
    help.textContent = place?.help ?? say("help");
    const structure = place?.path.match(/^structures\[(\d+)\]/);
    if (structure) results.draw(structure[1] - 1);
  });
  document.addEventListener("keydown", onShortcut, { signal });
  sheet.ready.then(() => sheet.page.addEventListener("keydown", onShortcut));
  watchFile(draft, banner, signal);

  document.title = `${name} – reportgen`;
  const group = el("div.joined", { role: "group", "aria-label": say("downloads") }, downloads);
  fill(tools, el("a", { href: "#" }, say("home.projects")), el("h1", {}, name), state, undo, redo, save, group, issue);
  const files = el(
    "datalist",
    { id: "files" },
    opened.files.map((value) => el("option", { value })),
  );
  fill(main, banner, el("div.editor", {}, el("div.input", {}, tabs.elements, help, files), output));
}
