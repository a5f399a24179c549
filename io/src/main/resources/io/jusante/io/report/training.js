// How training went.

function convergenceCard(cards, training) {
  const { lower, mean, half_width, guaranteed, mean_is_bound } = training;
  const labels = lower.map((_, index) => String(index + 1));
  const series = [
    line("Lower bound", lower, COLOR.water, { width: 2.5 }),
    { ...line(mean_is_bound ? "Upper bound (estimate)" : "Mean forward cost", mean, COLOR.thermal, { width: 1.5 }), connectNulls: true },
  ];
  if (half_width.some((width) => width > 0)) {
    const edge = (sign) => mean.map((value, at) => (value === null ? null : value + sign * half_width[at]));
    series.push(band("95% confidence", edge(-1), edge(1), COLOR.thermal, 0.16));
  }
  if (guaranteed.some((bound) => bound !== null)) {
    series.push({ ...line("Guaranteed upper bound", guaranteed, COLOR.deficit), connectNulls: true, showSymbol: true });
  }
  const caption = mean_is_bound
    ? "The upper bound is estimated from each iteration's forward passes."
    : "Training is risk-averse or not in sample, so the mean forward cost is not an upper bound.";
  chart(card(cards, "Convergence", caption), 340)(overIterations(labels, series));
}

function trainingSection(report) {
  const cards = section("Training");
  if (report.training) convergenceCard(cards, report.training);
  table(card(cards, "The run", "", { wide: !report.training }), [], report.facts.map(({ label, text }) => [label, text]), 2);
}

function trainingHeadlines({ lower, mean, half_width, guaranteed, mean_is_bound }) {
  const bound = lower.at(-1);
  const gap = (upper) => percent((upper - bound) / Math.max(1, Math.abs(upper)));
  const iterations = plural(lower.length, "iteration");
  headline("Lower bound", money(bound), mean_is_bound ? `after ${iterations}` : `${iterations}; includes any risk premium`);
  const certified = guaranteed.filter((value) => value !== null);
  if (certified.length) {
    const upper = Math.min(...certified);
    headline("Certified gap", gap(upper), "the optimum is at most " + money(upper));
  } else if (mean_is_bound && mean.some((value) => value !== null)) {
    const at = mean.findLastIndex((value) => value !== null);
    const margin = half_width[at] > 0 ? " ± " + money(half_width[at]) : "";
    headline("Statistical gap", gap(mean[at]), "to " + money(mean[at]) + margin);
  }
}
