'use strict';
// Each contour has a name, an array, and the component of three; -1 stands for their length.
const CONTOURS = [
  ['displacement', 'displacement', -1], ['U1', 'displacement', 0], ['U2', 'displacement', 1], ['U3', 'displacement', 2],
  ['von Mises stress', 'von_mises'], ['largest principal stress', 'principal_stress', 0], ['least principal stress', 'principal_stress', 2],
  ['plastic strain', 'equivalent_plastic_strain'],
  ['potential', 'EPOT'], ['electric field', 'EPOT_field', -1], ['electric displacement', 'EPOT_flux', -1],
];

function contourValues(frame, [, array, component]) {
  const all = frame[array] && unpack(frame[array]);
  return !all || component === undefined ? all
    : new Float32Array(all.length / 3).map((_, i) => component < 0 ? Math.hypot(all[3 * i], all[3 * i + 1], all[3 * i + 2]) : all[3 * i + component]);
}

function describe(frame, row) {
  if (frame.factor !== undefined) {
    return `Buckling factor ${brief(frame.factor)}. The size of a mode is arbitrary.`;
  }
  if (frame.imperfection) {
    return 'The worst imperfection that was found.';
  }
  const count = row[UNSTABLE];
  const stability = count ? `${count} unstable mode${count > 1 ? 's' : ''}` : data.linear.includes(row[STEP]) ? 'linear, stability not checked' : 'stable';
  const critical = (data.branches[frame.branch - 1] ?? data).critical.find(found => found.point === row[POINT]);
  return `${frame.branch ? `Branch ${frame.branch}, point` : 'Point'} ${frame.point}: load factor ${brief(row[LOAD])}, ${critical ? critical.kind === 'LIMIT' ? 'limit point' : 'bifurcation' : stability}.`;
}

// Adds the view with its controls, and returns the functions that move it.
function addShape(main, hasPath, onMove) {
  const {frames, modes} = data.shape, last = frames.at(-1);
  modes.push(...data.studyShapes.filter(frame => frame.imperfection).map(({imperfection}) => ({name: 'worst imperfection', point: 0, imperfection, displacement: imperfection})));
  const ofBranches = data.studyShapes.filter(frame => frame.branch);
  const section = addSection(main, 'Shape');
  const choices = [...(hasPath || !modes.length ? [[-1, 'displacement']] : []), ...modes.map((mode, i) => [i, mode.imperfection ? mode.name : mode.factor === undefined ? `${mode.name} at point ${mode.point}` : `${mode.name}: ${brief(mode.factor)}`])];
  const shown = addChoice(section, 'Show', choices, choices[0][0]);
  const offered = CONTOURS.map(([name], i) => [i, name]).filter(([i]) => last[CONTOURS[i][1]] && (hasPath || i < 4));
  const contour = addChoice(section, 'Contour', [[-1, 'none'], ...offered], hasPath && last.von_mises?.unit ? 4 : 0);
  const scale = add(add(section, 'label', {textContent: 'Magnified '}), 'input', {type: 'number', step: 'any'});
  const outline = addSwitch(section, 'Undeformed', true), marks = addSwitch(section, 'Loads, supports', true), playing = addSwitch(section, 'Animate', false);
  addButton(section, 'Reset', () => reset());
  let values, name, onBranch;
  const view = new ShapeView(add(section, 'canvas', {className: 'shape'}), data.shape, vertex => {
    probe.textContent = vertex < 0 ? hint : `Node ${view.mesh.names[vertex]}` + (values ? `: ${name} = ${Number(values[vertex].toPrecision(4))}` : '');
  });
  const slider = add(section, 'input', {type: 'range', min: 0, max: frames.length - 1, value: frames.length - 1, ariaLabel: 'Point of the path', hidden: !hasPath});
  const hint = (view.isPlane ? 'Drag to pan' : 'Drag to turn, shift-drag to pan') + ', scroll to zoom, and point for a value.';
  const caption = add(section, 'p', {id: 'caption'}), probe = add(section, 'p', {id: 'probe', textContent: hint});
  const largest = 32767 * Math.max(...[...frames, ...ofBranches].map(frame => frame.displacement.unit)), size = view.mesh.size;
  const usual = () => shown.value >= 0 ? 0.06 * size : largest > 0 && largest < 0.05 * size ? 0.05 * size / largest : 1;
  const update = (phase = 1) => {
    const frame = modes[shown.value] ?? onBranch ?? frames[slider.value];
    const row = (data.branches[frame.branch - 1] ?? data).rows.reduce((best, other) => Math.abs(other[POINT] - frame.point) < Math.abs(best[POINT] - frame.point) ? other : best);
    // A mode has no stress, so it shows its motion instead.
    contour.value = contour.value < 0 || frame[CONTOURS[contour.value][1]] ? contour.value : 0;
    const kind = CONTOURS[contour.value];
    [values, name] = kind ? [contourValues(frame, kind), kind[0]] : [];
    view.show({motion: unpack(frame.displacement), scale: phase * scale.value, values, range: values && bounds(values), hasOutline: outline.checked, hasMarks: marks.checked});
    caption.textContent = describe(frame, row);
    onMove(row);
  };
  const reset = () => {
    scale.value = Number(usual().toPrecision(1));
    const range = shown.value >= 0 ? [modes[shown.value]] : [frames, ofBranches].flatMap(all => all.filter((frame, i) => i % Math.ceil(all.length / 9) === 0 || frame === all.at(-1)));
    view.fit(range.map(frame => unpack(frame.displacement)), Number(scale.value));
    update();
  };
  let wasMode = shown.value >= 0, timer;
  shown.onchange = () => {
    if (wasMode !== shown.value >= 0) {
      wasMode = !wasMode;
      scale.value = Number(usual().toPrecision(1));
    }
    update();
  };
  contour.onchange = scale.oninput = outline.onchange = marks.onchange = () => update();
  slider.oninput = (_, frame) => {
    onBranch = frame;
    shown.value = choices[0][0];
    shown.onchange();
  };
  playing.onchange = () => {
    clearTimeout(timer);
    if (playing.checked) {
      slider.value = shown.value >= 0 ? slider.value : (Number(slider.value) + 1) % frames.length;
      timer = setTimeout(playing.onchange, shown.value >= 0 ? 30 : Math.min(500, 4000 / frames.length));
    }
    update(playing.checked && shown.value >= 0 ? Math.cos(performance.now() / 300) : 1);
  };
  reset();
  return {
    moveTo(point, branch = 0) {
      const all = branch ? ofBranches.filter(frame => frame.branch === branch) : frames;
      const nearest = all.reduce((best, frame) => Math.abs(frame.point - point) <= Math.abs(best.point - point) ? frame : best, all[0]);
      slider.value = branch ? slider.value : frames.indexOf(nearest);
      slider.oninput(null, branch ? nearest : undefined);
    },
    showBucklingMode(number) {
      const index = modes.indexOf(modes.filter(mode => mode.factor !== undefined)[number - 1]);
      shown.value = index < 0 ? shown.value : index;
      shown.onchange();
    },
  };
}
