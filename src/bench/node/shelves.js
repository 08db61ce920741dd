const size = Number(require("fs").readFileSync(0, "utf8"));
const rows = new Map();
let total = 0;
for (let row = 1; row <= size; row++) {
  rows.set(`ROW_${row}`, []);
  for (let i = 0; i < size; i++) rows.get(`ROW_${row}`).push((row * i) % 11);
}
for (let row = 1; row <= size; row++) {
  for (let i = 0; i < size; i++) total += rows.get(`ROW_${row}`)[i];
}
console.log(`SCREEN^SHOW(${total})`);
