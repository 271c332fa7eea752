// The matrix: areas and their cases against platforms and releases.
//
// Neighbouring cells that look alike are one element, so a row costs a handful however wide it is.

const GAP = 10;
const LABEL_WIDTH = { least: 340, most: 640 };
const CELL_WIDTH = { least: 11, horizontalLabel: 44, most: 72 };

/** @typedef {{shown: Column[], cell: number, groups: number[]}} Layout */

/** @type {(chosen: Case[], shown: Column[], isOpen: (area: string) => boolean) => HTMLElement} */
function matrix(chosen, shown, isOpen) {
  const names = [...new Set(shown.map((column) => column.platform))];
  const gaps = GAP * (names.length - 1);
  const room = document.getElementById("view").clientWidth - gaps - 40;
  const within = ({ least, most }, value) => Math.max(least, Math.min(most, Math.floor(value)));
  const cell = within(CELL_WIDTH, (room - LABEL_WIDTH.least - 100) / shown.length);
  const label = within(LABEL_WIDTH, room - cell * shown.length);
  const layout = { shown, cell, groups: shown.map((column) => names.indexOf(column.platform)) };

  const rows = [...groupBy(chosen, (it) => it.area)].map(([area, members]) => [
    areaRow(area, members, isOpen(area), layout),
    isOpen(area) && members.map((it) => caseRow(it, layout)),
  ]);
  const style = `--cell:${cell}px;--label:${label}px;--gap:${GAP}px;--track:${cell * shown.length + gaps}px`;
  return h("div", { class: cell < CELL_WIDTH.horizontalLabel ? "matrix narrow" : "matrix", style }, heading(layout), rows);
}

/** @type {(layout: Layout, at: number, span?: number) => string} */
const place = (layout, at, span = 1) => `--at:${at};--span:${span};--group:${layout.groups[at]};`;

/** Stretches of one platform's columns with the same truthy look. @type {(layout: Layout, looks: unknown[]) => {at: number, span: number}[]} */
function stretches(layout, looks) {
  const found = [];
  looks.forEach((look, at) => {
    if (!look) return;
    if (look === looks[at - 1] && layout.groups[at] === layout.groups[at - 1]) found.at(-1).span++;
    else found.push({ at, span: 1 });
  });
  return found;
}

/** @type {(layout: Layout) => HTMLElement} */
function heading(layout) {
  const { shown } = layout;
  const names = stretches(layout, shown.map((column) => column.platform)).map(({ at, span }) =>
    h("div", { class: "platform", style: place(layout, at, span) }, shown[at].platform),
  );
  const versions = shown.map((column, at) => {
    const isAmbiguous = shown.some((other) => other.series === column.series && other.release !== column.release);
    const text = isAmbiguous || layout.cell >= CELL_WIDTH.horizontalLabel ? column.release : column.series;
    return h("div", { class: "release", style: place(layout, at), title: column.release }, text);
  });
  return h("div", { class: "row heading" }, h("div", { class: "label" }), h("div", { class: "track" }, names, versions));
}

/** Every colour and mark that this report's matrix can show. @type {() => HTMLElement[]} */
function legend() {
  const mark = (kind, outcome) => h("i", { class: `swatch ${kind}`, "data-outcome": outcome });
  const present = [...outcomes].filter(([word]) => totals.get(word) > 0);
  const entries = [
    ...present.map(([word, { meaning }]) => [swatch(word), h("b", {}, word), `: ${meaning}`]),
    [mark("later", "agree"), "the green switches shade each time CMake's answer changes"],
    [mark("changed"), "CMake's answer differs from the one to its left"],
    [mark("blank"), "the case does not apply, or was not run"],
    ["a dot marks a failure"],
  ];
  return entries.map((entry) => h("span", {}, entry));
}

/** @type {(layout: Layout, stretch: {at: number, span: number}, result: Result, later: boolean, describe: (column: Column) => string, open: (column: Column) => void) => HTMLElement} */
function cells(layout, { at, span }, result, later, describe, open) {
  const columnOf = (event) => layout.shown[at + Math.max(0, Math.min(span - 1, Math.floor(event.offsetX / layout.cell)))];
  return h("div", {
    class: ["cells", fails(result) && "fails", later && "later"].filter(Boolean).join(" "),
    "data-outcome": result.outcome,
    style: place(layout, at, span),
    onmousemove: (event) => (event.target.title = describe(columnOf(event))),
    onclick: (event) => open(columnOf(event)),
  });
}

/** @type {(area: string, members: Case[], open: boolean, layout: Layout) => HTMLElement} */
function areaRow(area, members, open, layout) {
  const applying = (column) => members.filter((it) => it.cells[column.index]);
  const worstCase = (column) =>
    applying(column).reduce((worst, it) => (worst && weight(worst, column) >= weight(it, column) ? worst : it), undefined);
  const worst = layout.shown.map((column) => worstCase(column)?.cells[column.index][0]);
  const changes = layout.shown.map((column) => members.filter((it) => changeAt(it.cells[column.index])).length);

  const describe = (column) => {
    const parts = [...groupBy(applying(column), (it) => it.cells[column.index][0].outcome)].map(([word, its]) => `${its.length} ${word}`);
    return `${column.platform} ${column.release}: ${parts.join(", ")}; CMake changed in ${changes[layout.shown.indexOf(column)]}`;
  };
  const track = stretches(layout, worst.map((result) => result?.outcome)).map((stretch) =>
    cells(layout, stretch, worst[stretch.at], false, describe, (column) => select(worstCase(column), column)),
  );
  const most = Math.max(...changes);
  const ticks = changes.map((amount, at) => amount > 0 && h("i", { class: "tick", style: `${place(layout, at)}--share:${amount / most}` }));

  const failing = members.filter((it) => layout.shown.some((column) => it.cells[column.index]?.some(fails))).length;
  const label = h(
    "button",
    { class: "label", id: `area-${area}`, "aria-expanded": open, onclick: () => toggleArea(area, !open) },
    area,
    h("small", {}, count(members.length, "case")),
    failing > 0 && h("small", { class: "bad" }, `${failing} failing`),
  );
  return h("div", { class: "row area" }, label, h("div", { class: "track" }, track, ticks));
}

/** How much a cell deserves attention: a skip less than an agreement, a change more. @type {(it: Case, column: Column) => number} */
function weight(it, column) {
  const cell = it.cells[column.index];
  if (!cell) return -2;
  return cell[0].outcome === "skip" ? -1 : 2 * rank(cell[0]) + (changeAt(cell) ? 1 : 0);
}

/** @type {(it: Case, layout: Layout) => HTMLElement} */
function caseRow(it, layout) {
  const own = layout.shown.map((column) => it.cells[column.index]);
  // The shade alternates each time that CMake's answer changes.
  const later = [];
  own.forEach((cell, at) => later.push(layout.groups[at] === layout.groups[at - 1] && later[at - 1] !== Boolean(changeAt(cell))));

  const describe = (column) => {
    const [result] = it.cells[column.index];
    return [`${column.platform} ${column.release}: ${result.outcome}`, result.message].filter(Boolean).join("\n");
  };
  const track = stretches(layout, own.map((cell, at) => cell && cell[0].outcome + later[at])).map((stretch) =>
    cells(layout, stretch, own[stretch.at][0], later[stretch.at], describe, (column) => select(it, column)),
  );
  const ticks = own.map((cell, at) => changeAt(cell) && h("i", { class: "tick", style: place(layout, at) }));
  const label = h("button", { class: "label", title: `${it.title}\n${it.id}`, onclick: () => select(it) }, caseName(it));
  const row = h("div", { class: "row case", "data-id": it.id }, label, h("div", { class: "track" }, track, ticks));
  row.cursorAt = (column) => h("i", { class: "cursor", style: place(layout, layout.shown.indexOf(column)) });
  return row;
}

/** The title, then what tells the rows of one file's matrix apart. @type {(it: Case) => unknown[]} */
function caseName(it) {
  const variant = it.id.match(/\[.*\]$/s);
  return [it.title || it.id, variant && h("small", {}, ` ${variant[0]}`)];
}
