"use strict";

// The scripts in data/ call atlas.overview and atlas.details. Their texts enter the page only as text nodes.
const atlas = (() => {
  const OPEN_CASES = 30;
  const GAP_STEPS = [1, 2, 4, 16, 128];
  const PUBLISHED_MARKS = ["", "", "†", "‡"];
  const $ = (id) => document.getElementById(id);
  const loaded = new Map();
  let shapes = [];
  let shown = null;

  function make(tag, properties, ...children) {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children);
    return node;
  }

  // Balanced binary codes are a family of their own, so a plain link to one opens that family.
  const usualKey = (cell) => (cell.shape.m === 2 ? "m" : "lambda");

  function link(cell, family) {
    const key = family.split("=")[0];
    return `#n=${cell.shape.n}&lambda=${cell.shape.lambda}&d=${cell.d}${key && key !== usualKey(cell) ? `&by=${key}` : ""}`;
  }
  const symbol = (cell) => ["M", make("sub", {}, cell.shape.lambda), `(${cell.shape.n}, ${cell.d})`];
  const members = (family) => shapes.filter((shape) => family === `m=${shape.m}` || family === `lambda=${shape.lambda}`);

  function overview(data) {
    shapes = data.shapes.map(({ n, lambda, cells }) => {
      const shape = { n, lambda, m: n / lambda };
      shape.cells = cells.map(([lowerLog, upperLog, exact, lower, upper, published], index) => ({
        shape, d: index + 2, lowerBits: lowerLog / 100, upperBits: upperLog / 100, exact, lower, upper, published,
      }));
      return shape;
    });
    for (const [key, label, title] of [["lambda", "λ", "Fixed frequency"], ["m", "m", "Fixed number of symbols"]]) {
      const values = [...new Set(shapes.map((shape) => shape[key]))].sort((a, b) => a - b);
      $("family").append(make("optgroup", { label: title }, ...values.map((value) => new Option(`${label} = ${value}`, `${key}=${value}`))));
    }
    listOpenCases();
    $("family").onchange = () => (location.hash = $("family").value);
    $("length").onchange = plot;
    $("close").onclick = () => (location.hash = shown);
    window.addEventListener("keydown", (event) => event.key === "Escape" && $("close").click());
    window.addEventListener("hashchange", route);
    route();
  }

  function chosenCell() {
    const query = new URLSearchParams(location.hash.slice(1));
    const shape = shapes.find((each) => each.n === +query.get("n") && each.lambda === +query.get("lambda"));
    return shape?.cells[query.get("d") - 2];
  }

  function route() {
    const cell = chosenCell();
    const by = new URLSearchParams(location.hash.slice(1)).get("by");
    const key = cell && (by === "m" || by === "lambda" ? by : usualKey(cell));
    const wanted = cell ? `${key}=${key === "m" ? cell.shape.m : cell.shape.lambda}` : location.hash.slice(1);
    const family = [wanted, shown, "lambda=2", `lambda=${shapes[0].lambda}`].find((each) => members(each).length > 0);
    if (family !== shown) drawGrid(family);
    $("cell").hidden = !cell;
    document.body.classList.toggle("reading", Boolean(cell));
    document.querySelector("td.chosen")?.classList.remove("chosen");
    if (!cell) return;
    cell.node.classList.add("chosen");
    cell.node.scrollIntoView({ block: "nearest", inline: "nearest" });
    // On a narrow screen the details cover the lower part of the page.
    if ($("cell").offsetLeft === 0) window.scrollBy(0, cell.node.getBoundingClientRect().top - window.innerHeight / 5);
    $("length").value = cell.shape.n;
    plot();
    describe(cell);
  }

  function drawGrid(family) {
    shown = $("family").value = family;
    const rows = members(family);
    const longest = rows[rows.length - 1];
    const cells = rows.flatMap((shape) => shape.cells);
    $("summary").textContent = `${cells.length} cells, ${cells.filter((cell) => cell.exact).length} exact`;
    $("grid").replaceChildren(
      make("thead", {}, make("tr", {}, make("th", {}, "n \\ d"), ...longest.cells.map((cell) => make("th", { scope: "col" }, cell.d)))),
      make("tbody", {}, ...rows.map((shape) => make("tr", {}, make("th", { scope: "row" }, shape.n), ...shape.cells.map(gridCell)))));
    $("length").replaceChildren(...rows.map((shape) => new Option(`n = ${shape.n}, λ = ${shape.lambda}, m = ${shape.m}`, shape.n)));
    $("length").value = longest.n;
    plot();
  }

  function gridCell(cell) {
    const gap = cell.upperBits - cell.lowerBits;
    const mark = PUBLISHED_MARKS[cell.published];
    const text = cell.exact ? `${cell.lower.includes("e") ? "≈" : "="}${cell.lower}${mark}` : `${cell.lower}${mark}\n${cell.upper}`;
    const className = cell.exact ? "exact" : `gap${GAP_STEPS.filter((step) => gap >= step).length}`;
    cell.node = make("td", { className }, make("a", { href: link(cell, shown) }, text));
    return cell.node;
  }

  function plot() {
    plotRates($("plot"), members(shown).find((shape) => shape.n === +$("length").value));
  }

  function listOpenCases() {
    // Two symbols at an odd distance repeat the next cell.
    const open = shapes.flatMap((shape) => shape.cells.filter((cell) => !cell.exact && (shape.m > 2 || cell.d % 2 === 0)))
      .sort((a, b) => a.shape.n - b.shape.n || a.upperBits - b.upperBits).slice(0, OPEN_CASES);
    const range = (cell) => `: ${cell.lower} to ${cell.upper}`;
    $("open").append(...open.map((cell) => make("li", {}, make("a", { href: link(cell, "") }, ...symbol(cell)), range(cell))));
    if (open.length === 0) $("open").replaceWith("Every cell of this table is exact.");
  }

  function describe(cell) {
    const n = cell.shape.n;
    $("name").replaceChildren(...symbol(cell), cell.exact ? ", exact" : "");
    if (!loaded.has(n)) {
      $("facts").textContent = "Loading…";
      const onerror = () => ($("facts").textContent = `The file data/n${n}.js is missing.`);
      document.body.append(make("script", { src: `data/n${n}.js`, onerror }));
      return;
    }
    const { cells, texts } = loaded.get(n);
    const entry = cells[`${cell.shape.lambda},${cell.d}`];
    const [lower, upper, built, command, published] = entry.slice(0, 5).map((index) => texts[index]);
    const steps = (lines) => lines.map((parts) => step(parts.map((index) => texts[index]).join("")));
    const code = make("pre", {}, command);
    $("facts").replaceChildren(
      make("h3", {}, "Lower bound"), number(lower), ...steps(entry[5]),
      make("h3", {}, "Upper bound"), number(upper), ...steps(entry[6]),
      make("h3", {}, "Published"), make("p", {}, published || "No published value is on file for this cell."),
      make("h3", {}, "Rows of the best recipe"), number(built), code,
      make("button", { type: "button", id: "copy", onclick: (event) => copy(code, event.target) }, "Copy the command"), " ",
      make("a", { href: link(cell, shown) }, "Link to this cell"));
  }

  function number(digits) {
    const size = digits.length > 12 ? `about ${digits[0]}.${digits.slice(1, 4)} × 10^${digits.length - 1}, exactly ` : "";
    return make("p", { className: "digits" }, size, make("strong", {}, digits));
  }

  function step(line) {
    const node = make("p", {}, line.trim().replace(" >= ", " ≥ ").replace(" <= ", " ≤ "));
    node.style.paddingLeft = `${line.search(/\S/) / 2}em`;
    return node;
  }

  async function copy(code, button) {
    window.getSelection().selectAllChildren(code);
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = "Copied";
    } catch {
      button.textContent = document.execCommand("copy") ? "Copied" : "Selected; copy it from here";
    }
  }

  function details(data) {
    loaded.set(data.n, data);
    const cell = chosenCell();
    if (cell?.shape.n === data.n) describe(cell);
  }

  return { overview, details };
})();
