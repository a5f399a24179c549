// The kinds of chart, on Apache ECharts.

const COLOR = {
  water: "#1673b1", inflow: "#2a9d8f", thermal: "#e08a2e", renewable: "#5fae57", contract: "#8a6bbe",
  deficit: "#cf3f3f", price: "#b5532a", ink: "#1c2b39", muted: "#5d6f80", rule: "#e9eef2",
};
const PALETTE = ["#e08a2e", "#cf3f3f", "#8a6bbe", "#1673b1", "#2a9d8f", "#5fae57", "#a9745b", "#d66fa8", "#6fb7df",
  "#8493a1", "#b8b83a", "#35507a", "#e6bf83", "#7a3b69"];
const paletteColor = (index) => PALETTE[index % PALETTE.length];

/** Adds a chart to a card, and returns the function that draws it, any number of times. */
function chart(panel, height) {
  const node = element("div", "chart");
  if (height) node.style.height = height + "px";
  panel.node.append(node);
  const instance = echarts.init(node, null, { renderer: "svg" });
  new ResizeObserver(() => node.clientWidth !== instance.getWidth() && instance.resize()).observe(node);
  const defaults = {
    animation: false,
    grid: { left: 12, right: 40, top: 34, bottom: 30, containLabel: true },
  };
  return (option) => instance.setOption({ ...defaults, ...option }, true);
}

function valueAxis(unit, extra = {}) {
  return {
    type: "value", name: unit, nameTextStyle: { color: COLOR.muted },
    axisLabel: { color: COLOR.muted, formatter: number }, splitLine: { lineStyle: { color: COLOR.rule } },
    ...extra,
  };
}

function categoryAxis(labels, extra = {}) {
  return {
    type: "category", data: labels, axisTick: { alignWithLabel: true }, axisLine: { lineStyle: { color: "#b4c0cb" } },
    axisLabel: { color: COLOR.muted, padding: [0, 6] }, nameTextStyle: { color: COLOR.muted },
    ...extra,
  };
}

/** A long row of months is marked by its years. */
function dateAxis(labels, extra = {}) {
  const axis = categoryAxis(labels, extra);
  const startsYear = (label) => /^Jan \d+$/.test(label);
  if (labels.filter(startsYear).length < 4) return axis;
  const years = { interval: (_, label) => startsYear(label), formatter: (label) => label.slice(4), padding: 0, hideOverlap: true };
  return { ...axis, axisLabel: { ...axis.axisLabel, ...years } };
}

function legend(data) {
  return { type: "scroll", bottom: 0, itemWidth: 16, itemHeight: 9, textStyle: { color: COLOR.muted }, data };
}

/** A tooltip's content, from rows of [label, text, color]. */
function tip(title, rows) {
  const lines = rows.map(([label, text, color]) =>
    element("div", "", element("span", "", ...(color ? [swatch(color)] : []), label), element("b", "", text)));
  return element("section", "tip", element("b", "", title), ...lines);
}

function axisTooltip(labels, rowsAt) {
  return { trigger: "axis", confine: true, formatter: ([{ dataIndex }]) => tip(labels[dataIndex], rowsAt(dataIndex)) };
}

/** Lists every series, by default with its value and the axis's unit. */
function seriesTooltip(labels, series, unit, format = (value) => `${number(value)} ${unit}`) {
  const shown = (at) => series.filter((one) => one.type !== "custom" && one.data[at] !== null);
  return axisTooltip(labels, (at) => shown(at).map((one) => [one.name, format(one.data[at]), one.color]));
}

function line(name, data, color, style = {}) {
  const showSymbol = data.length < 4;
  // Without a zlevel, ECharts 5.3 warns when the pointer meets a line.
  const layer = { z: 5, zlevel: 0 };
  return { name, type: "line", data, color, showSymbol, symbol: "circle", lineStyle: { width: 2, ...style }, ...layer };
}

function bars(name, data, color) {
  return { name, type: "bar", stack: "all", data, color, barCategoryGap: "12%", barMaxWidth: 80 };
}

/** The area between two curves. Stacked areas would do, if values could not be negative. */
function band(name, lows, highs, color, opacity) {
  const renderItem = ({ dataIndex }, api) => {
    if (dataIndex > 0) return null;
    const known = (values) => values.flatMap((value, at) => (value === null ? [] : [api.coord([at, value])]));
    const edge = (values) => (values.length > 1 ? known(values) : widen(values[0]));
    const widen = (value) => [-40, 40].map((dx) => [api.coord([0, value])[0] + dx, api.coord([0, value])[1]]);
    const points = [...edge(highs), ...edge(lows).reverse()];
    return { type: "polygon", shape: { points }, style: { fill: color, opacity }, silent: true };
  };
  const data = lows.map((low, at) => [at, low, highs[at]]);
  const placing = { encode: { x: 0, y: [1, 2] }, clip: true };
  return { name, type: "custom", renderItem, data, color, itemStyle: { opacity }, ...placing };
}

/** Series over the stages, on one axis. */
function overTime(labels, unit, series) {
  const icon = (one) => (one.type === "line" ? "path://M0 0h16v2H0z" : "roundRect");
  return {
    xAxis: dateAxis(labels, { boundaryGap: labels.length === 1 || series.some((one) => one.type === "bar") }),
    // A value a hair under zero, such as the price of spilling, is not worth a step of the axis.
    yAxis: valueAxis(unit, { min: ({ min, max }) => (min < 0 && min > -0.005 * max ? 0 : null) }),
    legend: legend(series.map((one) => ({ name: one.name, icon: icon(one) }))),
    tooltip: seriesTooltip(labels, series, unit),
    series,
  };
}

/** Amounts of money over the iterations of training. */
function overIterations(labels, series) {
  const option = overTime(labels, CURRENCY, series);
  return {
    ...option,
    grid: { left: 12, right: 40, top: 34, bottom: 52, containLabel: true },
    xAxis: { ...option.xAxis, name: "iteration", nameLocation: "middle", nameGap: 26 },
    yAxis: valueAxis(CURRENCY, { scale: true }),
    tooltip: seriesTooltip(labels.map((label) => "Iteration " + label), series, CURRENCY, money),
  };
}

/** Percentiles over the scenarios, stage by stage. Limits are further lines. */
function fan(labels, unit, spread, color, limits = []) {
  const series = [
    band("5–95%", spread.p5, spread.p95, color, 0.16),
    band("25–75%", spread.p25, spread.p75, color, 0.32),
    line("Median", spread.p50, color),
    line("Mean", spread.mean, COLOR.ink, { width: 1.2, type: "dashed" }),
    ...limits,
  ];
  const rows = [["95%", spread.p95], ["75%", spread.p75], ["Median", spread.p50], ["25%", spread.p25], ["5%", spread.p5],
    ["Mean", spread.mean], ...limits.map((limit) => [limit.name, limit.data])];
  const rowsAt = (at) => rows.map(([label, values]) => [label, `${number(values[at])} ${unit}`]);
  return { ...overTime(labels, unit, series), tooltip: axisTooltip(labels, rowsAt) };
}

const limitLine = (name, data) =>
  line(name, data.map((limit) => (Number.isFinite(limit) ? limit : null)), "#8493a1", { width: 1, type: "dotted" });

/** Adds a map of cells, each [column, row, value], to a card. */
function heatMap(panel, columns, rows, cells, { min, max, unit }) {
  chart(panel, 90 + 20 * rows.length)({
    grid: { left: 12, right: 40, top: 8, bottom: 44, containLabel: true },
    xAxis: dateAxis(columns),
    yAxis: categoryAxis(rows, { inverse: true, axisLabel: { color: COLOR.ink, interval: 0, width: 180, overflow: "truncate" } }),
    visualMap: {
      min, max, orient: "horizontal", left: "center", bottom: 0, itemWidth: 12, itemHeight: 220, formatter: number,
      text: [`${number(max)} ${unit}`, number(min)], textStyle: { color: COLOR.muted },
      inRange: { color: ["#eef6f9", "#8cc5da", "#2478b0", "#0d3350"] },
    },
    tooltip: {
      confine: true,
      formatter: ({ value: [column, row, value] }) => tip(rows[row], [[columns[column], `${number(value)} ${unit}`]]),
    },
    series: [{ type: "heatmap", data: cells, progressive: 0 }],
  });
}
