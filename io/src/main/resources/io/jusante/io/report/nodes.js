// Where in the policy graph the scenarios go. Nodes of a stage that share a label count as one.

function nodeSection(study) {
  const cards = section("Nodes");
  nodeSharesCard(study, cards);
  nodeMeansCard(study, cards);
}

function nodeSharesCard({ nodes, dates, enumerated }, cards) {
  const names = [...new Set(nodes.flat().map(({ name }) => name))];
  // With more names than colours, a colour stands for a place in the stack, and only the tooltip names it.
  const named = names.length <= PALETTE.length;
  const layer = (entry, place) => (named ? names.indexOf(entry.name) : place);
  const layers = named ? names : PALETTE.map(() => "");
  const series = layers.map((name, index) => bars(name,
    nodes.map((entries) => 100 * (entries.find((entry, place) => layer(entry, place) === index)?.share ?? 0)), paletteColor(index)));
  const rowsAt = (step) => nodes[step].map((entry, place) => [entry.name, percent(entry.share), paletteColor(layer(entry, place))]);
  const caption = enumerated ? "The probability of each at each stage." : "The share of the scenarios in each at each stage.";
  chart(card(cards, "Nodes by stage", caption, { wide: true }), 260)({
    ...overTime(dates, "%", series),
    yAxis: valueAxis("%", { max: 100 }),
    legend: { ...legend(names), show: named },
    tooltip: axisTooltip(dates, rowsAt),
  });
}

function nodeMeansCard(study, cards) {
  const { nodes, dates } = study;
  const stage = choice("Stage", dates, Math.max(0, nodes.findIndex((entries) => entries.length > 1)));
  const panel = card(cards, "The whole system by node", "Means over the scenarios that are in the node.", { wide: true, control: stage });
  const holder = element("div", "");
  panel.node.append(holder);
  const headers = ["Node", shareLabel(study), "Inflow energy (MW)", "Load (MW)", "Stored at the end (GWh)",
    `Spot price (${CURRENCY}/MWh)`, "Deficit (MW)"];
  stage.listen(() => {
    const rows = nodes[stage.index()].map(({ name, share, inflow_mw, load_mw, stored_gwh, price, deficit_mw }) =>
      [name, percent(share), ...[inflow_mw, load_mw, stored_gwh, price, deficit_mw].map(number)]);
    holder.replaceChildren();
    table({ node: holder }, headers, rows, 1);
  });
}
