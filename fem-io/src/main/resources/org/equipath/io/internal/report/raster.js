'use strict';
// Draws into pixels with a depth buffer. It needs no graphics card, and knows the vertex under each pixel.
class Raster {
  constructor(width, height) {
    Object.assign(this, {width, height, image: new ImageData(width, height), depth: new Float32Array(width * height), vertex: new Int32Array(width * height)});
    this.pixels = new Uint32Array(this.image.data.buffer);
  }

  // Points are x, y and the nearness to the eye, in pixels. A level from 0 to 1 picks the colour of each.
  begin(points, levels, palette) {
    Object.assign(this, {points, levels, palette});
    this.pixels.fill(0xffffffff);
    this.depth.fill(-Infinity);
    this.vertex.fill(-1);
  }

  colour(level) {
    return this.palette[Math.min(this.palette.length - 1, Math.max(0, level * this.palette.length | 0))];
  }

  triangle(a, b, c) {
    const {points: p, levels, width, depth} = this;
    const x = p[3 * a], y = p[3 * a + 1], z = p[3 * a + 2];
    const ux = p[3 * b] - x, uy = p[3 * b + 1] - y, uz = p[3 * b + 2] - z, vx = p[3 * c] - x, vy = p[3 * c + 1] - y, vz = p[3 * c + 2] - z;
    const left = Math.max(0, Math.ceil(x + Math.min(0, ux, vx))), right = Math.min(width - 1, Math.floor(x + Math.max(0, ux, vx)));
    const top = Math.max(0, Math.ceil(y + Math.min(0, uy, vy))), bottom = Math.min(this.height - 1, Math.floor(y + Math.max(0, uy, vy)));
    const area = ux * vy - uy * vx;
    if (left > right || top > bottom || area === 0) {
      return;
    }
    const nx = uy * vz - uz * vy, ny = uz * vx - ux * vz;
    const light = 256 * (0.62 + 0.38 * Math.abs(0.85 * area - 0.3 * nx - 0.43 * ny) / Math.sqrt(nx * nx + ny * ny + area * area)) | 0;
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const s = ((column - x) * vy - (row - y) * vx) / area, t = ((row - y) * ux - (column - x) * uy) / area, r = 1 - s - t;
        const pixel = row * width + column, near = z + s * uz + t * vz;
        if (s > -1e-6 && t > -1e-6 && r > -1e-6 && near > depth[pixel]) {
          const colour = this.colour(r * levels[a] + s * levels[b] + t * levels[c]);
          depth[pixel] = near;
          this.pixels[pixel] = 0xff000000 | ((colour & 0xff00ff) * light >>> 8 & 0xff00ff) | ((colour & 0xff00) * light >>> 8 & 0xff00);
          this.vertex[pixel] = r > s && r > t ? a : s > t ? b : c;
        }
      }
    }
  }

  // With a colour, the line only marks what is there. Without one, it is a member of the structure.
  line(p, a, b, thickness, lift, colour) {
    const x = p[3 * a] - thickness / 2 + 1, y = p[3 * a + 1] - thickness / 2 + 1, z = p[3 * a + 2] + lift;
    const dx = p[3 * b] - p[3 * a], dy = p[3 * b + 1] - p[3 * a + 1], dz = p[3 * b + 2] - p[3 * a + 2];
    if (Math.max(x, x + dx) < 0 || Math.max(y, y + dy) < 0 || Math.min(x, x + dx) > this.width || Math.min(y, y + dy) > this.height) {
      return;
    }
    const steps = Math.min(20000, Math.ceil(Math.max(Math.abs(dx), Math.abs(dy), 1)));
    for (let k = 0; k <= steps; k++) {
      const t = k / steps;
      for (let dot = 0; dot < thickness * thickness; dot++) {
        const column = Math.floor(x + t * dx) + dot % thickness, row = Math.floor(y + t * dy) + (dot / thickness | 0), pixel = row * this.width + column;
        if (column >= 0 && column < this.width && z + t * dz >= this.depth[pixel]) {
          this.pixels[pixel] = colour ?? this.colour((1 - t) * this.levels[a] + t * this.levels[b]);
          if (!colour) {
            this.depth[pixel] = z + t * dz;
            this.vertex[pixel] = t < 0.5 ? a : b;
          }
        }
      }
    }
  }
}
