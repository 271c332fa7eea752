// The page's state, which lives in the address so that a view can be linked to, and its controls.

/** With no more cases than this listed, their areas start open. */
const FEW_CASES = 80;

/** With no more projects than this, those that fail start open. */
const FEW_PROJECTS = 5;

const isAllProjects = packed.projects.length > 0 && packed.projects.length === cases.length;
const firstView = kind === "project" ? "lookups" : isAllProjects ? "projects" : "matrix";

let state = new URLSearchParams(location.hash.slice(1));
/** The areas that the reader opened or closed. @type {Map<string, boolean>} */
const openAreas = new Map();

/** @type {(changes: Record<string, string | undefined>) => void} */
function remember(changes) {
  for (const [name, value] of Object.entries(changes)) value ? state.set(name, value) : state.delete(name);
  try {
    history.replaceState(null, "", `#${state}`);
  } catch {
    // A sandboxed frame has no history, and the page works without.
  }
}

/** @type {(haystack: string) => boolean} */
const matchesSearch = (haystack) => (state.get("search") ?? "").toLowerCase().split(/\s+/).every((word) => haystack.includes(word));

/** @type {() => Column[]} */
const shownColumns = () => columns.filter((column) => column.platform === (state.get("platform") ?? column.platform));

/** @type {() => Case[]} */
function chosenCases() {
  const shown = shownColumns();
  const [outcome, only] = [state.get("outcome"), state.get("only")];
  const isWanted = (result) =>
    (!outcome || result.outcome === outcome) && (only !== "failing" || fails(result)) && (only !== "changed" || result.change);
  return cases.filter((it) => matchesSearch(it.haystack) && shown.some((column) => it.cells[column.index]?.some(isWanted)));
}

/** A button that sets one part of the state, or clears it again. @type {(name: string, value: string, ...label: unknown[]) => HTMLElement} */
function toggle(name, value, ...label) {
  const pressed = (state.get(name) ?? (name === "view" && firstView)) === value;
  const onclick = () => filter({ [name]: pressed && name !== "view" ? undefined : value });
  return h("button", { class: "toggle", id: `${name}-${value}`, "aria-pressed": pressed, title: outcomes.get(value)?.meaning, onclick }, label);
}

/** @type {(changes: Record<string, string | undefined>) => void} */
function filter(changes) {
  remember(changes);
  openAreas.clear();
  render();
  document.getElementById("view").scrollTop = 0;
}

/** @type {(area: string, open: boolean) => void} */
function toggleArea(area, open) {
  openAreas.set(area, open);
  render();
}

/** Opens a cell, by default the case's most telling one, or closes the panel. @type {(it?: Case, column?: Column) => void} */
function select(it, column) {
  column ??= it && shownColumns().reduce((best, other) => (weight(it, other) >= weight(it, best) + Number(weight(it, best) > 0) ? other : best));
  remember({ case: it?.id, on: it && `${column.platform}/${column.release}` });
  if (it && document.getElementById(`area-${it.area}`)?.ariaExpanded === "false") toggleArea(it.area, true);
  else renderSelection();
  revealSelection("nearest");
}

/** @type {(block: ScrollLogicalPosition) => void} */
const revealSelection = (block) => document.querySelector(".current")?.scrollIntoView({ block });

/** @type {() => [Case | undefined, Column | undefined]} */
function selection() {
  const column = columns.find((it) => `${it.platform}/${it.release}` === state.get("on"));
  return [column && cases.find((it) => it.id === state.get("case")), column];
}

/** @type {() => void} */
function renderSelection() {
  const [it, column] = selection();
  document.getElementById("detail").hidden = !it;
  fill("detail", it && detail(it, column));
  document.querySelector(".cursor")?.remove();
  document.querySelector(".current")?.classList.remove("current");
  const row = it && [...document.querySelectorAll(".row.case")].find((other) => other.dataset.id === it.id);
  row?.classList.add("current");
  if (row && shownColumns().includes(column)) row.lastChild.append(row.cursorAt(column));
}

/** @type {(view: string) => HTMLElement | undefined} */
function content(view) {
  if (view === "faults") return faultsView(matchesSearch);
  if (view === "rules") return rulesView(matchesSearch, state.get("rules") === "uncovered");
  if (view === "provenance") return provenanceView();
  if (view === "lookups") return lookupsView(matchesSearch);
  if (view === "projects") return projectsView(matchesSearch);
  const chosen = chosenCases();
  if (view === "changes") return changesView(chosen, shownColumns());
  const isFiltered = ["search", "outcome", "only"].some((name) => state.has(name));
  const isOpen = (area) => openAreas.get(area) ?? (isFiltered || chosen.length <= FEW_CASES || area === selection()[0]?.area);
  return chosen.length > 0 ? matrix(chosen, shownColumns(), isOpen) : undefined;
}

/** @type {(view: string) => unknown[]} */
function filters(view) {
  if (view === "faults") return [];
  if (view === "rules") return [toggle("rules", "uncovered", "Without a case")];
  if (["provenance", "lookups", "projects"].includes(view)) return [];
  const setAll = (open) => () => {
    for (const it of cases) openAreas.set(it.area, open);
    render();
  };
  return [
    toggle("only", "failing", "Failing"),
    toggle("only", "changed", "CMake changed"),
    ...(platforms.length > 1 ? platforms.map((platform) => toggle("platform", platform, platform)) : []),
    view === "matrix" && h("button", { class: "toggle", id: "expand", onclick: setAll(true) }, "Expand all"),
    view === "matrix" && h("button", { class: "toggle", id: "collapse", onclick: setAll(false) }, "Collapse all"),
  ];
}

/** @type {() => void} */
function render() {
  const focused = document.activeElement?.id;
  const view = state.get("view") ?? firstView;
  document.getElementById("legend").style.display = ["lookups", "projects"].includes(view) ? "none" : "";
  const covered = packed.rules.filter((rule) => casesOfRule.has(rule.id)).length;
  const present = [...totals].filter(([, amount]) => amount > 0);
  fill("totals", packed.recap ?? present.map(([word, amount]) => toggle("outcome", word, swatch(word), `${figure(amount)} ${word}`)));
  fill("tabs", [
    kind === "project" && toggle("view", "lookups", "Lookups"),
    kind !== "project" && packed.projects.length > 0 && toggle("view", "projects", "Projects"),
    !isAllProjects && toggle("view", "matrix", "Matrix"),
    !isAllProjects && toggle("view", "changes", "Changes by release"),
    packed.rules.length > 0 && toggle("view", "rules", "Rules ", h("small", {}, `${covered}/${packed.rules.length}`)),
    packed.faults.length > 0 && toggle("view", "faults", "Known faults ", h("small", {}, figure(packed.faults.length))),
    toggle("view", "provenance", "Provenance"),
  ]);
  fill("filters", filters(view));
  fill("view", content(view) ?? h("p", { class: "empty" }, "Nothing to show."));
  renderSelection();
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

/** @type {() => void} */
function renderHeader() {
  const failed = [...totals].some(([outcome, amount]) => amount > 0 && fails({ outcome }));
  const subject = packed.runs[0]?.subject ?? "the subject";
  const against = releases.length === 1 ? `CMake ${releases[0]}` : count(releases.length, "CMake release");
  fill("verdict", failed ? "Failed" : "Passed");
  document.getElementById("verdict").classList.toggle("bad", failed);
  const ofCases = `${subject} against ${against}: ${count(cases.length, "case")} on ${platforms.join(", ") || "no platform"}`;
  const ofProjects = `${count(cases.length, "project")} on CMake ${releases.join(", ")}`;
  fill("scope", { project: projectScope(), projects: ofProjects, package: `${subject}, on ${against}` }[kind] ?? ofCases, packed.unspecified && `; ${packed.unspecified}`);
  fill("legend", legend());

  const describe = ({ outcome, file, line, column, message }) => `${[file, line, column].filter(Boolean).join(":") || outcome}: ${message}`;
  fill("problems", h("b", {}, count(packed.problems.length, "problem")), h("div", {}, packed.problems.map((it) => h("pre", {}, describe(it)))));
  document.getElementById("problems").hidden = packed.problems.length === 0;
}

/** @type {(event: KeyboardEvent) => void} */
function onKey(event) {
  if (event.key === "Escape") return select(undefined);
  if (event.target === search || event.altKey || event.ctrlKey || event.metaKey) return;
  const step = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] }[event.key];
  const [it, column] = selection();
  const next = (items, item, by) => items[items.indexOf(item) + by] ?? item;
  if (event.key === "/") search.focus();
  else if (step && it) select(next([...groupBy(chosenCases(), (other) => other.area).values()].flat(), it, step[0]), next(shownColumns(), column, step[1]));
  else return;
  event.preventDefault();
}

/** Lists only the failing cases, and opens the worst cell of the first. @type {() => void} */
function openOnFailure() {
  const it = cases.find((other) => other.cells.some((cell) => cell.some(fails)));
  if (!it) return;
  const column = columns.reduce((best, other) => (weight(it, other) > weight(it, best) ? other : best));
  remember({ only: "failing", case: it.id, on: `${column.platform}/${column.release}` });
}

/** @type {() => void} */
function load() {
  state = new URLSearchParams(location.hash.slice(1));
  if (location.hash === "" && firstView === "matrix") openOnFailure();
  if (!platforms.includes(state.get("platform"))) state.delete("platform");
  search.value = state.get("search") ?? "";
  render();
  revealSelection("center");
}

const search = document.getElementById("search");
search.oninput = () => filter({ search: search.value.trim() });
addEventListener("keydown", onKey);
addEventListener("resize", render);
addEventListener("hashchange", load);
renderHeader();
load();
