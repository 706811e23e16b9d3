"use strict";
// Draws each figure from the JSON inside it, and gives it its controls.
/* global asCsv, brief, chartOptions, echarts, figureSeries, figureTitle, figureValues */
(function () {
  // One column of a journal. At that width the labels are 7 points high.
  const PRINT = { width: 420, height: 340, millimetres: 85, dotsPerInch: 600, isPrinted: true };
  const MOST_ROWS = 1000;
  const STILL_MILLISECONDS = 250;

  const add = (parent, tag, properties) => Object.assign(parent.appendChild(document.createElement(tag)), properties);
  const button = (parent, textContent, onclick) => add(parent, "button", { textContent, onclick });

  function download(chart, blob, ending) {
    const name = `figure ${chart.number} ${figureTitle(chart)}`
      .replace(/[^\p{L}\p{N}.]+/gu, "-")
      .slice(0, 90)
      .replace(/[.-]+$/, "");
    Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name + ending }).click();
  }

  // Drawn afresh, so that a saved figure doesn't depend on the window.
  function forPrint(chart, renderer) {
    const box = document.createElement("div");
    const devicePixelRatio = ((PRINT.millimetres / 25.4) * PRINT.dotsPerInch) / PRINT.width;
    const drawing = echarts.init(box, null, { renderer, width: PRINT.width, height: PRINT.height, devicePixelRatio });
    drawing.setOption(chartOptions(chart, PRINT));
    return { drawing, picture: box.querySelector(renderer) };
  }

  function saveSvg(chart) {
    const { drawing, picture } = forPrint(chart, "svg");
    picture.removeAttribute("style");
    picture.setAttribute("viewBox", `0 0 ${PRINT.width} ${PRINT.height}`);
    picture.setAttribute("width", PRINT.millimetres + "mm");
    picture.setAttribute("height", ((PRINT.millimetres * PRINT.height) / PRINT.width).toFixed(1) + "mm");
    download(chart, new Blob([new XMLSerializer().serializeToString(picture)], { type: "image/svg+xml" }), ".svg");
    drawing.dispose();
  }

  function savePng(chart) {
    const { drawing, picture } = forPrint(chart, "canvas");
    picture.toBlob((blob) => {
      download(chart, blob, ".png");
      drawing.dispose();
    });
  }

  function addPlayer(controls, chart, draw) {
    let timer;
    const last = chart.stills.length - 1;
    const play = button(controls, "Play", () => (timer ? pause() : start()));
    const slider = add(controls, "input", { type: "range", min: 0, max: last, value: last });
    slider.setAttribute("aria-label", "time");
    slider.addEventListener("input", () => {
      pause();
      show(Number(slider.value));
    });

    function show(still) {
      chart.shown = slider.value = still;
      draw();
      if (still === last) pause();
    }

    function start() {
      play.textContent = "Pause";
      timer = setInterval(() => show(chart.shown + 1), STILL_MILLISECONDS);
      show(chart.shown === last ? 0 : chart.shown);
    }

    function pause() {
      play.textContent = "Play";
      timer = clearInterval(timer);
    }
  }

  // The same switches and values that a mouse reaches in the drawing. They are made when first opened, and kept up to date while open.
  function addValues(figure, chart, draw) {
    const details = add(figure, "details");
    add(details, "summary", { textContent: "Series and values" });
    const switches = figureSeries(chart).map((name) => {
      const label = add(details, "label");
      const onchange = (event) => {
        chart.hidden[event.target.checked ? "delete" : "add"](name);
        draw();
      };
      const box = add(label, "input", { type: "checkbox", checked: true, name, onchange });
      label.append(name);
      return box;
    });
    const holder = add(details, "div", { className: "values", tabIndex: 0 });
    function refresh() {
      switches.forEach((box) => (box.checked = !chart.hidden.has(box.name)));
      if (!details.open) return;
      holder.replaceChildren();
      const rows = figureValues(chart);
      const table = add(holder, "table");
      rows.slice(0, MOST_ROWS + 1).forEach((row, at) => {
        const line = add(table, "tr");
        row.forEach((value) => add(line, at === 0 ? "th" : "td", { textContent: brief(value) }));
      });
      if (rows.length > MOST_ROWS + 1) add(holder, "p", { textContent: `These are the first ${MOST_ROWS} rows. Save as CSV for all.` });
    }
    details.addEventListener("toggle", refresh);
    return refresh;
  }

  function show(figure, chart) {
    const box = add(figure, "div", { className: "chart" });
    box.setAttribute("role", "img");
    const drawing = echarts.init(box, null, { renderer: "svg" });
    const controls = add(figure, "div", { className: "controls" });
    const refresh = addValues(figure, chart, draw);
    function draw() {
      box.setAttribute("aria-label", figureTitle(chart));
      drawing.setOption(chartOptions(chart, { width: box.clientWidth, height: box.clientHeight }), true);
      refresh();
    }
    draw();
    drawing.on("legendselectchanged", ({ name, selected }) => {
      chart.hidden[selected[name] ? "delete" : "add"](name);
      refresh();
    });
    // The first figures are drawn before the page has grown its scroll bar.
    new ResizeObserver(() => {
      if (drawing.getWidth() !== box.clientWidth) {
        drawing.resize();
        draw();
      }
    }).observe(box);
    if (chart.shown > 0) addPlayer(controls, chart, draw);
    button(controls, "Save as SVG", () => saveSvg(chart));
    button(controls, "Save as PNG", () => savePng(chart));
    button(controls, "Save as CSV", () => download(chart, new Blob([asCsv(figureValues(chart))], { type: "text/csv" }), ".csv"));
  }

  const figures = [...document.querySelectorAll("figure")];
  const charts = figures.map((figure, at) => {
    const chart = JSON.parse(figure.firstElementChild.textContent);
    return { ...chart, number: at + 1, hidden: new Set(), shown: chart.stills ? chart.stills.length - 1 : 0 };
  });
  // A saved figure leaves its section behind. So one that would share its title takes the section's too, and failing that, its number.
  const sectionOf = (at) => figures[at].closest("section").querySelector("h2").textContent;
  for (const context of [sectionOf, (at) => `Figure ${at + 1}, ${sectionOf(at)}`]) {
    const titles = charts.map(figureTitle);
    titles.forEach((title, at) => {
      if (!title || titles.indexOf(title) !== titles.lastIndexOf(title)) charts[at].context = context(at);
    });
  }
  figures.forEach((figure, at) => show(figure, charts[at]));
})();
