'use strict';
function decoded(Type, text) {
  const characters = atob(text), bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = characters.charCodeAt(i);
  }
  return new Type(bytes.buffer);
}

function unpack(packed) {
  return packed.numbers ??= new Float32Array(decoded(Int16Array, packed.values)).map(value => value * packed.unit);
}

// Returns the least and the largest of every stride-th value.
function bounds(values, first = 0, stride = 1) {
  let low = Infinity, high = -Infinity;
  for (let i = first; i < values.length; i += stride) {
    low = Math.min(low, values[i]);
    high = Math.max(high, values[i]);
  }
  return [low, high];
}

// Returns the triangles, the members, the edges of the faces, and their rims and folds.
function buildMesh(shape) {
  const vertices = decoded(Float32Array, shape.vertices), pieces = decoded(Int32Array, shape.pieces);
  const triangles = [], members = [], edges = [], rims = [], open = new Map(), count = vertices.length / 3;
  for (let at = 0; at < pieces.length; at += pieces[at] + 1) {
    const piece = pieces.subarray(at + 1, at + 1 + pieces[at]), n = piece.length;
    if (n === 2) {
      members.push(...piece);
      continue;
    }
    // A curved face has nodes between its corners. The corners are cut off first.
    const step = n > 4 ? 2 : 1, normal = normalOf(vertices, piece);
    for (let k = 0; k < n; k++) {
      const a = piece[k], b = piece[(k + 1) % n], key = Math.min(a, b) * count + Math.max(a, b), other = open.get(key);
      if (step === 2 && k % 2 === 0) {
        triangles.push(piece[(k + n - 1) % n], a, b);
      } else if (k >= 3 * step - 1) {
        triangles.push(piece[step - 1], piece[k - step], a);
      }
      if (other) {
        open.delete(key);
        if (Math.abs(other[0] * normal[0] + other[1] * normal[1] + other[2] * normal[2]) < 0.8) {
          rims.push(a, b);
        }
      } else {
        open.set(key, normal);
        edges.push(a, b);
      }
    }
  }
  open.forEach((_, key) => rims.push(Math.floor(key / count), key % count));
  const size = Math.hypot(...[0, 1, 2].map(axis => bounds(vertices, axis, 3)).map(([low, high]) => high - low)) || 1;
  return {vertices, triangles, members, edges, rims, size, names: shape.names.split('\n')};
}

// Newell's normal.
function normalOf(x, piece) {
  const normal = [0, 0, 0];
  for (let i = 0; i < piece.length; i++) {
    const p = 3 * piece[i], q = 3 * piece[(i + 1) % piece.length];
    for (let k = 0; k < 3; k++) {
      normal[k] += (x[p + (k + 1) % 3] - x[q + (k + 1) % 3]) * (x[p + (k + 2) % 3] + x[q + (k + 2) % 3]);
    }
  }
  const length = Math.hypot(...normal) || 1;
  return normal.map(value => value / length);
}
