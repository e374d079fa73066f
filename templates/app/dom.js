// Making elements, and the app's words. Text always goes in as text.

export const words = {};

/** A word of the app, with its {fields} filled in. */
export const say = (key, fields = {}) => words[key].replace(/\{(\w+)\}/g, (_, name) => fields[name]);

/** An element. The tag may carry classes, as in "p.hint". Attributes that start with "on" are listeners. */
export function el(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  element.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
    else if (key === "value") element.value = value;
    else if (value || value === 0) element.setAttribute(key, value === true ? "" : value);
  }
  return fill(element, ...children);
}

/** Replace what an element holds. Lists are flattened, and what is false or empty is left out. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return element;
}

/** An element that holds a formula or a drawing, which the sheet's own writers made and escaped. */
export const drawn = (tag, html, attributes) => Object.assign(el(tag, attributes), { innerHTML: html });

export const button = (label, onclick, kind = "", attributes = {}) =>
  el(`button${kind}`, { type: "button", onclick, ...attributes }, label);

/** A button that shows a sign, and tells its name to the pointer and to a screen reader. */
export const signButton = (sign, name, onclick, attributes = {}) =>
  button(sign, onclick, ".sign", { title: name, "aria-label": name, ...attributes });

/** A text whose symbols, such as c_d, have their subscripts lowered. */
export const withSymbols = (text) =>
  text
    .split(/(?<=\b[A-Za-z])_(\w+)/)
    .map((piece, index) => (index % 2 ? el("sub", {}, piece.replaceAll("_", ",")) : piece));

export const labelled = (label, input) => el("label.stacked", {}, el("span", {}, label), input);

let fading;

/** Say something at the foot of the page. A fault stays until it is dismissed. */
export function notify(text, isFault = false) {
  const notice = document.getElementById("notice");
  const dismiss = () => fill(notice);
  clearTimeout(fading);
  fill(notice, el(isFault ? "p.fault" : "p", {}, text, signButton("×", words.close ?? "Close", dismiss)));
  if (!isFault) fading = setTimeout(dismiss, 6000);
}

/** A listener that runs `work` once at a time, with its button marked as busy. */
export const busily = (work) => async (event) => {
  event.preventDefault();
  const control = event.submitter ?? event.currentTarget;
  if (control.ariaBusy) return;
  control.ariaBusy = "true";
  try {
    await work();
  } finally {
    control.ariaBusy = null;
  }
};

/** Open a modal dialog. `actions` are the buttons beside Cancel, and `submit` is what the form then does. */
export function ask(title, body, actions, submit = () => {}) {
  const fault = el("p.mistake", { role: "alert" });
  const onsubmit = busily(async () => {
    try {
      await submit();
      dialog.close();
    } catch (error) {
      fault.textContent = error.message;
    }
  });
  const footer = el(
    "div.actions",
    {},
    button(say("cancel"), () => dialog.close()),
    actions,
  );
  const form = el("form", { onsubmit }, el("h2", {}, title), body, fault, footer);
  const dialog = el("dialog", { "aria-label": title, onclose: () => dialog.remove() }, form);
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
