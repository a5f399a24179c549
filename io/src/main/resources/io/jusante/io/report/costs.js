// What the operation costs, and which rules it breaks.

function costSection(study) {
  const cards = section("Costs");
  const items = study.cost_items
    .map(({ name, means }, index) => ({ name, means, total: sum(means), color: paletteColor(index) }))
    .filter(({ means }) => means.some((mean) => Math.abs(mean) > 1e-6))
    .sort((a, b) => b.total - a.total);
  breakdownCard(study, cards, items);
  histogramCard(study, cards);
  const byStage = items.map(({ name, means, color }) => bars(name, means, color));
  chart(card(cards, "Expected cost by stage", "Present value.", { wide: true }), 260)(overTime(study.dates, CURRENCY, byStage));
}

function breakdownCard(study, cards, items) {
  const rest = study.cost.mean - sum(items.map(({ total }) => total));
  const differs = Math.abs(rest) > 1e-3 * sum(items.map(({ total }) => Math.abs(total)));
  const cause = study.has_boundary
    ? "what follows the study, less any credit for non-controllable energy"
    : "the credit for non-controllable energy, and any value of the future after the horizon";
  const caption = "Expected present value." + (differs ? ` The expected cost also counts ${money(rest)}: ${cause}.` : "");
  chart(card(cards, "Cost breakdown", caption))({
    grid: { left: 12, right: 70, top: 10, bottom: 6, containLabel: true },
    xAxis: valueAxis(CURRENCY, { splitNumber: 4 }),
    yAxis: categoryAxis(items.map(({ name }) => name), { inverse: true, axisLabel: { color: COLOR.ink, interval: 0 } }),
    series: [{
      type: "bar", barMaxWidth: 26,
      data: items.map(({ total, color }) => ({ value: total, itemStyle: { color } })),
      label: { show: true, position: "right", color: COLOR.ink, formatter: ({ value }) => money(value) },
    }],
  });
}

function histogramCard(study, cards) {
  const { min, bin_width, counts } = study.cost;
  const labels = counts.map((_, bin) => money(min + (bin + 0.5) * bin_width));
  const ranges = counts.map((_, bin) => `${money(min + bin * bin_width)} to ${money(min + (bin + 1) * bin_width)}`);
  const series = [study.enumerated
    ? bars("Probability", counts.map((probability) => (100 * probability) / study.probability), COLOR.water)
    : bars("Scenarios", counts, COLOR.water)];
  const beyond = study.has_boundary && !study.unreported_steps ? ", and of what follows them" : "";
  chart(card(cards, "Cost of the scenarios", `Present value over the stages shown${beyond}.`))({
    grid: { left: 24, right: 26, top: 34, bottom: 6, containLabel: true },
    xAxis: categoryAxis(labels),
    yAxis: study.enumerated ? valueAxis("%") : valueAxis("scenarios", { minInterval: 1 }),
    tooltip: seriesTooltip(ranges, series, "%", study.enumerated ? undefined : String),
    series,
  });
}

function violationSection(study) {
  const cards = section("Violations");
  if (study.missed_limits.length) missedLimitsCard(study, cards);
  if (study.violations.length) brokenRulesCard(study, cards);
  if (!study.missed_limits.length && !study.violations.length) {
    card(cards, "No violations", "Every soft limit and generic constraint holds in every scenario.", { wide: true });
  }
}

function missedLimitsCard(study, cards) {
  const caption = "Most often missed first, over the whole horizon. These misses have no price, so the costs leave them out.";
  const rows = study.missed_limits.map((miss) => [
    `${miss.name} (${miss.entity_id})`, miss.limit, percent(miss.probability ?? miss.scenarios / study.scenarios), String(miss.stages.length),
    `${number(miss.worst)} ${miss.unit.replace("3", "³")}`, `scenario ${miss.worst_scenario}, stage ${miss.worst_stage}`,
  ]);
  const headers = ["Plant or constraint (id)", "Limit", shareLabel(study), "Stages with a miss", "Largest miss", "Where"];
  table(card(cards, "Hard limits that were missed", caption, { wide: true }), headers, rows, 2);
}

function brokenRulesCard(study, cards) {
  const total = sum(study.violations.map(({ cost }) => cost));
  const caption = `${plural(study.violations.length, "rule")}, dearest first, at an expected present cost of ${money(total)}.`;
  const rows = [...study.violations].sort((a, b) => b.cost - a.cost).map((rule) => [
    `${rule.name} (${rule.id})`, rule.limit, percent(rule.scenario_share), percent(rule.stage_share),
    `${number(rule.worst)} ${rule.unit.replace("3", "³")}`, money(rule.cost),
  ]);
  const headers = ["Plant or constraint (id)", "Rule", shareLabel(study), "Stages", "Largest violation", "Expected cost"];
  table(card(cards, "Rules that were broken", caption, { wide: true }), headers, rows, 2);
}
