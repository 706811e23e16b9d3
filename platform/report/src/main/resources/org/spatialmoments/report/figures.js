"use strict";
// Draws each figure from the JSON inside it, and gives it its controls.
/* global chartOptions, echarts */
(function () {
  // One column of a journal. At that width the labels are 7 points high.
  const PRINT = { width: 420, height: 340, millimetres: 85, dotsPerInch: 600 };
  const STILL_MILLISECONDS = 250;

  function button(parent, text, action) {
    const made = parent.appendChild(document.createElement("button"));
    made.textContent = text;
    made.addEventListener("click", action);
    return made;
  }

  function download(chart, blob, ending) {
    const title = chart.stills ? chart.stills[chart.shown].title : chart.title;
    const link = document.createElement("a");
    link.href = URL.createObjectURL(blob);
    link.download =
      (title
        .replace(/[^\p{L}\p{N}.]+/gu, "-")
        .replace(/^[.-]+/, "")
        .slice(0, 80) || "chart") + ending;
    link.click();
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
    const slider = Object.assign(controls.appendChild(document.createElement("input")), { type: "range", min: 0, max: last, value: last });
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

  for (const figure of document.querySelectorAll("figure")) {
    const chart = JSON.parse(figure.firstElementChild.textContent);
    chart.shown = chart.stills ? chart.stills.length - 1 : 0;
    const box = Object.assign(figure.appendChild(document.createElement("div")), { className: "chart" });
    box.setAttribute("role", "img");
    box.setAttribute("aria-label", chart.title || "map");
    const drawing = echarts.init(box, null, { renderer: "svg" });
    const draw = () => drawing.setOption(chartOptions(chart, { width: box.clientWidth, height: box.clientHeight }), true);
    draw();
    // The first figures are drawn before the page has grown its scroll bar.
    new ResizeObserver(() => {
      if (drawing.getWidth() !== box.clientWidth) {
        drawing.resize();
        draw();
      }
    }).observe(box);
    const controls = Object.assign(figure.appendChild(document.createElement("div")), { className: "controls" });
    if (chart.shown > 0) addPlayer(controls, chart, draw);
    button(controls, "Save as SVG", () => saveSvg(chart));
    button(controls, "Save as PNG", () => savePng(chart));
  }
})();
