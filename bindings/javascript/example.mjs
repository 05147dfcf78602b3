// Triangulates, edits and locates through the C interface. The argument is delhier.wasm; see
// docs/platforms.md.
import { readFile } from "node:fs/promises";

const { instance } = await WebAssembly.instantiate(await readFile(process.argv[2]));
const c = instance.exports;

// A page of the module's memory that is ours, for arguments and results. Views of the memory end
// when it grows, which any call may make it do, so each is made anew.
const page = c.memory.grow(1) * 65536;
const [result, points] = [page, page + 64];
const words = () => new Uint32Array(c.memory.buffer, result, 16);

function check(status) {
  if (status === 0) return;
  const start = c.delhier_status_text(status);
  const text = new Uint8Array(c.memory.buffer, start);
  throw new Error(new TextDecoder().decode(text.subarray(0, text.indexOf(0))));
}

check(c.delhier_create_f64(0, result));
const mesh = words()[0];
new Float64Array(c.memory.buffer, points).set([0, 0, 4, 0, 4, 3, 0, 3, 1, 1]);
check(c.delhier_insert_many_f64(mesh, points, points + 8, 16, 5, 0));
console.log(`${c.delhier_triangle_count(mesh)} triangles`);

check(c.delhier_insert_f64(mesh, 3, 2, 0, 0));
check(c.delhier_remove(mesh, 4));
console.log(`after an insertion and a removal: ${c.delhier_triangle_count(mesh)} triangles`);

const [OUTSIDE, ON_VERTEX] = [0, 3];
for (const [x, y] of [[3, 2], [9, 9]]) {
  check(c.delhier_locate_f64(mesh, x, y, result));
  const [kind, , vertex] = words();
  const places = { [OUTSIDE]: "outside", [ON_VERTEX]: `at the vertex ${vertex}` };
  console.log(`(${x}, ${y}) is ${places[kind] ?? "inside"}`);
}

try {
  check(c.delhier_remove(mesh, 4));
} catch (error) {
  console.log(`refused: ${error.message}`);
}
c.delhier_destroy(mesh);
