// The page's building blocks. Names come from users, so text only ever enters the page as text nodes.

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

const byId = (id) => document.getElementById(id);
/** The data that the page carries. */
const report = JSON.parse(byId("data").textContent);
const CURRENCY = report.currency;

const sum = (values) => values.reduce((total, value) => total + value, 0);
const plural = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

const PLAIN = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });
const COMPACT = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 4 });
const PERCENT = new Intl.NumberFormat("en", { style: "percent", maximumSignificantDigits: 3 });

function number(value) {
  const size = Math.abs(value);
  if (size < 1e-6) return "0";
  return (size >= 1e6 ? COMPACT : PLAIN).format(value);
}

const money = (value, label = CURRENCY) => (value < 0 ? "-" : "") + label + (label.length > 1 ? "\u00a0" : "") + number(Math.abs(value));
const percent = (share) => PERCENT.format(Math.abs(share) < 1e-9 ? 0 : share);

/** What a share of the scenarios is called: enumerated ones count by their probability. */
const shareLabel = ({ enumerated }) => (enumerated ? "Probability" : "Scenarios");

/** Entities may share a name; those that do get their id. */
function distinctNames(entities) {
  const counts = new Map();
  entities.forEach(({ name }) => counts.set(name, (counts.get(name) ?? 0) + 1));
  return entities.map(({ id, name }) => (name && counts.get(name) === 1 ? name : `${name} (${id})`));
}

const dayBefore = (date) => new Date(Date.parse(date) - 86_400_000).toISOString().slice(0, 10);

/** Names ISO dates by their months, unless days are needed to tell them apart. */
function dateLabels(dates, withDays = dates.some((date) => !date.endsWith("-01"))) {
  const format = new Intl.DateTimeFormat("en-GB", { day: withDays ? "numeric" : undefined, month: "short", year: "numeric", timeZone: "UTC" });
  return dates.map((date) => format.format(new Date(date)).replace("Sept", "Sep"));
}

function notice(text) {
  byId("notices").append(element("p", "notice", text));
}

function headline(label, value, detail) {
  const parts = [element("span", "", label), element("strong", "", value), element("small", "", detail)];
  byId("headlines").append(element("div", "headline", ...parts));
}

/** Adds a titled section with its link, and returns the grid that takes its cards. */
function section(title) {
  const cards = element("div", "cards");
  const node = element("section", "", element("h2", "", title), cards);
  node.id = title.toLowerCase().replaceAll(" ", "-");
  const link = element("a", "", title);
  link.href = "#" + node.id;
  byId("links").append(link);
  document.querySelector("main").append(node);
  return cards;
}

/** A drop-down list. Each listener is called at once, and again whenever the choice changes. */
function choice(label, names, initial = 0) {
  const select = element("select", "", ...names.map((name) => new Option(name)));
  select.selectedIndex = initial;
  return {
    node: element("label", "", label, select),
    index: () => select.selectedIndex,
    name: () => names[select.selectedIndex],
    listen(listener) {
      select.addEventListener("change", listener);
      listener();
    },
  };
}

/** Calls the listener now, and whenever one of the choices changes. */
function whenChosen(choices, listener) {
  choices.forEach(({ node }) => node.addEventListener("change", listener));
  listener();
}

function swatch(color) {
  const node = element("i", "");
  node.style.background = color;
  return node;
}

function card(cards, title, caption, { wide = false, control = null, controls = control ? [control] : [] } = {}) {
  const heading = element("h3", "", title);
  const head = element("div", "card-head", heading, ...controls.map(({ node }) => node));
  const node = element("div", wide ? "card wide" : "card", head, element("p", "", caption));
  cards.append(node);
  return {
    node,
    /** Says in the title what the card is showing. */
    about(subject) {
      heading.textContent = `${title}: ${subject}`;
    },
  };
}

/** The columns from firstNumber on are aligned as numbers. */
function table(panel, headers, rows, firstNumber) {
  const row = (tag, cells) =>
    element("tr", "", ...cells.map((cell, column) => element(tag, column >= firstNumber ? "number" : "", cell)));
  const head = element("thead", "", ...(headers.length ? [row("th", headers)] : []));
  const body = element("tbody", "", ...rows.map((cells) => row("td", cells)));
  panel.node.append(element("div", "scroll", element("table", "", head, body)));
}
