// The page of a run, or that of a verification.

// A driven model shows its force over its motion. Any other shows its load over the first
// displacement that goes at least half as far as the largest.
function usualAxes(rows) {
  const travel = name => rows.reduce((most, row) => Math.max(most, Math.abs(row[name])), 0);
  const moving = data.monitors.filter(name => name.startsWith('U'));
  const farthest = Math.max(...moving.map(travel));
  const across = moving.find(name => travel(name) >= farthest / 2) ?? 'point';
  return data.driven.length ? data.driven : [across, LOAD];
}

// Adds the chart of the path and its branches. Returns the function that moves its cursor to a row.
function addCurve(main, onPick) {
  const section = addSection(main, 'Equilibrium path');
  const curves = [{number: 0, rows: data.rows}, ...data.branches];
  const rows = curves.flatMap(curve => curve.rows.map(row => ({...row, branch: curve.number})));
  const [across, up] = usualAxes(rows);
  const x = addChoice(section, 'Across', [LOAD, ...data.monitors, 'point'], across);
  const y = addChoice(section, 'Up', [LOAD, ...data.monitors, 'point'], up);
  const at = row => [along(row, x.value), along(row, y.value)];
  const table = () => rows.map(row => [...at(row), row.branch]);
  const save = () => saveCsv('curve.csv', [x.value, y.value, 'branch'], table());
  addButton(section, 'Save data', save);
  const chart = addChart(section, 'curve');
  const itemStyle = {color: 'transparent', borderColor: COLOURS[1], borderWidth: 2, opacity: 1};
  const cursor = {id: 'cursor', type: 'scatter', silent: true, symbolSize: 16, z: 9, itemStyle};
  let current = rows[0];
  // A push is drawn upward and to the right, as the curve of a test is.
  const isPush = name => data.driven.length > 0 && data.rows.every(row => along(row, name) <= 0);
  const axis = name => ({name, inverse: isPush(name)});
  x.onchange = y.onchange = () => {
    const names = {stable: 'stable branch', unstable: 'unstable branch'};
    const series = [
      ...pathSeries(data, at, COLOURS[0], data.linearSteps.length ? {stable: 'path'} : {}),
      ...data.branches.flatMap(branch => pathSeries(branch, at, COLOURS[2], names)),
    ];
    chart.plot([...series, {...cursor, data: [at(current)]}], axis(x.value), axis(y.value));
  };
  x.onchange();
  chart.getZr().on('click', ({offsetX, offsetY}) => {
    const distance = ([left, top]) => Math.hypot(left - offsetX, top - offsetY);
    if (chart.containPixel('grid', [offsetX, offsetY])) {
      onPick(least(rows, row => distance(chart.convertToPixel('grid', at(row)))));
    }
  });
  return row => {
    current = row;
    chart.setOption({series: [{...cursor, data: [at(row)]}]});
  };
}

// Adds the chart of the critical point over a parameter.
function addSensitivity(main, {parameter, rows}) {
  const section = addSection(main, 'Sensitivity to ' + parameter);
  const y = addChoice(section, 'Of', [LOAD, ...data.monitors], data.driven[1]);
  const chart = addChart(section, 'sensitivity');
  const at = row => [row.value, row[y.value] ?? row.load];
  y.onchange = () => {
    // Past a cusp the line runs back, along the valley of the path. That part is dashed.
    const sense = Math.sign(rows[1]?.value - rows[0].value);
    const [forward, back] = [[], []];
    let isBack = false;
    rows.forEach((row, i) => {
      isBack &&= (row.value - rows[i - 1].value) * sense < 0;
      (isBack ? back : forward).push(at(row));
      if (row.kind === 'cusp') {
        forward.push(GAP);
        back.push(GAP, at(row));
        isBack = true;
      }
    });
    const series = [
      lineSeries('', forward, COLOURS[0], DASHES.stable),
      lineSeries('', back, COLOURS[0], DASHES.unstable),
      ...markSeries(kind => rows.filter(row => row.kind === kind).map(at)),
    ];
    const inverse = rows.every(row => (row[y.value] ?? row.load) < 0);
    chart.plot(series, {name: parameter}, {name: y.value, inverse});
  };
  y.onchange();
}

// Adds the tables of what was found. A click on a row moves the view there.
function addFindings(main, shape) {
  const table = (title, items, record, show) => {
    const rows = items.length ? addTable(addSection(main, title), items.map(record)) : [];
    rows.forEach((row, i) => (row.onclick = () => show(items[i], i)));
    rows.forEach(row => (row.className = 'link'));
  };
  const branch = ({number, parent, rows, ending}) => {
    return {branch: number, parent, 'from load factor': brief(rows[0].load), end: ending};
  };
  const mode = (factor, i) => ({mode: i + 1, factor: brief(factor)});
  const critical = ({point, kind, load, multiplicity}) => {
    return {point, kind: MARKS[kind].name, [LOAD]: brief(load), multiplicity};
  };
  const jump = ({point, load}) => ({'lands on point': point, [LOAD]: brief(load)});
  const showEnd = ({number, rows}) => shape.moveTo({branch: number, point: rows.at(-1).point});
  table('Branches', data.branches, branch, showEnd);
  table('Buckling modes', data.bucklingFactors, mode, (_, i) => shape.showBucklingMode(i));
  table('Critical points', data.critical, critical, shape.moveTo);
  table('Jumps', data.jumps, jump, shape.moveTo);
}

function showRun() {
  const answers = add(document.body, 'div', {id: 'answers'});
  if (!data.done) addText(answers, data.verdict, 'miss');
  data.answers.forEach(text => addText(answers, text));
  data.warnings.forEach(text => addText(document.body, 'Warning: ' + text, 'warning'));
  const main = add(document.body, 'main');
  if (data.fold?.rows.length) addSensitivity(main, data.fold);
  const hasPath = data.rows.some((row, i) => row.step === data.rows[i - 1]?.step);
  const moveCursor = hasPath ? addCurve(main, row => shape.moveTo(row)) : () => {};
  const shape = addShape(main, hasPath, moveCursor);
  addFindings(main, shape);
  addText(document.body, (data.done ? data.verdict + ' ' : '') + data.work);
}

function addBenchmark(section, run) {
  const series = run.monitors.flatMap((name, i) => {
    const at = row => [row[name], row.load];
    const itemStyle = {color: '#fff', borderColor: COLOURS[i], opacity: 0.7};
    const symbolSize = run.reference.length > 150 ? 3 : 6;
    const reference = {type: 'scatter', symbolSize, itemStyle, data: run.reference.map(at)};
    return [reference, ...pathSeries(run, at, COLOURS[i], {stable: name, unstable: name})];
  });
  // A stiff tail would flatten the part where the structure snaps, so it is cut off.
  const peak = Math.max(0, ...run.rows.map(row => (row.unstableModes ? Math.abs(row.load) : 0)));
  const max = peak && run.rows.at(-1).load > 4 * peak ? Number((2 * peak).toPrecision(1)) : null;
  addChart(section).plot(series, {name: 'displacement'}, {name: LOAD, max});
  const details = add(section, 'details', {open: !run.passes});
  const textContent = `${run.passes ? 'Passes' : 'Misses'}. Reference: ${run.source}`;
  add(details, 'summary', {className: run.passes ? '' : 'miss', textContent});
  addTable(details, run.checks);
}

function showVerification() {
  const score = `${data.runs.filter(run => run.passes).length} of ${data.runs.length} runs pass.`;
  const lines = 'Lines are Equipath, dashed where the structure is unstable.';
  addText(document.body, `${score} ${lines} Circles are the reference.`);
  const main = add(document.body, 'main', {className: 'many'});
  // A chart takes its width from the grid, so all sections are there before the first is drawn.
  const sections = data.runs.map(run => addSection(main, run.title));
  data.runs.forEach((run, i) => addBenchmark(sections[i], run));
}

document.title = data.title + ' · Equipath';
add(document.body, 'h1', {textContent: data.title});
(data.runs ? showVerification : showRun)();
