'use strict';
const data = JSON.parse(document.getElementById('data').textContent);

function add(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

function addSection(parent, title) {
  const section = add(parent, 'section');
  add(section, 'h2', {textContent: title});
  return section;
}

function addChoice(parent, label, options, value) {
  const select = add(add(parent, 'label', {textContent: label + ' '}), 'select');
  options.forEach(([optionValue, textContent]) => add(select, 'option', {value: optionValue, textContent}));
  return Object.assign(select, {value});
}

function addTable(parent, header, rows) {
  const table = add(parent, 'table');
  return [header, ...rows].map((cells, i) => {
    const row = add(table, 'tr', {className: cells.includes('MISS') ? 'miss' : ''});
    cells.forEach(textContent => add(row, i ? 'td' : 'th', {textContent}));
    return row;
  }).slice(1);
}

function addCurve(main, onPick) {
  const section = addSection(main, 'Equilibrium path');
  const columns = [[LOAD, 'load factor'], ...data.monitors.map((name, i) => [FIRST_MONITOR + i, name]), [POINT, 'point']];
  const travel = column => data.rows.reduce((most, row) => Math.max(most, Math.abs(row[column])), 0);
  const moving = columns.filter(([, name]) => name.startsWith('U'));
  const farthest = Math.max(...moving.map(([column]) => travel(column)));
  const x = addChoice(section, 'Across', columns, moving.find(([column]) => travel(column) >= farthest / 2)[0]), y = addChoice(section, 'Up', columns, LOAD);
  const chart = newChart(add(section, 'div', {className: 'chart', id: 'curve'}));
  let current = data.rows[0];
  const cursor = () => ({id: 'cursor', type: 'scatter', silent: true, symbolSize: 16, z: 9, itemStyle: {color: 'transparent', borderColor: COLOURS[1], borderWidth: 2, opacity: 1}, data: [[current[x.value], current[y.value]]]});
  x.onchange = y.onchange = () => {
    const series = pathSeries(data.rows, data.critical, x.value, y.value, COLOURS[0], ['stable', 'unstable', 'jump'], data.jumps);
    chart.setOption(chartOptions(x.selectedOptions[0].text, y.selectedOptions[0].text, [...series, cursor()]), true);
  };
  x.onchange();
  chart.getZr().on('click', event => {
    const distance = row => Math.hypot(...chart.convertToPixel('grid', [row[x.value], row[y.value]]).map((p, k) => p - [event.offsetX, event.offsetY][k]));
    if (chart.containPixel('grid', [event.offsetX, event.offsetY])) {
      onPick(data.rows.reduce((best, row) => distance(row) < distance(best) ? row : best)[POINT]);
    }
  });
  return row => {
    current = row;
    chart.setOption({series: [cursor()]});
  };
}

// Returns the function that moves the shape to a point of the path.
function addShape(main, onMove) {
  const {frames, modes, thinned} = data.shape;
  const section = addSection(main, 'Shape');
  const shown = addChoice(section, 'Show', [[-1, 'displacement'], ...modes.map((mode, i) => [i, `${mode.name} at point ${mode.point}`])], frames.length === 1 && modes.length ? 0 : -1);
  const scale = add(add(section, 'label', {textContent: 'Magnified '}), 'input', {type: 'number', step: 'any', min: 0});
  const view = new ShapeView(add(section, 'canvas', {className: 'shape'}), data.shape);
  const slider = add(section, 'input', {type: 'range', min: 0, max: frames.length - 1, value: frames.length - 1, ariaLabel: 'Point of the path'});
  const caption = add(section, 'p', {id: 'caption'});
  const largest = 32767 * Math.max(...frames.map(frame => frame.unit));
  scale.value = largest > 0 && largest < 0.05 * view.size ? Number((0.1 * view.size / largest).toPrecision(1)) : 1;
  const range = frames.filter((_, i) => i % Math.ceil(frames.length / 8) === 0 || i === frames.length - 1).map(unpack);
  const update = () => {
    const mode = modes[shown.value], frame = mode ?? frames[slider.value];
    const row = data.rows.find(candidate => candidate[POINT] === frame.point);
    view.show(unpack(frame), mode ? 0.06 * view.size : Number(scale.value), mode ? [] : range);
    const stability = row[UNSTABLE] ? `${row[UNSTABLE]} unstable mode${row[UNSTABLE] > 1 ? 's' : ''}` : 'stable';
    caption.textContent = `Point ${frame.point}: load factor ${brief(row[LOAD])}, ${stability}.` + (view.plane ? '' : ' Drag to turn.') + (thinned ? ' The mesh is thinned.' : '');
    onMove(row);
  };
  shown.onchange = scale.oninput = update;
  slider.oninput = () => {
    shown.value = -1;
    update();
  };
  update();
  return point => {
    slider.value = frames.reduce((best, frame, i) => Math.abs(frame.point - point) < Math.abs(frames[best].point - point) ? i : best, 0);
    slider.oninput();
  };
}

function showRun() {
  add(document.body, 'p', {textContent: data.summary});
  data.warnings.forEach(text => add(document.body, 'p', {className: 'warning', textContent: 'Warning: ' + text}));
  const main = add(document.body, 'main');
  const moveTo = addShape(main, addCurve(main, point => moveTo(point)));
  const found = addSection(main, 'Critical points');
  if (data.buckling.length) {
    add(found, 'p', {textContent: 'Buckling factors: ' + data.buckling.map(brief).join(', ')});
  }
  if (data.critical.length) {
    const cells = data.critical.map(at => [at.point, at.kind === 'LIMIT' ? 'limit point' : 'bifurcation', brief(at.load), at.multiplicity]);
    addTable(found, ['point', 'kind', 'load factor', 'multiplicity'], cells).forEach((row, i) => row.onclick = () => moveTo(cells[i][0]));
  } else {
    add(found, 'p', {textContent: 'None was located on the path.'});
  }
  if (data.jumps.length) {
    add(found, 'h2', {textContent: 'Jumps'});
    const cells = data.jumps.map(jump => [jump.point, brief(jump.load)]);
    addTable(found, ['lands on point', 'load factor'], cells).forEach((row, i) => row.onclick = () => moveTo(cells[i][0]));
  }
  const effort = newChart(add(addSection(main, 'Effort'), 'div', {className: 'chart low'}));
  effort.setOption(chartOptions('point', 'iterations', [{type: 'bar', barMaxWidth: 12, color: COLOURS[0], data: data.rows.map(row => [row[POINT], row[ITERATIONS]])}]));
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
