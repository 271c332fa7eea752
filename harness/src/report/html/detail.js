// The panel for one cell, and the views other than the matrix.

/** @type {(title: string, ...content: unknown[]) => unknown[]} */
const section = (title, ...content) => [h("h3", {}, title), ...content];

/** @type {(it: Case, column?: Column, label?: unknown) => HTMLElement} */
const caseLink = (it, column, label = caseName(it)) => h("button", { class: "link", onclick: () => select(it, column) }, label);

/** @type {(it: Case, column: Column) => HTMLElement[]} */
function detail(it, column) {
  const cell = it.cells[column.index] ?? [];
  const [worst] = cell;
  const change = changeAt(cell);
  const changes = columns.filter((other) => other.platform === column.platform && changeAt(it.cells[other.index]));
  const says = (id) => packed.rules.find((rule) => rule.id === id)?.says;
  const lineClass = (_, index) => (index + 1 === worst?.line && fails(worst) ? "marked" : undefined);
  const top = [
    h("h2", {}, caseName(it)),
    h("code", { class: "dim" }, worst?.line ? `${it.file}:${worst.line}` : it.file),
    h("small", {}, "Arrow keys move, Escape closes"),
    h("button", { class: "close", "aria-label": "Close", onclick: () => select(undefined) }, "×"),
  ];
  const result = [
    section(`CMake ${column.release} on ${column.platform}`, worst ? cell.map(verdict) : h("p", {}, "No result.")),
    faultsAt(it, column).map((fault) => section("A known fault of this release", h("p", {}, `${fault.what} It is ${fault.cure}.`))),
    change && section(`What changed from ${change.since} to ${column.release}`, diff(change.diff)),
    worst?.answer && section("CMake's answer", lines(worst.answer)),
  ];
  const source = it.source && section("Case", lines(it.source, lineClass, "source"));
  const context = [
    it.tree && section("Fixture", lines(drawTree(it.tree.split("\n")), undefined, "tree")),
    changes.length > 0 && section("CMake's answer changes in", changes.map((other) => [caseLink(it, other, other.release), " "])),
    it.rules.length > 0 && section("Rules", it.rules.map((id) => h("p", {}, h("code", {}, id), " ", h("span", { class: "dim" }, says(id))))),
  ];
  return [h("div", { class: "top" }, top), h("div", { class: "panes" }, [result, source, context].map((pane) => h("div", {}, pane)))];
}

/** @type {(result: Result) => unknown[]} */
function verdict(result) {
  if (result.baseline) return [h("p", { class: "dim" }, "The other release is compared with this answer.")];
  return [
    h("p", {}, swatch(result.outcome), h("b", {}, result.outcome), `: ${result.message || outcomes.get(result.outcome).meaning}`),
    result.outcome !== "skip" && h("p", { class: "dim" }, provenance(result)),
    result.detail && diff(result.detail),
  ];
}

/** @type {(entries: string[]) => string} */
function drawTree(entries) {
  const root = new Map();
  for (const entry of entries) {
    const [path, ...target] = entry.split(" -> ");
    const names = path.match(/[^/]+\/?/g) ?? [];
    names.push([names.pop(), ...target].join(" → "));
    names.reduce((folder, name) => folder.get(name) ?? folder.set(name, new Map()).get(name), root);
  }
  const draw = (folder, indent) =>
    [...folder].flatMap(([name, inside], index) => {
      const isLast = index === folder.size - 1;
      return [`${indent}${isLast ? "└─" : "├─"} ${name}`, ...draw(inside, indent + (isLast ? "   " : "│  "))];
    });
  return ["$ROOT", ...draw(root, "")].join("\n");
}

/** @type {(chosen: Case[], shown: Column[]) => HTMLElement | undefined} */
function changesView(chosen, shown) {
  const found = shown.flatMap((column) =>
    chosen.map((it) => ({ it, column, since: changeAt(it.cells[column.index])?.since })).filter((change) => change.since),
  );
  const age = (release) => releases.indexOf(release);
  found.sort((a, b) => age(b.column.release) - age(a.column.release) || age(b.since) - age(a.since));
  const sections = [...groupBy(found, ({ since, column }) => `CMake ${since} → ${column.release}`)].flatMap(([step, changes]) => {
    const rows = [...groupBy(changes, (change) => change.it.id).values()].map((alike) => {
      const [{ it, column }] = alike;
      const where = alike.map((change) => change.column.platform).join(", ");
      return [caseLink(it, column), h("span", { class: "dim" }, `${it.area} · ${where}`)];
    });
    return [h("h2", {}, step, h("small", {}, count(rows.length, "case"))), table([], rows)];
  });
  return sections.length > 0 ? h("div", { class: "list" }, sections) : undefined;
}

/** @type {(matches: (haystack: string) => boolean, onlyUncovered: boolean) => HTMLElement | undefined} */
function rulesView(matches, onlyUncovered) {
  const sections = [...groupBy(packed.rules, (rule) => rule.id.split(".")[0])].flatMap(([topic, rules]) => {
    const covered = rules.filter((rule) => casesOfRule.has(rule.id)).length;
    const listed = rules.filter((rule) => matches(`${rule.id} ${rule.says}`.toLowerCase()) && !(onlyUncovered && casesOfRule.has(rule.id)));
    const rows = listed.map((rule) => {
      const uses = casesOfRule.get(rule.id)?.map((use) => caseLink(use.it));
      return [[h("code", {}, rule.id), h("p", { class: "dim" }, rule.says)], uses ?? h("span", { class: "bad" }, "no case in this report")];
    });
    const share = [h("meter", { max: rules.length, value: covered }), h("small", {}, `${covered} of ${rules.length} have a case`)];
    return rows.length > 0 ? [h("h2", {}, topic, share), table([], rows)] : [];
  });
  return sections.length > 0 ? h("div", { class: "list" }, sections) : undefined;
}

/** Whether the case is the one that shows the fault, or a row of its matrix. @type {(it: Case, fault: {case: string}) => boolean} */
const shows = (it, fault) => it.id.replace(/ ?\[.*\]$/s, "") === fault.case;

/** @type {(it: Case, column: Column) => object[]} */
const faultsAt = (it, column) => packed.faults.filter((fault) => shows(it, fault) && fault.releases.includes(column.release));

/** @type {(matches: (haystack: string) => boolean) => HTMLElement | undefined} */
function faultsView(matches) {
  const listed = packed.faults.filter((fault) => matches([fault.what, fault.case, ...fault.releases].join(" ").toLowerCase()));
  const rows = listed.map((fault) => {
    const it = cases.find((other) => shows(other, fault));
    const column = it && columns.find((other) => it.cells[other.index] && fault.releases.includes(other.release));
    const name = h("code", {}, fault.case);
    return [fault.what, `${fault.spans}; ${fault.cure}`, column ? caseLink(it, column, name) : name];
  });
  const heading = h("h2", {}, "What these releases get wrong in lookups", h("small", {}, "A run on them passes, since that is what they do"));
  return rows.length > 0 ? h("div", { class: "list" }, heading, table(["Fault", "Releases", "Case"], rows)) : undefined;
}

/** @type {() => HTMLElement} */
function provenanceView() {
  const obtained = platforms.flatMap((platform) => {
    const results = cases.flatMap((it) => it.cells.filter((_, index) => columns[index].platform === platform).flat());
    const judged = results.filter((result) => result.outcome !== "skip");
    return [...groupBy(judged, provenance)].map(([how, those]) => [platform, how, figure(those.length)]);
  });
  const runs = packed.runs.map(({ subject, platform, host, releases, oracle, shard }) => {
    const range = releases.length > 3 ? `${releases[0]} to ${releases.at(-1)} (${releases.length})` : releases.join(", ");
    return [subject, platform, host, range, oracle, shard ? `${shard.index}/${shard.count}` : "whole"];
  });
  return h(
    "div",
    { class: "list" },
    [h("h2", {}, "Where CMake's answers came from"), table(["Platform", "Source", "Results, without skips"], obtained)],
    [h("h2", {}, "Runs", h("small", {}, packed.generator)), table(["Subject", "Platform", "Host", "CMake", "Oracle", "Shard"], runs)],
  );
}
