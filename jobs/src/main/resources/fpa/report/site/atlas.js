"use strict";

// The scripts in data/ call atlas.overview and atlas.details. Their texts enter the page only as text nodes.
const atlas = (() => {
  const OPEN_CASES = 30;
  const GAP_STEPS = [1, 2, 4, 16, 128];
  const PUBLISHED_MARKS = ["", "", "†", "‡"];
  const $ = (id) => document.getElementById(id);
  const loaded = new Map();
  let shapes = [];
  let cells = [];
  let layout = null;
  let shown = null;

  function make(tag, properties, ...children) {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children);
    return node;
  }

  // A layout cuts the cells into grids. A cell's first grid is the one that a plain link to it opens.
  const byDistance = { row: (cell) => cell.shape.n, column: (cell) => cell.d, corner: "n \\ d", step: 1 };
  const LAYOUTS = {
    equal: {
      ...byDistance,
      first: "lambda=2",
      // Balanced binary codes are a family of their own.
      grids: ({ shape }) => (shape.m === 2 ? [`m=2`, `lambda=${shape.lambda}`] : [`lambda=${shape.lambda}`, `m=${shape.m}`]),
    },
    weight: {
      row: (cell) => cell.shape.n, column: (cell) => cell.shape.weight, corner: "n \\ w", step: 2, first: "d=4",
      grids: (cell) => (cell.d <= 2 * cell.shape.weight ? [`d=${cell.d}`] : []),
      title: "Bounds on constant weight codes",
      subject: "A(n, d, w) is the most binary rows of length n and weight w that differ pairwise in at least d places. Published bounds stand in brackets, and each cell gives their source and date.",
    },
    composition: {
      ...byDistance, row: (cell) => cell.shape.counts, corner: "counts \\ d", first: "n=9,m=3",
      grids: ({ shape }) => [`n=${shape.n},m=${shape.m}`],
      title: "Bounds on constant composition codes",
      subject: "A([counts], d) is the most rows that hold each symbol as often as its count says and differ pairwise in at least d places.",
    },
  };
  const GROUPS = { lambda: "Fixed frequency", m: "Fixed number of symbols", d: "Fixed distance", n: "Fixed length and number of symbols" };
  const keyOf = (grid) => grid.split("=")[0];
  const grids = new Map();

  function link(cell, grid) {
    const { n, lambda, counts } = cell.shape;
    return `#n=${n}&${lambda ? `lambda=${lambda}` : `counts=${counts}`}&d=${cell.d}${grid && grid !== layout.grids(cell)[0] ? `&by=${keyOf(grid)}` : ""}`;
  }

  function symbol({ shape, d }) {
    if (layout === LAYOUTS.equal) return ["M", make("sub", {}, shape.lambda), `(${shape.n}, ${d})`];
    return [shape.m === 2 ? `A(${shape.n}, ${d}, ${shape.weight})` : `A([${shape.counts}], ${d})`];
  }

  function overview(data) {
    layout = LAYOUTS[data.family];
    if (layout.title) {
      document.title = $("title").textContent = layout.title;
      $("subject").textContent = layout.subject;
    }
    shapes = data.shapes.map(({ n, counts: key, sheet, cells }) => {
      const lambda = key.includes(",") ? 0 : +key;
      const each = lambda ? Array(n / lambda).fill(lambda) : key.split(",").map(Number);
      const shape = { n, key, sheet, lambda, m: each.length, counts: each.join(), weight: n - each[0] };
      shape.cells = cells.map(([lowerLog, upperLog, exact, lower, upper, mark, published], index) => ({
        shape, d: 2 + index * layout.step, lowerBits: lowerLog / 100, upperBits: upperLog / 100, exact, lower, upper, mark, published,
      }));
      return shape;
    });
    cells = shapes.flatMap((shape) => shape.cells);
    for (const cell of cells) {
      for (const grid of layout.grids(cell)) (grids.get(grid) ?? grids.set(grid, []).get(grid)).push(cell);
    }
    for (const [key, label] of Object.entries(GROUPS)) {
      const names = [...grids.keys()].filter((grid) => keyOf(grid) === key).sort(new Intl.Collator("en", { numeric: true }).compare);
      const option = (grid) => new Option(grid.replace("lambda", "λ").replaceAll("=", " = ").replace(",", ", "), grid);
      if (names.length > 0) $("family").append(make("optgroup", { label }, ...names.map(option)));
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
    const shape = shapes.find((each) => each.n === +query.get("n") && each.key === (query.get("counts") ?? query.get("lambda")));
    return shape?.cells.find((cell) => cell.d === +query.get("d") && layout.grids(cell).length > 0);
  }

  function route() {
    const cell = chosenCell();
    const by = new URLSearchParams(location.hash.slice(1)).get("by");
    const wanted = cell ? layout.grids(cell).find((grid) => keyOf(grid) === by) ?? layout.grids(cell)[0] : location.hash.slice(1);
    const family = [wanted, shown, layout.first, grids.keys().next().value].find((each) => grids.has(each));
    if (family !== shown) drawGrid(family);
    $("cell").hidden = !cell;
    document.body.classList.toggle("reading", Boolean(cell));
    document.querySelector("td.chosen")?.classList.remove("chosen");
    if (!cell) return;
    cell.node.classList.add("chosen");
    cell.node.scrollIntoView({ block: "nearest", inline: "nearest" });
    // On a narrow screen the details cover the lower part of the page.
    if ($("cell").offsetLeft === 0) window.scrollBy(0, cell.node.getBoundingClientRect().top - window.innerHeight / 5);
    $("length").value = shapes.indexOf(cell.shape);
    plot();
    describe(cell);
  }

  function drawGrid(family) {
    shown = $("family").value = family;
    const members = grids.get(family);
    const columns = [...new Set(members.map(layout.column))].sort((a, b) => a - b);
    const rows = new Map(members.map((cell) => [layout.row(cell), []]));
    members.forEach((cell) => rows.get(layout.row(cell)).push(gridCell(cell)));
    $("summary").textContent = `${members.length} cells, ${members.filter((cell) => cell.exact).length} exact`;
    $("grid").replaceChildren(
      make("thead", {}, make("tr", {}, make("th", {}, layout.corner), ...columns.map((column) => make("th", { scope: "col" }, column)))),
      make("tbody", {}, ...[...rows].map(([name, row]) => make("tr", {}, make("th", { scope: "row" }, name), ...row))));
    const label = ({ n, lambda, m, counts }) => (lambda ? `n = ${n}, λ = ${lambda}, m = ${m}` : `n = ${n}, counts ${counts}`);
    $("length").replaceChildren(...[...new Set(members.map((cell) => cell.shape))].map((shape) => new Option(label(shape), shapes.indexOf(shape))));
    $("length").value = shapes.indexOf(members[members.length - 1].shape);
    plot();
  }

  function gridCell(cell) {
    const gap = cell.upperBits - cell.lowerBits;
    const mark = PUBLISHED_MARKS[cell.mark];
    const text = cell.exact ? `${cell.lower.includes("e") ? "≈" : "="}${cell.lower}${mark}` : `${cell.lower}${mark}\n${cell.upper}`;
    const className = cell.exact ? "exact" : `gap${GAP_STEPS.filter((step) => gap >= step).length}`;
    cell.node = make("td", { className }, make("a", { href: link(cell, shown) }, text, layout === LAYOUTS.weight && cell.published ? `\n[${cell.published}]` : ""));
    return cell.node;
  }

  function plot() {
    plotRates($("plot"), shapes[$("length").value]);
  }

  function listOpenCases() {
    // Two symbols at an odd distance repeat the next cell.
    const open = cells.filter((cell) => !cell.exact && (cell.shape.m > 2 || cell.d % 2 === 0))
      .sort((a, b) => a.shape.n - b.shape.n || a.upperBits - b.upperBits).slice(0, OPEN_CASES);
    const range = (cell) => `: ${cell.lower} to ${cell.upper}`;
    $("open").append(...open.map((cell) => make("li", {}, make("a", { href: link(cell, "") }, ...symbol(cell)), range(cell))));
    if (open.length === 0) $("open").replaceWith("Every cell of this table is exact.");
  }

  function describe(cell) {
    const sheet = cell.shape.sheet;
    $("name").replaceChildren(...symbol(cell), cell.exact ? ", exact" : "");
    if (!loaded.has(sheet)) {
      $("facts").textContent = "Loading…";
      const onerror = () => ($("facts").textContent = `The file data/${sheet}.js is missing.`);
      document.body.append(make("script", { src: `data/${sheet}.js`, onerror }));
      return;
    }
    const { cells, texts } = loaded.get(sheet);
    const entry = cells[`${cell.shape.key};${cell.d}`];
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
    loaded.set(data.sheet, data);
    const cell = chosenCell();
    if (cell?.shape.sheet === data.sheet) describe(cell);
  }

  return { overview, details };
})();
