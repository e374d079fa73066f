// The form, drawn from the model that the server makes of the keys. It knows no section by name.

import { idOf, optionFor, placeOf, row, select } from "./controls.js";
import { button, el, fill, say, signButton } from "./dom.js";
import { asGroup, asList, itemIn, keyIn, squash, unlessEmpty } from "./slots.js";

const typeField = (variant) => variant.fields.find(({ key }) => key === "type");

// A list of one may be written without its brackets, and the reader then gives no [1].
const withFirstItem = (path) => path.replace(/(?<!\])\./g, "[1].");

export class ProjectForm {
  element = el("div.form");
  #opened = new Map();
  #next = null;
  #problems = [];

  constructor(fields, draft) {
    this.fields = fields;
    this.root = {
      path: "",
      get: () => draft.values,
      // While a value is being typed the form stays as it is. Any other change may alter its shape.
      set: (values, typing) => {
        draft.change(values, typing);
        if (!typing) this.draw();
      },
    };
  }

  /** Have the next drawing put the cursor in this field. */
  focusNext(path) {
    this.#next = path;
  }

  draw() {
    const focused = this.element.contains(document.activeElement) ? document.activeElement : null;
    const around = focused?.closest("[data-path]")?.dataset.path;
    fill(this.element, this.root.get() ? this.#group(this.fields, this.root) : el("p.mistake", {}, say("form.broken")));
    this.showProblems(this.#problems);
    const same = focused?.id && document.getElementById(focused.id);
    if (this.#next) this.land(this.#next);
    else if (same) same.focus();
    else if (around) this.land(around);
    this.#next = null;
  }

  /** The element of a key, or else of the nearest section around it. */
  find(path) {
    const all = [...this.element.querySelectorAll("[data-path]")];
    const places = new Map(all.map((one) => [withFirstItem(one.dataset.path), one]));
    for (let key = withFirstItem(path); key; key = key.replace(/(\.?[^.[]+|\[[^[]*|\.)$/, "")) {
      if (places.has(key)) return places.get(key);
    }
    return null;
  }

  /** What the form calls a key, after the sections and the entries around it. Nothing if it has no such key. */
  nameOf(path) {
    const names = [];
    for (let place = this.find(path); place; place = place.parentElement.closest("[data-path]")) {
      names.unshift(place.dataset.label);
    }
    return names.filter((name, index) => name && name !== names[index - 1]).join(" › ");
  }

  /** Put the cursor in the field of a key. False if the form has no place for it. */
  land(path) {
    const place = this.find(path);
    if (!place) return false;
    unfold(place);
    const exact = document.getElementById(idOf({ path })) ?? place;
    const controls = "input:not([hidden]), select, textarea";
    const first = exact.querySelector("input:checked") ?? exact.querySelector(controls);
    const control = exact.matches(controls) ? exact : (first ?? place.querySelector("button, summary"));
    if (control) unfold(control);
    control?.focus({ preventScroll: true });
    control?.select?.();
    (control ?? place).scrollIntoView({ block: "center" });
    return true;
  }

  /** Put each mistake beside its field. */
  showProblems(problems) {
    this.#problems = problems;
    for (const old of this.element.querySelectorAll(".problems:not(:empty)")) fill(old);
    for (const old of this.element.querySelectorAll("[aria-invalid]")) old.ariaInvalid = null;
    for (const { key, message, isMissing, asksReason } of problems) {
      const place = this.find(key);
      const box = place?.querySelector(":scope > .problems");
      if (!box) continue;
      const control = place.querySelector(":scope > .control :is(input, select, textarea)");
      const reason = place.querySelector(":scope > .reason");
      const lacksReason = asksReason && reason && !reason.value && control?.value;
      if (lacksReason) reason.hidden = false;
      // These two mistakes tell how to write the file. Beside their own field, that would only puzzle.
      const isOwn = withFirstItem(place.dataset.path) === withFirstItem(key);
      const brief = (lacksReason && say("reason.needed")) || (isMissing && isOwn && say("missing"));
      box.append(el("p.mistake", {}, brief || message));
      unfold(box);
      control?.setAttribute("aria-invalid", "true");
      control?.setAttribute("aria-describedby", box.id);
      if (control === document.activeElement) box.scrollIntoView({ block: "nearest" });
    }
  }

  #fold(tag, name, isOpen, attributes, ...children) {
    const ontoggle = ({ target }) => this.#opened.set(name, target.open);
    return el(tag, { open: this.#opened.get(name) ?? isOpen, ontoggle, ...attributes }, children);
  }

  #group(fields, slot, skipped = []) {
    const isGiven = ({ key }) => keyIn(slot, key).get() !== undefined;
    const offered = fields.filter((field) => !skipped.includes(field.key) && (isGiven(field) || !field.refused));
    const draw = (field) => this.#field(field, keyIn(slot, field.key));
    const folded = offered.filter((field) => field.fixed || (field.folded && !isGiven(field)));
    const strays = Object.keys(asGroup(slot.get())).filter(
      (key) => !fields.some((field) => squash(field.key) === squash(key)),
    );
    const summary = el("summary", {}, say(slot.path ? "more.keys" : "more.sections", { count: folded.length }));
    const [shown, hidden] = [offered.filter((field) => !folded.includes(field)).map(draw), folded.map(draw)];
    const isWorthFolding = shown.length && hidden.length > 1;
    return [
      shown,
      strays.map((key) => stray(key, keyIn(slot, key))),
      isWorthFolding ? this.#fold("details.more", `${slot.path}+`, false, {}, summary, hidden) : hidden,
    ];
  }

  #field(field, slot) {
    if (!field.variants) return row(field, slot, this);
    const isTop = !slot.path.includes(".");
    const isAbsent = slot.get() === undefined && !field.always && !field.required;
    const isTyped = field.control === "section" && field.variants[0].types.length;
    const attributes = placeOf(field, slot);
    const problems = el("div.problems");
    if (isTyped) return el("div.typed", attributes, this.#section(field, slot), problems);
    if (isAbsent) return el("div.absent", attributes, this.#adder(field, slot, `+ ${field.label}`), problems);
    const body =
      field.control === "sections"
        ? this.#sections(field, slot)
        : this.#section(field, field.always ? unlessEmpty(slot) : slot);
    const mayGo = field.control === "section" && !field.always && !field.required;
    const remove = mayGo && signButton("×", say("remove", { what: field.label }), () => slot.set(undefined));
    if (!isTop) return el("fieldset", attributes, el("legend", {}, field.label), remove, problems, body);
    // What a project must have is filled in once, at its start, and then gives its room to the rest.
    return this.#fold(
      "details.section",
      slot.path,
      !field.required,
      attributes,
      el("summary", {}, field.label),
      remove,
      problems,
      body,
    );
  }

  #adder(field, slot, label) {
    return button(
      label,
      () => {
        const target = field.control === "sections" ? itemIn(slot, asList(slot.get()).length) : slot;
        this.focusNext(target.path);
        target.set({});
      },
      ".link",
    );
  }

  #sections(field, slot) {
    const items = asList(slot.get());
    const entries = items.map((_, index) => {
      const item = itemIn(slot, index);
      const what = `${field.label} ${index + 1}`;
      const remove = signButton("×", say("remove", { what }), () => item.set(undefined));
      const number = items.length > 1 && String(index + 1);
      const attributes = { "data-path": item.path, "data-label": number, role: "group", "aria-label": what };
      return el(
        "div.entry",
        attributes,
        remove,
        el("div.problems"),
        this.#section({ ...field, control: "item" }, item),
      );
    });
    return [entries, this.#adder(field, slot, say("add.item", field))];
  }

  /** The keys of a section. Where there are several types, the choice comes first and decides the rest. */
  #section(field, slot) {
    const { variants } = field;
    if (!variants[0].types.length) return this.#group(variants[0].fields, slot);
    const type = keyIn(slot, "type");
    const options = variants.flatMap((variant) => typeField(variant).options);
    const variantOf = (typed) => variants.find(({ types }) => types.includes(optionFor(options, typed)?.value));
    const choose = (chosen) => {
      if (!chosen) return slot.set(field.control === "item" ? {} : undefined);
      const known = variantOf(chosen)?.fields.map(({ key }) => squash(key)) ?? [];
      const shared = Object.entries(asGroup(slot.get())).filter(([key]) => known.includes(squash(key)));
      return keyIn({ get: () => Object.fromEntries(shared), set: slot.set }, "type").set(chosen);
    };
    const own = typeField(variants[0]);
    const choice = { ...(field.control === "item" ? own : field), control: "choice", options, default: "" };
    const variant = variantOf(type.get()) ?? (slot.get() && !type.get() && variants.find((one) => one.default));
    // A type that goes without saying, as that of {sides: 8}, is shown as if it had been chosen.
    const get = () => type.get() || (variant ? variant.types[0] : undefined);
    return [
      row(choice, { path: type.path, get, set: choose }, this, select),
      variant && this.#group(variant.fields, slot, ["type"]),
    ];
  }
}

function unfold(element) {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
}

/** A key that the section does not have, which can only be removed. */
function stray(key, slot) {
  const remove = signButton("×", say("remove", { what: key }), () => slot.set(undefined));
  return el("div.field", { "data-path": slot.path }, el("code", {}, key), el("span"), remove, el("div.problems"));
}
