'use strict';
const data = JSON.parse(document.getElementById('data').textContent);

function addCurve(main, onPick) {
  const section = addSection(main, 'Equilibrium path');
  const curves = [{number: 0, rows: data.rows}, ...data.branches];
  const columns = [[LOAD, 'load factor'], ...data.monitors.map((name, i) => [FIRST_MONITOR + i, name]), [POINT, 'point']];
  const travel = column => curves.flatMap(curve => curve.rows).reduce((most, row) => Math.max(most, Math.abs(row[column])), 0);
  const moving = columns.filter(([, name]) => name.startsWith('U'));
  const farthest = Math.max(...moving.map(([column]) => travel(column)));
  const named = name => FIRST_MONITOR + data.monitors.indexOf(name);
  const [across, up] = data.driven.length === 2 ? data.driven.map(named) : [moving.find(([column]) => travel(column) >= farthest / 2)?.[0] ?? POINT, LOAD];
  const x = addChoice(section, 'Across', columns, across), y = addChoice(section, 'Up', columns, up);
  addButton(section, 'Save data', () => saveCsv('curve.csv', [...[x, y].map(choice => choice.selectedOptions[0].text), 'branch'], curves.flatMap(curve => curve.rows.map(row => [row[x.value], row[y.value], curve.number]))));
  const chart = newChart(add(section, 'div', {className: 'chart', id: 'curve'}));
  let current = data.rows[0];
  const cursor = () => ({id: 'cursor', type: 'scatter', silent: true, symbolSize: 16, z: 9, itemStyle: {color: 'transparent', borderColor: COLOURS[1], borderWidth: 2, opacity: 1}, data: [[current[x.value], current[y.value]]]});
  x.onchange = y.onchange = () => {
    const series = pathSeries(data.rows, data.critical, x.value, y.value, COLOURS[0], [data.linear.length ? 'path' : 'stable', 'unstable', 'jump'], data.jumps);
    data.branches.forEach(branch => series.push(...pathSeries(branch.rows, branch.critical, x.value, y.value, COLOURS[2], ['stable branch', 'unstable branch'])));
    const options = chartOptions(x.selectedOptions[0].text, y.selectedOptions[0].text, [...series, cursor()]);
    // A push is drawn upward and to the right, as a test is.
    [[x, options.xAxis], [y, options.yAxis]].forEach(([choice, scale]) => scale.inverse = data.driven.length === 2 && data.rows.every(row => row[choice.value] <= 0));
    chart.setOption(options, true);
  };
  x.onchange();
  chart.getZr().on('click', event => {
    const distance = row => Math.hypot(...chart.convertToPixel('grid', [row[x.value], row[y.value]]).map((p, k) => p - [event.offsetX, event.offsetY][k]));
    if (chart.containPixel('grid', [event.offsetX, event.offsetY])) {
      const [, branch, point] = curves.flatMap(curve => curve.rows.map(row => [distance(row), curve.number, row[POINT]])).reduce((best, other) => other[0] < best[0] ? other : best);
      onPick(point, branch);
    }
  });
  return row => {
    current = row;
    chart.setOption({series: [cursor()]});
  };
}

function addSensitivity(main) {
  const {parameter, rows} = data.fold, section = addSection(main, 'Sensitivity to ' + parameter);
  const y = addChoice(section, 'Of', ['load factor', ...data.monitors].map(name => [name, name]), data.driven[1] ?? 'load factor');
  const chart = newChart(add(section, 'div', {className: 'chart', id: 'sensitivity'}));
  y.onchange = () => {
    const at = ([value, load, , monitors]) => [value, monitors[y.value] ?? load];
    const marks = [['limit', 'circle', '#1c2430'], ['bifurcation', 'diamond', '#d18b00'], ['cusp', 'triangle', COLOURS[1]], ['peak', 'rect', '#1c2430']]
      .map(([name, symbol, color]) => ({type: 'scatter', name, symbol, color, symbolSize: 8, z: 5, data: rows.filter(row => row[2] === name).map(at)}));
    // Past a cusp the line runs back, along the valley of the path. That part is dashed.
    const sense = Math.sign(rows[1]?.[0] - rows[0][0]), parts = [[], []];
    let isBack = false;
    rows.forEach((row, i) => {
      isBack &&= (row[0] - rows[i - 1][0]) * sense < 0;
      parts[Number(isBack)].push(at(row));
      if (row[2] === 'cusp') {
        parts[0].push([NaN, NaN]);
        parts[1].push([NaN, NaN], at(row));
        isBack = true;
      }
    });
    const lines = parts.map((points, k) => ({type: 'line', color: COLOURS[0], symbol: 'none', lineStyle: {type: k ? [4, 3] : 'solid'}, data: points}));
    const options = chartOptions(parameter, y.value, [...lines, ...marks.filter(mark => mark.data.length)]);
    options.yAxis.inverse = rows.every(row => at(row)[1] < 0);
    chart.setOption(options, true);
  };
  y.onchange();
}

function addFindings(main, title, header, cells, moveTo) {
  if (cells.length) {
    addTable(addSection(main, title), header, cells).forEach((row, i) => Object.assign(row, {className: 'link', onclick: () => moveTo(cells[i][0])}));
  }
}

function showRun() {
  const answers = add(document.body, 'div', {id: 'answers'});
  [...(data.done ? [] : [data.verdict]), ...data.answers].forEach((textContent, i) => add(answers, 'p', {textContent, className: i || data.done ? '' : 'miss'}));
  data.warnings.forEach(text => add(document.body, 'p', {className: 'warning', textContent: 'Warning: ' + text}));
  const main = add(document.body, 'main');
  if (data.fold?.rows.length) {
    addSensitivity(main);
  }
  const hasPath = data.rows.some((row, i) => i > 0 && row[STEP] === data.rows[i - 1][STEP]);
  const shape = addShape(main, hasPath, hasPath ? addCurve(main, (point, branch) => shape.moveTo(point, branch)) : () => {});
  addFindings(main, 'Branches', ['branch', 'parent', 'from load factor', 'end'],
    data.branches.map(branch => [branch.number, branch.parent, brief(branch.rows[0][LOAD]), branch.ending]), number => shape.moveTo(Infinity, number));
  addFindings(main, 'Buckling modes', ['mode', 'factor'], data.buckling.map((factor, i) => [i + 1, brief(factor)]), shape.showBucklingMode);
  addFindings(main, 'Critical points', ['point', 'kind', 'load factor', 'multiplicity'],
    data.critical.map(at => [at.point, at.kind === 'LIMIT' ? 'limit point' : 'bifurcation', brief(at.load), at.multiplicity]), shape.moveTo);
  addFindings(main, 'Jumps', ['lands on point', 'load factor'], data.jumps.map(jump => [jump.point, brief(jump.load)]), shape.moveTo);
  add(document.body, 'p', {textContent: (data.done ? data.verdict + ' ' : '') + data.work});
}

function showVerification() {
  const missed = data.runs.filter(run => !run.passes).length;
  add(document.body, 'p', {textContent: `${data.runs.length - missed} of ${data.runs.length} runs pass. Lines are Equipath, dashed where the structure is unstable. Circles are the reference.`});
  const main = add(document.body, 'main', {className: 'many'});
  const sections = data.runs.map(run => addSection(main, run.title));
  data.runs.forEach((run, index) => {
    const series = run.monitors.flatMap((name, i) => [
      {type: 'scatter', symbolSize: run.reference.length > 150 ? 3 : 6, itemStyle: {color: '#fff', borderColor: COLOURS[i], opacity: 0.7}, data: run.reference.map(row => [row[i + 1], row[0]])},
      ...pathSeries(run.rows, run.critical, FIRST_MONITOR + i, LOAD, COLOURS[i], [name, name]),
    ]);
    const options = chartOptions('displacement', 'load factor', series);
    // A stiff tail would flatten the part where the structure snaps.
    const peak = Math.max(0, ...run.rows.filter(row => row[UNSTABLE]).map(row => Math.abs(row[LOAD])));
    if (peak > 0 && run.rows.at(-1)[LOAD] > 4 * peak) {
      options.yAxis.max = Number((2 * peak).toPrecision(1));
    }
    newChart(add(sections[index], 'div', {className: 'chart'})).setOption(options);
    const details = add(sections[index], 'details', {open: !run.passes});
    add(details, 'summary', {className: run.passes ? '' : 'miss', textContent: `${run.passes ? 'Passes' : 'Misses'}. Reference: ${run.source}`});
    addTable(details, ['', 'computed', 'reference', 'origin', 'tolerance', 'verdict'], run.checks);
  });
}

document.title = data.title + ' · Equipath';
add(document.body, 'h1', {textContent: data.title});
(data.runs ? showVerification : showRun)();
