// A sheet in a frame of its own, where no script runs. Any number on it opens its derivation.

import { call } from "./api.js";
import { button, el, fill, say } from "./dom.js";

// Where a block of the sheet starts. Users' text cannot look like this, since it is escaped.
const BLOCK = /\n(?=<(?:h\d|ul|figure|div class="(?:line|listing|blank))\b)/;
const blocksOf = (body) => (body ? body.trimEnd().split(BLOCK) : []);

const clickable = (html) =>
  html.replace(/(<span(?: class="m")?) data-step="/g, '$1 tabindex="0" role="button" data-step="');

/** Make `main` hold the nodes of these blocks in their order, and none that is `stale`. */
function arrange(main, blocks, stale) {
  let next = main.firstChild;
  for (const { nodes } of blocks) {
    nodes.forEach((node, index) => {
      while (main.contains(node) && stale.has(next)) next = next.nextSibling;
      if (stale.has(next) && next.cloneNode().isEqualNode(node.cloneNode())) {
        // An element that is out of view remembers its height. A new one would not, and the sheet would jump.
        stale.delete(next);
        next.replaceChildren(...node.childNodes);
        nodes[index] = next;
      }
      if (nodes[index] === next) next = next.nextSibling;
      else main.insertBefore(node, next);
    });
  }
  for (const node of stale) node.remove();
}

export class SheetFrame {
  #trail = [];
  #blocks = [];
  #styleId = null;
  #isFetching = false;

  /** `intercept` is offered the id of each step that is clicked, and returns true if it has dealt with it. */
  constructor(title, intercept = () => false) {
    this.intercept = intercept;
    this.element = el("iframe", { src: "/sheet.html", title });
    this.ready = new Promise((resolve) => this.element.addEventListener("load", resolve, { once: true })).then(() => {
      this.page = this.element.contentDocument;
      this.dialog = this.page.querySelector("dialog");
      this.page.addEventListener("click", (event) => this.#activate(event));
      this.page.addEventListener("keydown", (event) => ["Enter", " "].includes(event.key) && this.#activate(event));
    });
  }

  /** Fetch and show the sheet of a trace, what is in view first. Meanwhile the frame is busy, and only the newest waits. */
  async follow(trace) {
    this.trace = trace;
    if (this.#isFetching) return;
    this.#isFetching = true;
    this.element.ariaBusy = "true";
    try {
      for (let shown = null; shown !== this.trace;) {
        shown = this.trace;
        const inView = this.#sectionsInView();
        const part = inView && (await call("sections", { trace: shown, ...inView })).body;
        const whole = call("sheet", { trace: shown, style: this.#styleId }); // The server works while the page does.
        if (part) this.#showSections(part, inView);
        const { sheet } = await whole;
        if (sheet) await this.show(sheet);
      }
      this.element.ariaBusy = null;
    } finally {
      this.#isFetching = false;
    }
  }

  /** Show a whole sheet. */
  async show({ style, styleId, body, language }, trace) {
    await this.ready;
    this.trace = trace ?? this.trace;
    this.#styleId = styleId;
    this.page.documentElement.lang = language;
    this.page.documentElement.classList.toggle("excerpt", body.startsWith("<h1"));
    if (style) this.page.getElementById("own").textContent = style;
    this.#showBlocks(blocksOf(body));
  }

  /** The numbers of the two headings between which lies all that is in view. The last section has no `until`. */
  #sectionsInView() {
    const headings = [...(this.page?.querySelectorAll("main > [id]") ?? [])];
    const after = (y) => headings.filter((heading) => heading.getBoundingClientRect().top > y);
    const first = headings.at(-after(0).length - 1) ?? headings[0];
    return first && { first: first.id.slice(1), until: after(this.element.clientHeight)[0]?.id.slice(1) };
  }

  #showSections(body, { first, until }) {
    const place = (number) => this.#blocks.findIndex(({ nodes }) => nodes[0]?.id === `s${number}`);
    const old = this.#blocks.map(({ html }) => html);
    this.#showBlocks([...old.slice(0, place(first)), ...blocksOf(body), ...(until ? old.slice(place(until)) : [])]);
  }

  /** Only the blocks that differ are parsed and replaced, which is quick and keeps the reader's place. */
  #showBlocks(wanted) {
    const unused = Map.groupBy(this.#blocks, ({ html }) => html);
    this.#blocks = wanted.map((html) => unused.get(html)?.shift() ?? { html });
    const fresh = this.#blocks.filter(({ nodes }) => !nodes);
    const parsed = [...this.#parse(fresh.map(({ html }) => `<div>${html}</div>`).join("")).children];
    fresh.forEach((block, index) => (block.nodes = [...parsed[index].children]));
    const stale = new Set([...unused.values()].flat().flatMap(({ nodes }) => nodes));
    arrange(this.page.querySelector("main"), this.#blocks, stale);
  }

  /** Open the derivation of a step. */
  async explain(id) {
    if (this.intercept(id)) return this.dialog.close();
    const { body, uses } = await call("derivation", { trace: this.trace, id });
    this.#trail = this.dialog.open ? [...this.#trail, id] : [id];
    const back = this.#trail.length > 1 && button(say("back"), () => this.explain(this.#trail.splice(-2)[0]));
    const operands = uses.map((used) =>
      el(
        "li",
        {},
        button(this.#parse(used.title), () => this.explain(used.id)),
      ),
    );
    fill(
      this.dialog,
      el(
        "menu",
        { role: "none" },
        back,
        button(say("close"), () => this.dialog.close()),
      ),
      [...this.#parse(body).children],
      uses.length && [el("h4", {}, say("uses")), el("ul", {}, operands)],
    );
    const heading = Object.assign(this.dialog.querySelector("h1"), { tabIndex: -1 });
    this.dialog.ariaLabel = heading.textContent;
    if (!this.dialog.open) this.dialog.showModal();
    return heading.focus();
  }

  #parse(html) {
    return Object.assign(this.page.createElement("span"), { innerHTML: clickable(html) });
  }

  #activate(event) {
    const link = event.target.closest("[data-step], a[href^='#']");
    if (!link) return;
    event.preventDefault();
    if (link.dataset.step) this.explain(link.dataset.step);
    else this.page.getElementById(link.hash.slice(1))?.scrollIntoView();
  }
}
