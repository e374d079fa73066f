// What stays in view above the sheet: the drawing, the main results, and the mistakes or warnings.

import { button, drawn, el, fill, say } from "./dom.js";

export class Results {
  #picture = el("div.picture", { role: "img", hidden: true, "aria-label": say("results.drawing") });
  #figures = el("div.figures");
  #problems = el("div.messages", { role: "status" });
  #pictures = [];
  #chosen = 0;
  element = el("section.results", { "aria-label": say("results") }, this.#picture, this.#figures, this.#problems);

  /** `explain` is given the id of a result that is clicked, and `land` a mistake or a warning. `nameOf` names a key. */
  constructor(explain, land, nameOf) {
    Object.assign(this, { explain, land, nameOf });
  }

  show({ result, mistakes }) {
    if (result) {
      this.#pictures = result.pictures;
      this.draw(this.#chosen);
      fill(
        this.#figures,
        result.headline.map(({ id, what, where, value }) =>
          button(
            [el("small.what", {}, what), el("small.where", {}, where), drawn("span.value", value)],
            () => this.explain(id),
            "",
            { title: what + where },
          ),
        ),
      );
    }
    const listed = result?.warnings ?? mistakes;
    const stale = this.#figures.children.length ? "results.stale" : "results.none";
    const heading = result
      ? say(listed.length ? "results.warnings" : "results.no_warnings", { count: listed.length })
      : say(stale);
    const item = (problem) => {
      const where = this.nameOf(problem.key) || problem.key || (problem.line && say("line", problem));
      const text = [where && !result && el("b", {}, `${where}: `), problem.message];
      return el(
        "li",
        {},
        button(text, () => this.land(problem), ".link"),
      );
    };
    this.#problems.dataset.state = result ? (listed.length ? "warned" : "clear") : "refused";
    fill(this.#problems, el("b", {}, heading), listed.length && el("ul", {}, listed.map(item)));
  }

  /** Show the drawing of one structure, counted from 0. */
  draw(index) {
    this.#chosen = index;
    this.#picture.innerHTML = this.#pictures[index] ?? this.#pictures[0] ?? "";
    this.#picture.hidden = !this.#pictures.length;
  }
}
