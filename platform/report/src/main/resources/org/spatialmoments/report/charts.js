"use strict";
// Draws each figure from the JSON inside it. Users' text only ever reaches SVG text nodes.
(function () {
  // Okabe and Ito's palette, and viridis: both stay distinct under colour blindness.
  const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#8c6d31", "#777777"];
  const DASHES = ["solid", [7, 3], [2, 2], [9, 3, 2, 3], [4, 4]];
  const RISING = ["#440154", "#3b528b", "#21918c", "#5ec962", "#fde725"];
  const SIGNED = ["#2166ac", "#92c5de", "#f7f7f7", "#f4a582", "#b2182b"];
  const FRAME = { left: 72, right: 20, top: 78, bottom: 52 };

  const colour = (index) => (index < 0 ? "#000000" : COLOURS[index % COLOURS.length]);
  const brief = (value) => {
    if (typeof value !== "number") return value === null ? "none" : value;
    const size = Math.abs(value);
    return size !== 0 && (size < 1e-3 || size >= 1e8) ? Number(value.toPrecision(3)).toExponential() : String(Number(value.toPrecision(size >= 1e4 ? 8 : 4)));
  };
  const axis = (name, gap, more) => ({
    type: "value", name, nameLocation: "middle", nameGap: gap, axisLine: { show: true, onZero: false }, axisTick: { show: true },
    splitLine: { lineStyle: { color: "#eeeeee" } }, axisLabel: { formatter: brief, hideOverlap: true }, ...more,
  });
  const tooltip = (more) => ({ renderMode: "richText", confine: true, ...more });
  const legend = (names) => ({ data: names, top: 26, left: 8, itemWidth: 28, itemHeight: 8, itemGap: 8, type: names.length > 10 ? "scroll" : "plain" });

  const categories = (data) => ({ type: "category", data, axisLabel: data.length > 8 ? {} : { interval: 0, width: 460 / data.length, overflow: "truncate" } });

  // Two standard errors on each side of a line.
  function band(line, frame) {
    const known = line.vertices.filter((vertex) => vertex[1] !== null && vertex[2] > 0);
    return known.length < 2 ? [] : [{
      type: "custom", name: line.name, silent: true, clip: true, z: 1, tooltip: { show: false }, data: [known[0].slice(0, 2)], color: colour(line.colour),
      renderItem: (params, api) => {
        const edge = (sign) => known.map((vertex) => api.coord([vertex[0], Math.max(frame.logY ? 1e-300 : -Infinity, vertex[1] + sign * 2 * vertex[2])]));
        return { type: "polygon", shape: { points: edge(1).concat(edge(-1).reverse()) }, style: { fill: colour(line.colour), opacity: 0.16 } };
      },
    }];
  }

  function lines(chart) {
    const curves = chart.series.map((line) => ({
      type: "line", name: line.name, color: colour(line.colour), data: line.vertices.map((vertex) => [vertex[0], chart.logY && !(vertex[1] > 0) ? null : vertex[1]]),
      symbol: "circle", symbolSize: chart.categories ? 9 : 5, showSymbol: Boolean(chart.categories) || line.vertices.length <= 16,
      lineStyle: { width: line.colour < 0 ? 2.5 : 2, type: DASHES[Math.max(0, line.colour) % DASHES.length], opacity: chart.categories ? 0 : 1 },
      markPoint: { symbol: "path://M0 2L2 0L10 8L8 10ZM8 0L10 2L2 10L0 8Z", symbolSize: 12, label: { show: false }, data: line.stop ? [{ coord: line.stop }] : [] },
    }));
    return {
      grid: FRAME, legend: { ...legend(chart.series.map((line) => line.name)), itemStyle: { opacity: chart.categories ? 1 : 0 } },
      tooltip: tooltip({ trigger: "axis", valueFormatter: brief }),
      xAxis: axis(chart.x, 28, chart.categories ? categories(chart.categories) : { type: chart.logX ? "log" : "value", logBase: 2, scale: true }),
      yAxis: axis(chart.y, 54, { type: chart.logY ? "log" : "value", scale: !chart.fromZero }),
      series: curves.concat(chart.series.flatMap((line) => band(line, chart))),
    };
  }

  // A map keeps the same scale on both axes.
  function map(chart, box) {
    const [width, height] = [chart.box[1] - chart.box[0] || 1, chart.box[3] - chart.box[2] || 1];
    const room = [box.clientWidth - FRAME.left - FRAME.right, box.clientHeight - FRAME.top - FRAME.bottom];
    const scale = Math.min(room[0] / width, room[1] / height);
    const count = chart.series.reduce((sum, kind) => sum + kind.points.length, 0);
    const ends = { splitLine: { show: false }, splitNumber: 4, axisLabel: { formatter: brief, showMinLabel: false, showMaxLabel: false, hideOverlap: true } };
    return {
      grid: { left: FRAME.left, top: FRAME.top, width: chart.flat ? room[0] : width * scale, height: chart.flat ? 120 : height * scale, show: true },
      legend: { ...legend(chart.series.map((kind) => kind.name)), itemWidth: 8 },
      xAxis: axis("x", 28, { min: chart.box[0], max: chart.box[1], ...ends }),
      yAxis: axis("y", 60, { min: chart.box[2], max: chart.box[3], show: !chart.flat, ...ends }),
      series: chart.series.map((kind) => ({
        type: "scatter", name: kind.name, color: colour(kind.colour), data: kind.points, symbolSize: count > 1500 ? 2.5 : 5, silent: true, progressive: 0,
        symbol: ["circle", "triangle", "rect", "diamond"][kind.colour % 4],
      })),
    };
  }

  function scaleOf(chart) {
    const place = { dimension: 2, seriesIndex: 0, right: 0, top: "middle" };
    if (chart.classes) {
      return { ...place, type: "piecewise", pieces: chart.classes.map((each, value) => ({ value, label: each.name, color: colour(each.colour) })) };
    }
    const values = chart.cells.map((cell) => cell[2]).filter((value) => value !== null);
    const [low, high] = values.length ? [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))] : [0, 1];
    const [min, max] = chart.range;
    const text = [(high > max ? "≥ " : "") + brief(Number(max.toPrecision(3))), (low < min ? "≤ " : "") + brief(Number(min.toPrecision(3)))];
    return { ...place, min, max: max > min ? max : min + 1, text, hoverLink: false, inRange: { color: chart.signed ? SIGNED : RISING } };
  }

  // A cell is [column, row, value, whether the method broke down there].
  function cells(chart, shape, describe) {
    const broken = chart.cells.filter((cell) => cell[3]);
    const cross = { type: "scatter", name: "broke down or failed", data: broken.map((cell) => cell.slice(0, 2)), silent: true, z: 5, color: "#d55e00", symbol: "path://M0 1L1 0L10 9L9 10ZM9 0L10 1L1 10L0 9Z", symbolSize: 9 };
    return {
      legend: { ...legend(broken.length ? [cross.name] : []), itemWidth: 10, itemHeight: 10 }, visualMap: scaleOf(chart),
      tooltip: tooltip({ formatter: (item) => describe(item.data) + ": " + (chart.classes ? chart.classes[item.data[2]].name : brief(item.data[2])) }),
      series: [{ ...shape, progressive: 0, data: chart.cells.filter((cell) => cell[2] !== null) }, cross],
    };
  }

  function heat(chart) {
    const ticks = (name, gap, data) => axis(name, gap, { type: "category", data, splitLine: { show: false } });
    return {
      ...cells(chart, { type: "heatmap" }, (cell) => chart.columns[cell[0]] + ", " + chart.rows[cell[1]]),
      grid: { ...FRAME, top: 54, right: chart.classes ? 140 : 90 }, xAxis: ticks(chart.x, 28, chart.columns), yAxis: ticks(chart.y, 54, chart.rows),
    };
  }

  function simplex(chart) {
    const corners = [[-0.02, -0.07], [0.5, 0.92], [1.02, -0.07]].map((value, corner) => ({ value, name: chart.corners[corner] }));
    const option = cells(chart, { type: "scatter", symbolSize: Math.max(4, 290 / Math.sqrt(2 * chart.cells.length + 30)), itemStyle: { opacity: 1 } }, (cell) => cell[4]);
    option.series.push(
      { type: "line", silent: true, showSymbol: false, color: "#999999", lineStyle: { width: 1 }, data: [[0, 0], [1, 0], [0.5, 0.866], [0, 0]] },
      { type: "scatter", silent: true, symbolSize: 1, color: "#ffffff", data: corners, label: { show: true, color: "#333333", formatter: (item) => item.name } });
    return { ...option, grid: { left: 50, top: 50, width: 390, height: 340 }, xAxis: { show: false, min: -0.1, max: 1.1 }, yAxis: { show: false, min: -0.1, max: 0.95 } };
  }

  function saver(box, title) {
    const button = document.createElement("button");
    button.textContent = "Save as SVG";
    button.addEventListener("click", () => {
      const link = document.createElement("a");
      link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(box.querySelector("svg"))], { type: "image/svg+xml" }));
      link.download = (title.replace(/[^\p{L}\p{N}.]+/gu, "-").replace(/^[.-]+/, "").slice(0, 80) || "chart") + ".svg";
      link.click();
    });
    return button;
  }

  const kinds = { lines, map, heat, simplex };
  for (const figure of document.querySelectorAll("figure")) {
    const chart = JSON.parse(figure.firstElementChild.textContent);
    const box = figure.appendChild(document.createElement("div"));
    box.className = "chart";
    box.setAttribute("role", "img");
    box.setAttribute("aria-label", chart.title);
    const drawing = echarts.init(box, null, { renderer: "svg" });
    const draw = () => drawing.setOption({
      animation: false, backgroundColor: "#ffffff", textStyle: { color: "#333333" },
      title: { text: chart.title, textStyle: { fontSize: 13, width: box.clientWidth - 10, overflow: "truncate" } }, ...kinds[chart.kind](chart, box),
    }, true);
    draw();
    window.addEventListener("resize", () => { drawing.resize(); draw(); });
    figure.appendChild(saver(box, chart.title));
  }
})();
