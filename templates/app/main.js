// The frame of the app: its start, the choice of a screen, the language, and the way out.

import { call, language, takeSecret } from "./api.js";
import { showChecker } from "./checker.js";
import { ask, button, el, fill, notify, say, words } from "./dom.js";
import { unsavedProjects } from "./draft.js";
import { showEditor } from "./editor.js";
import { showHome } from "./home.js";

const HEARTBEAT = 60_000;
const main = document.querySelector("main");
const tools = document.getElementById("tools");
let leaving = new AbortController();
let folder,
  heartbeat,
  mayLeave = false;

function clear() {
  leaving.abort();
  leaving = new AbortController();
  document.querySelector("dialog")?.close();
  fill(tools);
  fill(main);
  document.title = "reportgen";
}

async function route() {
  if (takeSecret()) return location.reload();
  clear();
  const wanted = new URLSearchParams(location.hash.slice(1));
  const screen = { main, tools, signal: leaving.signal };
  if (wanted.has("project")) await showEditor(screen, wanted.get("project")).catch(showFault);
  else if (wanted.has("check")) showChecker(screen);
  else await showHome(screen, folder);
}

function showFault(error) {
  const onward = folder && el("a", { href: "#" }, say("home.projects"));
  fill(main, el("div.page", {}, el("h1", {}, "reportgen"), el("p.mistake", { role: "alert" }, error.message), onward));
}

async function stop() {
  await call("quit");
  clear();
  clearInterval(heartbeat);
  mayLeave = true;
  fill(document.getElementById("common"));
  fill(main, el("div.page", {}, el("h1", {}, say("quit.done")), el("p", {}, say("quit.close"))));
}

function quit() {
  const names = unsavedProjects().join(", ");
  if (!names) return stop();
  return ask(
    say("quit"),
    el("p", {}, say("quit.unsaved", { names })),
    el("button.primary", {}, say("quit.anyway")),
    stop,
  );
}

function changeLanguage() {
  localStorage.setItem("language", language === "it" ? "en" : "it");
  mayLeave = true;
  location.reload();
}

async function start() {
  const isNew = takeSecret();
  document.documentElement.lang = language;
  const answer = await call("start");
  Object.assign(words, answer.words);
  folder = answer.folder;
  const other = language === "it" ? "en" : "it";
  fill(
    document.getElementById("common"),
    button(say("other_language"), changeLanguage, ".quiet", { lang: other }),
    button(say("quit"), quit, ".quiet"),
  );
  if (isNew && answer.first) history.replaceState(null, "", `#${new URLSearchParams({ project: answer.first })}`);
  heartbeat = setInterval(() => call("version").catch(() => {}), HEARTBEAT);
  await route();
}

addEventListener("hashchange", route);
addEventListener("unhandledrejection", (event) => notify(event.reason.message, true));
addEventListener("beforeunload", (event) => !mayLeave && unsavedProjects().length && event.preventDefault());
start().catch(showFault);
