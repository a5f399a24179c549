// Inflows that the model generates, against the record that it was fitted to.

/** How near a season's generated figure must be to the record's to count as a match. */
const INFLOW_MATCHES = [
  { label: "Mean within 3%", holds: (model, record) => Math.abs(model.mean - record.mean) <= 0.03 * Math.abs(record.mean) + 1e-6 },
  { label: "Deviation within 15%", holds: (model, record) => Math.abs(model.deviation - record.deviation) <= 0.15 * record.deviation + 1e-6 },
  { label: "Lag-1 correlation within 0.1", holds: (model, record) => Math.abs(model.lag_one - record.lag_one) <= 0.1 },
];

const ofSeasons = (seasons, figure) => seasons.map((season) => season[figure]);
const averageOf = (seasons, figure) => sum(ofSeasons(seasons, figure)) / seasons.length;
const matches = (series, { holds }) => series.generated.filter((model, season) => holds(model, series.recorded[season])).length;

function seasonLabels(seasons) {
  const withDays = seasons.some(({ start }) => !start.endsWith("-01"));
  return dateLabels(seasons.map(({ start }) => `2001-${start}`), withDays).map((label) => label.replace(" 2001", ""));
}

function inflowSection(comparison) {
  const cards = section("Inflow model");
  const names = distinctNames(comparison.hydros);
  const plants = comparison.hydros.map(({ inflows }, index) => ({ ...inflows, label: names[index] }))
    .sort((a, b) => averageOf(b.recorded, "mean") - averageOf(a.recorded, "mean"));
  const scope = plants.length < comparison.hydros_in_case ? `the ${plants.length} plants with the most inflow` : "all plants";
  const totals = comparison.total && plants.length > 1 ? [{ ...comparison.total, label: `Sum of ${plants.length} plants` }] : [];
  seasonalInflowCharts(comparison, cards, [...totals, ...plants]);
  if (comparison.pairs.length) inflowPairChart(comparison.pairs, cards, names);
  inflowTable(comparison, cards, totals, plants, scope);
}

function seasonalInflowCharts(comparison, cards, choices) {
  const labels = seasonLabels(comparison.seasons);
  const chosen = choice("Plant", choices.map(({ label }) => label));
  const caption = `Incremental inflow in ${plural(comparison.generated_years, "year")} generated with ${comparison.noise} noise.`;
  const range = card(cards, "Generated inflows and the record", caption, { control: chosen });
  const drawRange = chart(range);
  const drawMoments = chart(card(cards, "Mean and deviation", "Of the same inflows, season by season."));
  const persistence = card(cards, "Persistence", "Correlation of each season's inflow with the one before.", { wide: !comparison.pairs.length });
  const drawPersistence = chart(persistence);
  chosen.listen(() => {
    const { recorded, generated } = choices[chosen.index()];
    const ofRecord = (name, figure, color, type = "dashed") => line(`Recorded ${name}`, ofSeasons(recorded, figure), color, { width: 1.4, type });
    const ofModel = (name, figure, color) => line(`Generated ${name}`, ofSeasons(generated, figure), color);
    const lines = [ofModel("median", "p50", COLOR.inflow), ofRecord("median", "p50", COLOR.ink), ofRecord("5–95%", "p5", COLOR.muted, "dotted")];
    const option = overTime(labels, "m³/s", [band("Generated 5–95%", ofSeasons(generated, "p5"), ofSeasons(generated, "p95"), COLOR.inflow, 0.2), ...lines]);
    const rowsAt = (at) => [["95%", "p95"], ["Median", "p50"], ["5%", "p5"]].map(([label, figure]) =>
      [label, `${number(generated[at][figure])} generated, ${number(recorded[at][figure])} recorded`]);
    drawRange({ ...option, series: [...option.series, ofRecord("5–95%", "p95", COLOR.muted, "dotted")], tooltip: axisTooltip(labels, rowsAt) });
    drawMoments(overTime(labels, "m³/s", [ofModel("mean", "mean", COLOR.inflow), ofRecord("mean", "mean", COLOR.ink),
      ofModel("deviation", "deviation", COLOR.thermal), ofRecord("deviation", "deviation", COLOR.price)]));
    drawPersistence(overTime(labels, "", [ofModel("correlation", "lag_one", COLOR.inflow), ofRecord("correlation", "lag_one", COLOR.ink)]));
  });
}

function inflowPairChart(pairs, cards, names) {
  const panel = card(cards, "Correlation between plants", "One point for each pair. Below the diagonal, the model's rivers run dry together too seldom.");
  const points = pairs.map(({ recorded, generated }) => [recorded, generated]);
  const min = Math.min(0, Math.floor(5 * Math.min(...points.flat())) / 5);
  const describePair = ({ dataIndex }) => {
    const { one, other, recorded, generated } = pairs[dataIndex];
    return tip(`${names[one]} and ${names[other]}`, [["Recorded", number(recorded)], ["Generated", number(generated)]]);
  };
  chart(panel)({
    xAxis: valueAxis("recorded", { min, max: 1, interval: 0.2, nameLocation: "middle", nameGap: 26, axisLine: { show: false }, axisTick: { show: false } }),
    yAxis: valueAxis("generated", { min, max: 1, interval: 0.2, axisLine: { show: false, onZero: false }, axisTick: { show: false } }),
    tooltip: { confine: true, formatter: describePair },
    series: [
      { type: "scatter", data: points, color: COLOR.inflow, symbolSize: pairs.length > 50 ? 5 : 9 },
      { ...limitLine("Equal", [[min, min], [1, 1]]), showSymbol: false, silent: true },
    ],
  });
}

function inflowTable(comparison, cards, totals, plants, scope) {
  const seasons = comparison.seasons.length;
  const negativeShare = (series, side) => averageOf(series[side], "negative_share");
  const droughts = ({ generated_droughts: sorted }) =>
    (sorted.length ? `${sorted[Math.floor(sorted.length / 2)]} (${sorted[0]} to ${sorted.at(-1)})` : "–");
  const rows = [...totals, ...plants].map((series) => [
    series.label, number(averageOf(series.recorded, "mean")), ...INFLOW_MATCHES.map((match) => `${matches(series, match)} of ${seasons}`),
    percent(negativeShare(series, "recorded")), percent(negativeShare(series, "generated")), String(series.recorded_drought), droughts(series),
  ]);
  const shares = INFLOW_MATCHES.map((match) =>
    `${match.label.toLowerCase()} in ${percent(sum(plants.map((plant) => matches(plant, match))) / (plants.length * seasons))}`);
  const caption = `Over the seasons of ${scope}: ${shares.join(", ")}. A drought is a run of seasons below their recorded means; `
    + "the generated years are cut into stretches as long as the record, and the median and range of their longest droughts are shown.";
  const panel = card(cards, "Seasons that match the record", caption, { wide: true });
  const tooDry = plants.filter((plant) => negativeShare(plant, "generated") > negativeShare(plant, "recorded") + 0.005);
  if (tooDry.length && comparison.noise === "additive") {
    panel.node.append(element("div", "notice", `At ${plural(tooDry.length, "plant")}, the model gives negative inflows more often than the record has them. `
      + 'Set estimation.noise to "multiplicative" for inflows that stay above zero.'));
  }
  const headers = ["Plant", "Mean (m³/s)", ...INFLOW_MATCHES.map(({ label }) => label), "Negative, recorded", "Negative, generated",
    "Longest drought, recorded", "Longest drought, generated"];
  table(panel, headers, rows, 1);
}
