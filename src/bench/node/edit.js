const size = Number(require("fs").readFileSync(0, "utf8"));
const min = (a, b) => (a < b ? a : b);
let s = "";
let t = "";
for (let i = 0; i < size; i++) {
  s += String.fromCharCode(97 + ((i * 7) % 13));
  t += String.fromCharCode(97 + ((i * 5) % 11));
}
const table = [];
for (let i = 0; i <= size; i++) {
  const row = [];
  for (let j = 0; j <= size; j++) row.push(i + j);
  table.push(row);
}
for (let i = 1; i <= size; i++) {
  for (let j = 1; j <= size; j++) {
    const cost = s[i - 1] === t[j - 1] ? 0 : 1;
    table[i][j] = min(min(table[i - 1][j] + 1, table[i][j - 1] + 1), table[i - 1][j - 1] + cost);
  }
}
console.log(table[size][size]);
