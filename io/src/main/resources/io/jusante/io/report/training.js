// How training went.

function lowerLabel({ lower_is_bound }) {
  return lower_is_bound ? "Lower bound" : "Value of the cuts";
}

/** The name and the meaning of the forward passes' cost. */
function forwardCostWords({ mean_is_exact, mean_is_bound }) {
  if (mean_is_exact) return ["Upper bound (exact)", "The upper bound is the policy's cost over every path, with any risk premium."];
  return mean_is_bound
    ? ["Upper bound (estimate)", "The upper bound is estimated from each iteration's forward passes."]
    : ["Mean forward cost", "The mean forward cost is not an upper bound."];
}

function convergenceCard(cards, training) {
  const [meanLabel, meaning] = forwardCostWords(training);
  const { lower, mean, half_width, guaranteed, inner_is_bound, caveats } = training;
  const labels = lower.map((_, index) => String(index + 1));
  const series = [
    line(lowerLabel(training), lower, COLOR.water, { width: 2.5 }),
    { ...line(meanLabel, mean, COLOR.thermal, { width: 1.5 }), connectNulls: true },
  ];
  if (half_width.some((width) => width > 0)) {
    const edge = (sign) => mean.map((value, at) => (value === null ? null : value + sign * half_width[at]));
    series.push(band("95% confidence", edge(-1), edge(1), COLOR.thermal, 0.16));
  }
  if (guaranteed.some((bound) => bound !== null)) {
    const name = inner_is_bound ? "Guaranteed upper bound" : "Inner estimate";
    series.push({ ...line(name, guaranteed, COLOR.deficit), connectNulls: true, showSymbol: true });
  }
  const caption = [meaning, ...caveats.map((text) => `Caveat: ${text}.`)].join(" ");
  chart(card(cards, "Convergence", caption), 340)(overIterations(labels, series));
}

function trainingSection(report) {
  const cards = section("Training");
  if (report.training) convergenceCard(cards, report.training);
  table(card(cards, "The run", "", { wide: !report.training }), [], report.facts.map(({ label, text }) => [label, text]), 2);
}

function trainingHeadlines(training) {
  const { lower, guaranteed, lower_is_bound, mean_is_bound, mean_is_exact, inner_is_bound, estimate } = training;
  const bound = lower.at(-1);
  const gap = (upper) => percent((upper - bound) / Math.max(1, Math.abs(upper)));
  const iterations = plural(lower.length, "iteration");
  const remark = mean_is_bound && !mean_is_exact ? `after ${iterations}` : `${iterations}; includes any risk premium`;
  headline(lowerLabel(training), money(bound), lower_is_bound ? remark : "not a bound: see the caveats under Training");
  const certified = guaranteed.filter((value) => value !== null);
  const isCertified = lower_is_bound && inner_is_bound && certified.length > 0;
  if (isCertified) {
    const upper = Math.min(...certified);
    headline("Certified gap", gap(upper), "the optimum is at most " + money(upper));
  }
  if (estimate?.exact) {
    headline("Exact gap", gap(estimate.mean), `to ${money(estimate.mean)}, over ${plural(estimate.count, "path")}`);
  } else if (estimate && (estimate.simulated || !isCertified)) {
    const margin = estimate.half_width > 0 ? " ± " + money(estimate.half_width) : "";
    const sample = plural(estimate.count, estimate.simulated ? "scenario" : "path");
    headline("Statistical gap", gap(estimate.mean), `to ${money(estimate.mean)}${margin}, from ${sample}`);
  }
}
