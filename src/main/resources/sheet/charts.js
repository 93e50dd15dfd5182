// Draws each [data-chart] with ECharts. Tooltips are drawn as text within the chart, never as HTML.
(function () {
  "use strict";

  // Okabe and Ito's colours, which stay apart for the colour-blind. Dashes and shapes differ too.
  const COLOURS = ["#0b63a8", "#d55e00", "#009e73", "#8e5ea2", "#b97900", "#56b4e9"];
  const DASHES = ["solid", [8, 4], [2, 3], [10, 3, 2, 3], [4, 4], [14, 4]];
  const SHAPES = ["diamond", "triangle", "rect", "circle"];
  const LABEL_SIDES = ["top", "right", "left", "bottom"];
  const INK = "#1c2730";
  const MOST_NAMED = 12;
  const SECTORS = [
    { name: "Red: both", colour: "#f9d3d0", right: false, top: true },
    { name: "Orange: overfishing", colour: "#fde3c6", right: true, top: true },
    { name: "Yellow: overfished", colour: "#fdf6cb", right: false, top: false },
    { name: "Green: neither", colour: "#d9f0dc", right: true, top: false },
  ];

  const whole = new Intl.NumberFormat("en", { maximumSignificantDigits: 5 });
  const short = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });
  const show = (axis, value) => (axis.years ? String(value) : whole.format(value));

  // ECharts reads {style|text} as formatting, so a user's braces become their full-width twins.
  const inert = (text) => text.replace(/[{}]/g, (brace) => (brace === "{" ? "｛" : "｝"));

  function roundUp(value) {
    const step = Math.pow(10, Math.floor(Math.log10(value))) / 10;
    return Number((Math.ceil(value / step) * step).toPrecision(3));
  }

  function extent(chart, vertical) {
    const points = chart.layers.filter((layer) => layer.style !== "cloud").flatMap((layer) => layer.points);
    const values = points.flatMap((p) => (vertical ? [p[0]] : [p[1], p[2] ?? p[1]]));
    chart.guides.filter((guide) => guide.vertical === vertical).forEach((guide) => values.push(guide.at));
    if (chart.zones.length) values.push(1.6 * chart.zones[vertical ? 0 : 1]);
    return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  }

  function axis(chart, horizontal) {
    const spec = horizontal ? chart.x : chart.y;
    const [low, high] = extent(chart, horizontal);
    const binned = horizontal && !spec.years && chart.layers[0].style === "bars";
    const option = {
      type: "value",
      name: inert(spec.label),
      nameLocation: "middle",
      nameGap: horizontal ? 26 : 54,
      nameTextStyle: { color: INK },
      axisLine: { show: true, onZero: false },
      splitLine: { show: !horizontal && !chart.zones.length, lineStyle: { color: "#e7ecef" } },
      axisLabel: {
        color: INK,
        hideOverlap: true,
        formatter: (value) => (spec.years || Math.max(-low, high) <= 8e4 ? show(spec, value) : short.format(value)),
      },
    };
    if (spec.years) {
      Object.assign(option, { min: low - 1, max: high + 1, minInterval: 1 });
      Object.assign(option.axisLabel, { showMinLabel: false, showMaxLabel: false });
    } else if (binned) {
      option.scale = true;
    } else if (low >= 0 && high > 0) {
      Object.assign(option, { min: 0, max: roundUp(high * (horizontal && !chart.zones.length ? 1.02 : 1.12)) });
      option.axisLabel.showMaxLabel = false;
      // On a Kobe plot the step divides 1, so that 1 has a tick. Labels that would touch are left out.
      if (chart.zones.length && option.max <= 12) option.interval = option.max <= 3 ? 0.5 : 1;
    }
    return option;
  }

  function series(layer, index, marksBefore, middle) {
    const colour = COLOURS[index % COLOURS.length];
    const data = layer.points.map((p) => ({ value: [p[0], p[1]], name: p[3] }));
    const common = { name: inert(layer.name), data, itemStyle: { color: colour } };
    const label = { show: true, color: INK, textBorderColor: "#fff", textBorderWidth: 3, formatter: (p) => inert(p.name) };
    switch (layer.style) {
      case "bars":
        return [{ ...common, type: "bar", barMaxWidth: 24, itemStyle: { color: "#7fa9c9" } }];
      case "points":
        return [{ ...common, type: "scatter", symbol: "emptyCircle", symbolSize: 6, itemStyle: { color: INK } }];
      case "cloud":
        return [{ ...common, type: "scatter", symbolSize: 3, silent: true, itemStyle: { color: "#5b6b77", opacity: 0.45 } }];
      case "thin":
        return [{ ...common, type: "line", symbol: "none", itemStyle: { color: "#5b6b77" }, lineStyle: { width: 0.8 }, z: 1.5 }];
      case "track":
        data[0].label = { ...label, position: "top" };
        return [{ ...common, type: "line", symbolSize: 5, showAllSymbol: true, lineStyle: { width: 1.2 }, itemStyle: { color: COLOURS[0] } }];
      case "marks": {
        // Of several, each is named on the side that has the more room.
        if (data.length > 1) data.forEach((p) => (p.label = { position: p.value[0] > middle ? "left" : "right" }));
        const place = data.length > 1
          ? { width: 130, overflow: "truncate" }
          : { position: LABEL_SIDES[marksBefore % LABEL_SIDES.length] };
        return [{
          ...common, type: "scatter", z: 5, symbol: SHAPES[marksBefore % SHAPES.length], symbolSize: data.length > MOST_NAMED ? 8 : 12,
          itemStyle: { color: INK, borderColor: "#fff", opacity: 1 },
          label: { ...label, show: data.length <= MOST_NAMED, fontWeight: "bold", ...place },
          labelLayout: { moveOverlap: "shiftY", hideOverlap: data.length > 1 },
        }];
      }
      case "band": {
        const edge = (column) => layer.points.map((p) => [p[0], p[column]]);
        const outline = { type: "line", name: common.name, symbol: "none", silent: true, itemStyle: { color: "#c4d9ea" }, lineStyle: { opacity: 0 } };
        // The fill of a closed outline is its inside.
        const closed = [...edge(2), ...edge(1).reverse(), edge(2)[0]];
        return [{ ...outline, data: closed, areaStyle: { color: "#c4d9ea", opacity: 0.8 }, z: 1 }];
      }
      default:
        return [{ ...common, type: "line", symbol: data.length > 1 ? "none" : "circle", lineStyle: { width: 2, type: DASHES[index % DASHES.length] } }];
    }
  }

  function backdrop(chart, x, y) {
    const [overfished, overfishing] = chart.zones;
    const zones = SECTORS.map((sector) => [
      {
        coord: [sector.right ? overfished : 0, sector.top ? overfishing : 0],
        itemStyle: { color: sector.colour, opacity: 1 },
        label: {
          show: true, color: "#4d5b66", fontSize: 10, formatter: sector.name,
          position: "inside" + (sector.top ? "Top" : "Bottom") + (sector.right ? "Right" : "Left"),
        },
      },
      { coord: [sector.right ? x.max : overfished, sector.top ? y.max : overfishing] },
    ]);
    const guides = chart.guides.map((guide) => ({
      [guide.vertical ? "xAxis" : "yAxis"]: guide.at,
      label: { formatter: () => inert(guide.name), position: guide.vertical ? "insideEndTop" : "insideStartTop" },
    }));
    return {
      type: "line", data: [], silent: true,
      markArea: { z: 0, data: chart.zones.length ? zones : [] },
      markLine: {
        symbol: "none", precision: 12, data: guides, lineStyle: { color: "#4d5b66", type: [4, 3] },
        label: { color: INK, textBorderColor: "#fff", textBorderWidth: 3 },
      },
    };
  }

  function options(chart) {
    const x = axis(chart, true);
    const y = axis(chart, false);
    const before = (layer, style) => chart.layers.slice(0, chart.layers.indexOf(layer)).filter((l) => l.style === style).length;
    const keyed = chart.layers.filter((layer) => layer.style !== "marks" && layer.style !== "thin");
    const legend = keyed.length > 1;
    return {
      animation: false,
      grid: { left: 70, right: 34, top: legend ? (keyed.length > 3 ? 52 : 34) : 18, bottom: 44 },
      legend: {
        show: legend, top: 2, selectedMode: false, itemWidth: 28, itemHeight: 9, textStyle: { fontSize: 11 },
        data: keyed.map((layer) => ({ name: inert(layer.name), ...(layer.style === "band" ? { icon: "rect" } : {}) })),
      },
      tooltip: {
        trigger: "item", renderMode: "richText", confine: true,
        formatter: (p) => [inert(p.name || p.seriesName), `${x.name}: ${show(chart.x, p.value[0])}`, `${y.name}: ${show(chart.y, p.value[1])}`].join("\n"),
      },
      xAxis: x,
      yAxis: y,
      series: [backdrop(chart, x, y), ...chart.layers.flatMap((layer) => series(layer, before(layer, "line"), before(layer, "marks"), x.max / 2))],
    };
  }

  function draw(element) {
    if (echarts.getInstanceByDom(element)) return;
    const instance = echarts.init(element, null, { renderer: "svg" });
    instance.setOption(options(JSON.parse(element.dataset.chart)));
    // With a viewBox, the print stylesheet can scale the drawing.
    const scalable = () => element.querySelector("svg")?.setAttribute("viewBox", `0 0 ${instance.getWidth()} ${instance.getHeight()}`);
    scalable();
    const observer = new ResizeObserver(() => {
      if (!element.isConnected) {
        observer.disconnect();
        instance.dispose();
      } else if (!matchMedia("print").matches) {
        instance.resize();
        scalable();
      }
    });
    observer.observe(element);
  }

  const drawAll = () => document.querySelectorAll("[data-chart]").forEach(draw);
  document.addEventListener("htmx:afterSettle", drawAll);
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", drawAll);
  else drawAll();
})();
