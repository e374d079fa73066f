// The control for each kind of value. Each takes a field of the form's model and the slot that it edits.

import { language } from "./api.js";
import { button, el, say, signButton, withSymbols, words } from "./dom.js";
import { asList, isGroup, itemIn, keyIn, squash, withReason } from "./slots.js";
import { withTowns } from "./town.js";

const LONG_OPTION = 48;
const LONG_LABEL = 50;

export const idOf = (slot) => `field:${slot.path}`;

/** The attributes by which the page finds a key's element, names it and describes it. */
export const placeOf = (field, slot) => ({
  "data-path": slot.path,
  "data-label": field.label,
  "data-help": `${field.help} [${field.key}]`,
});

const textOf = (value) => (typeof value === "string" ? value : value ? JSON.stringify(value) : "");

/** The option that a typed word spells, if any. */
export const optionFor = (options, typed) =>
  options.find(({ spellings }) => spellings.some((one) => squash(one) === squash(textOf(typed))));

export function textBox(slot, attributes = {}, tag = "input") {
  const oninput = ({ target }) => slot.set(target.value.trim() ? target.value : undefined, slot.path);
  return el(tag, { id: idOf(slot), value: textOf(slot.get()), autocomplete: "off", oninput, ...attributes });
}

function number(field, slot) {
  const placeholder = language === "it" ? field.default.replace(".", ",") : field.default;
  const box = textBox(slot, { placeholder, spellcheck: "false" });
  // The unit of a bare number is shown until the value has one of its own.
  const unit = el("span.unit", {}, field.unit);
  const showUnit = () => (unit.hidden = /[^\d\s.,+eE−-]/.test(box.value));
  box.addEventListener("input", showUnit);
  showUnit();
  return el("div.number", {}, box, unit);
}

export function select(field, slot, attributes = {}) {
  const typed = textOf(slot.get());
  const chosen = optionFor(field.options, typed)?.value ?? typed;
  const usual = optionFor(field.options, field.default);
  const absent = usual ? say("by_default", { value: usual.label }) : "–";
  const options = [{ value: "", label: absent }, ...field.options];
  if (!options.some(({ value }) => value === chosen)) options.push({ value: chosen, label: chosen });
  const onchange = ({ target }) => slot.set(target.value || undefined, slot.path);
  const items = options.map(({ value, label }) => el("option", { value, selected: value === chosen }, label));
  return el("select", { id: idOf(slot), onchange, ...attributes }, items);
}

/** Options that are described at length are all shown, since a list would cut them short. */
function described(field, slot) {
  const chosen = optionFor(field.options, slot.get())?.value ?? "";
  const options = field.required ? field.options : [...field.options, { value: "", label: say("not_given") }];
  return el(
    "div.options",
    { role: "radiogroup", "aria-label": field.label, id: idOf(slot) },
    options.map(({ value, label }) => {
      const onchange = () => slot.set(value || undefined, slot.path);
      return el(
        "label",
        {},
        el("input", { type: "radio", name: slot.path, value, checked: value === chosen, onchange }),
        label,
      );
    }),
  );
}

function checks(field, slot) {
  const { options } = field.item;
  const now = () => asList(slot.get() || field.default);
  const isItem = (item, option) => optionFor(options, isGroup(item) ? item.value : item) === option;
  return el(
    "div.options",
    { role: "group", "aria-label": field.label, id: idOf(slot) },
    options.map((option) => {
      const onchange = ({ target }) => {
        const next = target.checked ? [...now(), option.value] : now().filter((item) => !isItem(item, option));
        slot.set(next.length ? next : undefined);
      };
      const checked = now().some((item) => isItem(item, option));
      return el(
        "label",
        {},
        el("input", { type: "checkbox", id: `${idOf(slot)}:${option.value}`, checked, onchange }),
        option.label,
      );
    }),
  );
}

function listItem(field, slot, index) {
  const name = `${field.label} ${index + 1}`;
  const value = slot.get();
  const remove = signButton("×", say("remove", { what: name }), () => slot.set(undefined));
  // An item that is being typed stays in its place while it is empty.
  const kept = (inner) => ({ ...inner, set: (next, typing) => inner.set(next ?? "", typing) });
  if (isGroup(value)) {
    const part = (key) => el("label", {}, words[`part.${key}`] ?? key, textBox(kept(keyIn(slot, key))));
    return el("span.item", { role: "group", "aria-label": name, id: idOf(slot) }, Object.keys(value).map(part), remove);
  }
  const named = { "aria-label": name };
  return el(
    "span.item",
    {},
    field.item.options ? select(field.item, kept(slot), named) : textBox(kept(slot), named),
    remove,
  );
}

function list(field, slot, form) {
  const items = () => asList(slot.get());
  const add = (value) => () => {
    form.focusNext(itemIn(slot, items().length).path);
    slot.set([...items(), value]);
  };
  return el(
    "div.items",
    { role: "group", "aria-label": field.label, id: idOf(slot) },
    items().map((_, index) => listItem(field, itemIn(slot, index), index)),
    button(say("add.value"), add(""), ".link"),
    field.ranges && button(say("add.range"), add({ from: "", to: "", step: "" }), ".link"),
  );
}

const isDescribed = (field) => field.options?.some(({ label }) => label.length > LONG_OPTION);

const CONTROLS = {
  text: (field, slot) => textBox(slot, { placeholder: field.default }),
  line: (field, slot) => textBox(slot),
  paragraphs: (field, slot) => textBox(slot, { rows: 4 }, "textarea"),
  file: (field, slot) => textBox(slot, { list: "files" }),
  town: (field, slot) => [withTowns(textBox(slot)), el("p.hint", { id: "town-figures" })],
  choice: (field, slot) => (isDescribed(field) ? described : select)(field, slot),
  number,
  checks,
  list,
};

/** One row of the form: a label, a control, the place of its mistakes and, on request, its reason. */
export function row(field, slot, form, control = CONTROLS[field.control]) {
  const [value, reason] = field.reasoned ? withReason(slot) : [slot];
  const why =
    reason &&
    textBox(reason, {
      class: "reason",
      hidden: !reason.get() && !field.needsReason,
      placeholder: say("reason.hint"),
      "aria-label": say("reason.for", field),
    });
  const explain = reason && signButton("✎", say("reason.add", field), () => ((why.hidden = false), why.focus()));
  const isLong = field.label.length > LONG_LABEL || isDescribed(field);
  const isWide = isLong || ["line", "paragraphs", "list", "town"].includes(field.control);
  const unit = field.item?.unit ? ` [${field.item.unit}]` : "";
  return el(
    isWide ? "div.field.wide" : "div.field",
    placeOf(field, slot),
    el("label", { for: idOf(slot) }, withSymbols(field.label + unit)),
    el("div.control", {}, control(field, value, form)),
    explain,
    why,
    el("div.problems", { id: `problems:${slot.path}` }),
  );
}
