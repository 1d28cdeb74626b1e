// The controls of the view. A frame is a point of the path or of a branch, or a mode.

// A contour shows an array of a frame. Of a vector it shows one component, or the length.
const CONTOURS = {
  displacement: {array: 'displacement', of: Math.hypot},
  U1: {array: 'displacement', of: x => x},
  U2: {array: 'displacement', of: (x, y) => y},
  U3: {array: 'displacement', of: (x, y, z) => z},
  'von Mises stress': {array: 'von_mises'},
  'largest principal stress': {array: 'principal_stress', of: largest => largest},
  'least principal stress': {array: 'principal_stress', of: (largest, middle, last) => last},
  'plastic strain': {array: 'equivalent_plastic_strain'},
  potential: {array: 'EPOT'},
  'electric field': {array: 'EPOT_field', of: Math.hypot},
  'electric displacement': {array: 'EPOT_flux', of: Math.hypot},
};

function contourValues(frame, {array, of}) {
  const all = unpack(frame[array]);
  const reduced = (_, i) => of(all[3 * i], all[3 * i + 1], all[3 * i + 2]);
  return of ? new Float32Array(all.length / 3).map(reduced) : all;
}

const curveOf = frame => data.branches[frame.branch - 1] ?? data;
const nearestTo = (point, items) => least(items, item => Math.abs(item.point - point));

function describe(frame, row) {
  if (frame.factor)
    return `Buckling factor ${brief(frame.factor)}. The size of a mode is arbitrary.`;
  if (frame.imperfection) return 'The worst imperfection that was found.';
  const count = row.unstableModes;
  const stable = data.linearSteps.includes(row.step) ? 'linear, stability not checked' : 'stable';
  const stability = count ? `${count} unstable mode${count > 1 ? 's' : ''}` : stable;
  const critical = MARKS[curveOf(frame).critical.find(at => at.point === row.point)?.kind];
  const place = `${frame.branch ? `Branch ${frame.branch}, point` : 'Point'} ${frame.point}`;
  return `${place}: load factor ${brief(row.load)}, ${critical?.name ?? stability}.`;
}

function modeTitle({name, point, factor, imperfection}) {
  if (imperfection) return 'worst imperfection';
  return factor ? `${name}: ${brief(factor)}` : `${name} at point ${point}`;
}

// Adds the view with its controls, and returns the functions that move it. It tells onMove its row.
function addShape(main, hasPath, onMove) {
  const {frames, studyFrames} = data.shape;
  const ofBranches = studyFrames.filter(frame => frame.branch);
  const worst = studyFrames.filter(frame => frame.imperfection);
  const modes = [...data.shape.modes, ...worst.map(at => ({...at, displacement: at.imperfection}))];
  const beforeModes = hasPath || !modes.length ? ['displacement'] : [];
  const last = frames.at(-1);
  const isOffered = ({array}) => last[array] && (hasPath || array === 'displacement');
  const offered = Object.keys(CONTOURS).filter(name => isOffered(CONTOURS[name]));

  const section = addSection(main, 'Shape');
  const shown = addChoice(section, 'Show', [...beforeModes, ...modes.map(modeTitle)]);
  const usualContour = hasPath && last.von_mises?.unit ? 'von Mises stress' : 'displacement';
  const contour = addChoice(section, 'Contour', ['none', ...offered], usualContour);
  const scale = add(addLabel(section, 'Magnified'), 'input', {type: 'number', step: 'any'});
  const outline = addSwitch(section, 'Undeformed', true);
  const marks = addSwitch(section, 'Loads, supports', true);
  const playing = addSwitch(section, 'Animate', false);
  addButton(section, 'Reset', reset);
  const view = new ShapeView(add(section, 'canvas', {className: 'shape'}), data.shape, showProbe);
  const slider = add(section, 'input', {type: 'range', ariaLabel: 'Point of the path'});
  Object.assign(slider, {max: frames.length - 1, value: frames.length - 1, hidden: !hasPath});
  const dragging = view.isPlane ? 'Drag to pan' : 'Drag to turn, shift-drag to pan';
  const hint = dragging + ', scroll to zoom, and point for a value.';
  const caption = add(section, 'p', {id: 'caption'});
  const probe = add(section, 'p', {id: 'probe', textContent: hint});

  const mode = () => modes[shown.selectedIndex - beforeModes.length];
  let wasMode = Boolean(mode());
  let onBranch, timer;

  function showProbe(vertex, values) {
    const value = values ? `: ${contour.value} = ${Number(values[vertex]?.toPrecision(4))}` : '';
    probe.textContent = vertex < 0 ? hint : `Node ${view.mesh.names[vertex]}${value}`;
  }

  // A mode is drawn at 6 % of the size of the mesh, and a path at no less than 5 %.
  function magnify() {
    const units = [...frames, ...ofBranches].map(frame => frame.displacement.unit);
    const largestInt16 = 32767;
    const largestMotion = largestInt16 * Math.max(...units);
    const ofPath = Math.max(1, (0.05 * view.mesh.size) / (largestMotion || Infinity));
    scale.value = Number((mode() ? 0.06 * view.mesh.size : ofPath).toPrecision(1));
  }

  function update(phase = 1) {
    const frame = mode() ?? onBranch ?? frames[slider.value];
    const row = nearestTo(frame.point, curveOf(frame).rows);
    // A mode has no stress, so it shows its motion instead.
    const lacksContour = contour.value !== 'none' && !frame[CONTOURS[contour.value].array];
    if (lacksContour) contour.value = 'displacement';
    const values = CONTOURS[contour.value] && contourValues(frame, CONTOURS[contour.value]);
    const switches = {hasOutline: outline.checked, hasMarks: marks.checked};
    const motion = unpack(frame.displacement);
    view.show({motion, scale: phase * scale.value, values, ...switches});
    caption.textContent = describe(frame, row);
    onMove(row);
  }

  // The view is fitted to about ten frames of the path, and ten of the branches.
  function reset() {
    magnify();
    const some = all => all.filter((_, i) => i % Math.ceil(all.length / 9) === 0 || !all[i + 1]);
    const fitted = mode() ? [mode()] : [frames, ofBranches].flatMap(some);
    const motions = fitted.map(frame => unpack(frame.displacement));
    view.fit(motions, Number(scale.value));
    update();
  }

  function choose(index) {
    shown.selectedIndex = index;
    if (wasMode !== Boolean(mode())) magnify();
    wasMode = Boolean(mode());
    update();
  }

  function moveTo({point, branch = 0}) {
    const own = branch ? ofBranches.filter(frame => frame.branch === branch) : frames;
    onBranch = branch ? nearestTo(point, own) : undefined;
    if (!branch) slider.value = frames.indexOf(nearestTo(point, frames));
    choose(0);
  }

  function showBucklingMode(index) {
    const wanted = modes.filter(one => one.factor)[index];
    if (wanted) choose(beforeModes.length + modes.indexOf(wanted));
  }

  // A mode swings to and fro, and a path is played in about four seconds.
  function play() {
    clearTimeout(timer);
    if (playing.checked) {
      if (!mode()) slider.value = (Number(slider.value) + 1) % frames.length;
      timer = setTimeout(play, mode() ? 30 : Math.min(500, 4000 / frames.length));
    }
    update(playing.checked && mode() ? Math.cos(performance.now() / 300) : 1);
  }

  shown.onchange = () => choose(shown.selectedIndex);
  contour.onchange = scale.oninput = outline.onchange = marks.onchange = () => update();
  slider.oninput = () => moveTo({point: frames[slider.value].point});
  playing.onchange = play;
  reset();
  return {moveTo, showBucklingMode};
}
