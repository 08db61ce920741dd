const size = Number(require("fs").readFileSync(0, "utf8"));
const marks = [];
let found = 0;
for (let i = 0; i < size; i++) marks.push(true);
for (let i = 2; i < size; i++) {
  if (!marks[i]) continue;
  found++;
  for (let at = i + i; at < size; at += i) marks[at] = false;
}
console.log(`SCREEN^SHOW(${found})`);
