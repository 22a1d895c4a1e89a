"use strict";
// Adds the viewer, sorting and filters to a page that reads without them. Users' text only ever
// passes through textContent.

const PAGE = 100;

function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

// Shows a gzipped SVG in Base64. A later call on the same image wins.
async function unpack(image, packed) {
  image.wanted = packed;
  const bytes = Uint8Array.from(atob(packed), (c) => c.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  const svg = await new Response(stream).text();
  if (image.wanted === packed) {
    image.src = "data:image/svg+xml," + encodeURIComponent(svg);
  }
}

function unpackWhenNear() {
  const observer = new IntersectionObserver((entries) => {
    for (const { isIntersecting, target } of entries) {
      if (isIntersecting) {
        observer.unobserve(target);
        unpack(target, target.dataset.packed);
      }
    }
  }, { rootMargin: "1500px" });
  document.querySelectorAll("img[data-packed]").forEach((image) => observer.observe(image));
}

function sortKey(cell) {
  const text = cell.textContent;
  return cell.className === "n" && text ? Number(text.replace("inf", "Infinity")) : text;
}

function enhance(table) {
  const body = table.tBodies[0];
  const rows = [...body.rows].map((element) => ({
    element,
    words: [...element.cells].map((cell) => cell.textContent).join(" ").toLowerCase(),
  }));
  const filter = make("input", { type: "search", placeholder: "Filter, e.g. beta gross" });
  filter.setAttribute("aria-label", "Filter the rows");
  const count = make("output");
  const more = make("button", { className: "more" }, "Show more rows");
  let limit = PAGE;

  function show() {
    const words = filter.value.toLowerCase().split(/\s+/);
    const matching = rows.filter((row) => words.every((word) => row.words.includes(word)));
    body.replaceChildren(...matching.slice(0, limit).map((row) => row.element));
    count.textContent = `${matching.length} of ${rows.length} rows`;
    more.hidden = matching.length <= limit;
  }

  const headers = [...table.tHead.rows[0].cells];
  const collator = new Intl.Collator("en", { numeric: true });
  headers.forEach((header, column) => {
    if (!header.textContent) return;
    if (rows.some((row) => row.element.cells[column].className === "n")) header.className = "n";
    header.replaceChildren(make("button", {}, header.textContent));
    header.onclick = () => {
      const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      headers.forEach((other) => other.removeAttribute("aria-sort"));
      header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      rows.forEach((row) => (row.key = sortKey(row.element.cells[column])));
      // Empty cells go last in either direction.
      rows.sort(({ key: a }, { key: b }) => (a === "") - (b === "") ||
        sign * (typeof a === "number" ? (a > b) - (a < b) : collator.compare(a, b)));
      show();
    };
  });
  filter.oninput = () => { limit = PAGE; show(); };
  more.onclick = () => { limit *= 4; show(); };
  table.parentElement.before(make("div", { className: "controls" }, filter, count));
  table.parentElement.after(more);
  show();
}

// The cases that have pictures, grouped into series along a swept value or n.
function readSweeps(table) {
  const names = [...table.tHead.rows[0].cells].map((cell) => cell.textContent);
  const sweeps = new Map();
  for (const row of table.querySelectorAll("tr[data-pictures]")) {
    const item = Object.fromEntries(names.map((name, i) => [name, row.cells[i].textContent]));
    item.lead = names[names.indexOf("status") + 1];
    Object.assign(item, { row, step: row.dataset.step ?? "", pictures: row.dataset.pictures.split(" ") });
    const key = row.dataset.sweep ?? item.id;
    sweeps.set(key, [...(sweeps.get(key) ?? []), item]);
  }
  return [...sweeps.values()].map((items) => items.sort((a, b) => a.row.dataset.order - b.row.dataset.order));
}

function makePane(letter, sweeps) {
  const choice = make("select", { className: "choice" }, ...sweeps.map((items) =>
    make("option", {}, items[0].row.dataset.title)));
  const view = make("select", {}, ...["domain", "paths", "exits"].map((name) => make("option", {}, name)));
  const slider = make("input", { type: "range", min: 0, value: 0 });
  const back = make("button", { className: "back" }, "◀");
  const next = make("button", { className: "next" }, "▶");
  const size = make("output");
  const image = make("img");
  const facts = make("p", { className: "facts" });
  [[choice, "Case"], [view, "Figure"], [slider, "Value"], [back, "Previous value"], [next, "Next value"]]
    .forEach(([control, name]) => control.setAttribute("aria-label", `${name} of ${letter}`));
  const stepper = make("div", { className: "controls" }, back, slider, next, size, view);

  function show(sweep, wanted) {
    const items = sweeps[sweep];
    const index = Math.max(0, Math.min(wanted, items.length - 1));
    const item = items[index];
    choice.selectedIndex = sweep;
    Object.assign(slider, { max: items.length - 1, value: index, disabled: items.length < 2 });
    back.disabled = index === 0;
    next.disabled = index === items.length - 1;
    view.hidden = item.pictures.length < 2;
    size.textContent = item.step;
    image.alt = `${choice.value} ${item.step}`;
    facts.textContent = [...new Set(["status", item.lead, "l1Error", "boundaryError", "area", "areaRatio", "eigenvalue"])]
      .filter((name) => item[name])
      .map((name) => `${name} ${item[name]}`).join(" · ");
    unpack(image, item.pictures[view.selectedIndex] ?? item.pictures[0]);
  }

  const step = (by) => () => show(choice.selectedIndex, Number(slider.value) + by);
  choice.onchange = view.onchange = slider.oninput = step(0);
  back.onclick = step(-1);
  next.onclick = step(1);
  const element = make("div", { className: "pane" },
    make("div", { className: "controls" }, make("b", {}, letter), choice),
    stepper, make("figure", {}, image), facts);
  return { letter, element, show };
}

function addViewer(viewer, table) {
  const sweeps = readSweeps(table);
  const panes = (sweeps.flat().length > 1 ? ["A", "B"] : ["A"]).map((letter) => makePane(letter, sweeps));
  viewer.append(...panes.map((pane) => pane.element));
  viewer.hidden = false;
  panes[0].show(0, 0);
  panes[1]?.show(sweeps[0].length > 1 ? 0 : 1, Infinity);

  table.tHead.rows[0].prepend(make("th"));
  [...table.tBodies[0].rows].forEach((row) => row.insertCell(0));
  sweeps.forEach((items, sweep) => items.forEach((item, index) => {
    item.row.cells[0].append(...panes.map((pane) => make("button", {
      title: `Show as ${pane.letter}`,
      onclick: () => { pane.show(sweep, index); pane.element.scrollIntoView(); },
    }, pane.letter)));
  }));
}

const viewer = document.getElementById("viewer");
if (viewer) addViewer(viewer, document.getElementById("case-table"));
document.querySelectorAll("table").forEach(enhance);
unpackWhenNear();
