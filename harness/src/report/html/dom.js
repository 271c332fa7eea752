// Builds elements. Strings only ever become text nodes or attribute values.

/** @type {(tag: string, attributes?: object, ...children: unknown[]) => HTMLElement} */
function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element[name] = value;
    else if (value !== undefined) element.setAttribute(name, value);
  }
  for (const child of children.flat(Infinity)) if (child) element.append(child);
  return element;
}

/** @type {(id: string, ...children: unknown[]) => void} */
const fill = (id, ...children) => document.getElementById(id).replaceChildren(...children.flat().filter(Boolean));

/** @type {(amount: number) => string} */
const figure = (amount) => amount.toLocaleString("en");

/** @type {(amount: number, noun: string) => string} */
const count = (amount, noun) => `${figure(amount)} ${noun}${amount === 1 ? "" : "s"}`;

/** @type {(outcome: string) => HTMLElement} */
const swatch = (outcome) => h("i", { class: "swatch", "data-outcome": outcome });

/** @type {(headings: string[], rows: unknown[][]) => HTMLElement} */
function table(headings, rows) {
  const row = (tag, cells) => h("tr", {}, cells.map((cell) => h(tag, {}, cell)));
  return h("table", {}, headings.length > 0 && row("th", headings), rows.map((cells) => row("td", cells)));
}

/** @type {(text: string, classOf?: (line: string, index: number) => string | undefined, kind?: string) => HTMLElement} */
function lines(text, classOf = () => undefined, kind = undefined) {
  const spans = text.trimEnd().split(/\r?\n/).map((line, index) => h("span", { class: classOf(line, index) }, line));
  return h("pre", { class: kind }, spans);
}

/** @type {(text: string) => HTMLElement} */
const diff = (text) => lines(text, (line) => ({ "+": "added", "-": "removed", "@": "dim" })[line[0]], "diff");
