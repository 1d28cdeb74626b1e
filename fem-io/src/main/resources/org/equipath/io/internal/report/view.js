'use strict';
const PALETTE = ['3b4cc0', '4a7fe0', '4fb0e6', '4fcfc0', '72d978', 'b5de4a', 'f0d93a', 'f7a832', 'ee6a2b', 'c9202b'];
const pixelOf = hex => (0xff000000 | parseInt(hex.slice(4) + hex.slice(2, 4) + hex.slice(0, 2), 16)) >>> 0;
const LEGEND_WIDTH = 96;

// Draws a moved mesh with a contour. Dragging turns or pans it, and the wheel zooms.
class ShapeView {
  constructor(canvas, shape, onProbe) {
    const mesh = buildMesh(shape);
    Object.assign(this, {canvas, shape, mesh, moved: new Float32Array(mesh.vertices.length), still: new Float32Array(mesh.vertices.length)});
    const flat = values => bounds(values, 2, 3).every(value => value === 0);
    this.isPlane = flat(mesh.vertices) && [shape.frames.at(-1), ...shape.modes, ...data.studyShapes].every(frame => flat(unpack(frame.displacement)));
    canvas.oncontextmenu = event => event.preventDefault();
    canvas.onpointerdown = event => {
      canvas.setPointerCapture(event.pointerId);
      this.pointer = [event.offsetX, event.offsetY];
    };
    canvas.onpointermove = event => event.buttons && this.pointer ? this.drag(event) : onProbe(this.vertexAt(event.offsetX, event.offsetY));
    canvas.onwheel = event => {
      event.preventDefault();
      const factor = Math.exp(-event.deltaY / 600), from = [event.offsetX - (canvas.clientWidth - LEGEND_WIDTH) / 2, event.offsetY - canvas.clientHeight / 2];
      this.pan = this.pan.map((shift, k) => from[k] + factor * (shift - from[k]));
      this.zoom *= factor;
      this.redraw();
    };
    new ResizeObserver(() => this.redraw()).observe(canvas);
  }

  drag(event) {
    const by = [event.offsetX - this.pointer[0], event.offsetY - this.pointer[1]];
    this.pointer = [event.offsetX, event.offsetY];
    if (this.isPlane || event.shiftKey || event.buttons > 1) {
      this.pan = this.pan.map((shift, k) => shift + by[k]);
    } else {
      this.turn += by[0] / 150;
      this.tilt += by[1] / 150;
    }
    this.redraw();
  }

  // Fits the view to some magnified motions, so that it holds still along the path.
  fit(motions, scale) {
    [this.turn, this.tilt] = this.isPlane ? [0, 0] : [-0.6, -1.05];
    Object.assign(this, {zoom: 1, pan: [0, 0], centre: [0, 0, 0]});
    const boxes = [[motions[0], 0], ...motions.map(motion => [motion, scale])].map(([motion, factor]) => {
      this.project(this.moved, motion, factor, 1, 0, 0);
      return [0, 1, 2].map(axis => bounds(this.moved, axis, 3));
    });
    const box = [0, 1, 2].map(axis => bounds(boxes.flatMap(one => one[axis]))), axes = this.axes();
    this.span = box.map(([low, high]) => high - low || this.mesh.size / 100);
    this.centre = [0, 1, 2].map(k => box.reduce((sum, [low, high], axis) => sum + (low + high) / 2 * axes[axis][k], 0));
  }

  // The scene has a motion, its scale, the values of a contour with their range, and switches.
  show(scene) {
    this.scene = scene;
    this.levels = scene.values ? scene.values.map(value => (value - scene.range[0]) / (scene.range[1] - scene.range[0] || 1)) : new Float32Array(this.mesh.names.length);
    this.redraw();
  }

  // A large mesh is drawn at twice the resolution only once it rests.
  redraw() {
    const isLarge = this.mesh.triangles.length > 30000;
    clearTimeout(this.sharpen);
    this.draw(isLarge ? 1 : 2);
    this.sharpen = isLarge && setTimeout(() => this.draw(2), 300);
  }

  // Returns the directions to the right, down, and toward the eye.
  axes() {
    const [c, s, ct, st] = [Math.cos(this.turn), Math.sin(this.turn), Math.cos(this.tilt), Math.sin(this.tilt)];
    return [[c, -s, 0], [-ct * s, -ct * c, st], [st * s, st * c, ct]];
  }

  project(points, motion, scale, zoom, left, top) {
    const x = this.mesh.vertices, [cx, cy, cz] = this.centre;
    this.axes().forEach(([a, b, c], axis) => {
      const shift = [left, top, 0][axis];
      for (let i = 0; i < x.length; i += 3) {
        points[i + axis] = shift + zoom * (a * (x[i] + scale * motion[i] - cx) + b * (x[i + 1] + scale * motion[i + 1] - cy) + c * (x[i + 2] + scale * motion[i + 2] - cz));
      }
    });
  }

  draw(density) {
    const {canvas, mesh, scene} = this, width = density * canvas.clientWidth, height = density * canvas.clientHeight;
    if (!scene || width <= density * LEGEND_WIDTH) {
      return;
    }
    const raster = this.raster = this.raster?.width === width && this.raster.height === height ? this.raster : new Raster(width, height);
    const room = width - density * LEGEND_WIDTH, zoom = 0.82 * this.zoom * Math.min(room / this.span[0], height / this.span[1]);
    const place = [zoom, room / 2 + density * this.pan[0], height / 2 + density * this.pan[1]];
    this.project(this.moved, scene.motion, scene.scale, ...place);
    this.project(this.still, scene.motion, 0, ...place);
    raster.begin(this.moved, this.levels, (scene.values ? PALETTE : ['5b95d6']).map(pixelOf));
    for (let k = 0; k < mesh.triangles.length; k += 3) {
      raster.triangle(mesh.triangles[k], mesh.triangles[k + 1], mesh.triangles[k + 2]);
    }
    const lines = (points, pairs, thickness, lift, colour) => {
      for (let k = 0; k < pairs.length; k += 2) {
        raster.line(points, pairs[k], pairs[k + 1], thickness, lift, colour);
      }
    };
    const isCoarse = zoom * mesh.size / Math.sqrt(mesh.edges.length) > 5 * density;
    lines(this.moved, isCoarse ? mesh.edges : [], 1, 2.5, pixelOf('44505f'));
    lines(this.moved, mesh.rims, density, 2.5, pixelOf('1c2430'));
    (scene.hasOutline ? [mesh.rims, mesh.members] : []).forEach(pairs => lines(this.still, pairs, density, -1, pixelOf('b4bcc8')));
    lines(this.moved, mesh.members, (mesh.members.length > 4000 ? 1 : 3) * density, 3);
    Object.assign(canvas, {width, height});
    const pen = canvas.getContext('2d');
    pen.putImageData(raster.image, 0, 0);
    pen.scale(density, density);
    pen.font = '12px system-ui, sans-serif';
    if (scene.hasMarks) {
      this.drawMarks(pen, density, zoom * mesh.size / 50);
    }
    this.drawAxes(pen);
    if (scene.values) {
      this.drawLegend(pen);
    }
  }

  // A support is a triangle along each direction that it holds, and a load is an arrow.
  drawMarks(pen, density, cover) {
    const {moved, raster} = this, {supports, loads} = this.shape;
    const each = (marks, action) => marks.forEach(([x, y, z, v]) => {
      if (!(raster.depth[Math.round(moved[3 * v + 1]) * raster.width + Math.round(moved[3 * v])] > moved[3 * v + 2] + cover)) {
        action([moved[3 * v] / density, moved[3 * v + 1] / density], [x, y, z]);
      }
    });
    const head = supports.length > 40 ? 5 : 10, largest = Math.max(...loads.map(load => Math.hypot(...load.slice(0, 3))));
    each(supports, (tip, held) => held.forEach((is, k) => is && this.arrow(pen, tip, held.map((_, i) => Number(i === k)), 0, head, '#2c7a4b')));
    each(loads, (tip, force) => this.arrow(pen, tip, force.map(f => f / largest), loads.length > 40 ? 16 : 36, loads.length > 40 ? 4 : 8, '#a3138f'));
  }

  arrow(pen, [x, y], vector, length, head, colour) {
    const [dx, dy] = this.axes().map(axis => axis.reduce((sum, a, k) => sum + a * vector[k], 0)), size = Math.hypot(dx, dy);
    if (size > 0.02) {
      const ux = head * dx / size, uy = head * dy / size;
      Object.assign(pen, {fillStyle: colour, strokeStyle: colour, lineWidth: head / 5});
      pen.stroke(new Path2D(`M${x} ${y}l${-length * dx} ${-length * dy}`));
      pen.fill(new Path2D(`M${x} ${y}l${-ux - uy / 2} ${-uy + ux / 2}l${uy} ${-ux}z`));
    }
  }

  drawAxes(pen) {
    const [right, down] = this.axes(), y = this.canvas.clientHeight - 36;
    Object.assign(pen, {fillStyle: '#4a5565', strokeStyle: '#4a5565', lineWidth: 1});
    [...(this.isPlane ? 'xy' : 'xyz')].forEach((name, k) => {
      pen.stroke(new Path2D(`M36 ${y}l${20 * right[k]} ${20 * down[k]}`));
      pen.fillText(name, 33 + 28 * right[k], y + 4 + 28 * down[k]);
    });
  }

  drawLegend(pen) {
    const left = this.canvas.clientWidth - LEGEND_WIDTH, [low, high] = this.scene.range, n = PALETTE.length;
    Object.assign(pen, {fillStyle: '#fff'}).fillRect(left - 4, 8, LEGEND_WIDTH + 4, 20 * n + 24);
    for (let k = 0; k <= n; k++) {
      Object.assign(pen, {fillStyle: '#' + (PALETTE[k] ?? 'fff')}).fillRect(left, 20 * (n - k), 16, 20);
      const value = low + (high - low) * k / n;
      Object.assign(pen, {fillStyle: '#1c2430'}).fillText(Math.abs(value) < 1e-3 && value || Math.abs(value) >= 1e6 ? value.toExponential(2) : Number(value.toPrecision(4)), left + 21, 24 + 20 * (n - k));
    }
  }

  // Looks a few pixels around, since a member is thin. Returns -1 where there is nothing.
  vertexAt(x, y) {
    const {raster} = this, density = raster.width / this.canvas.clientWidth;
    const found = [0, -2, 2, -4, 4].flatMap((dy, _, near) => near.map(dx => raster.vertex[Math.round(density * (y + dy)) * raster.width + Math.round(density * (x + dx))]));
    return found.find(vertex => vertex >= 0) ?? -1;
  }
}
