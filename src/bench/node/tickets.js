const size = Number(require("fs").readFileSync(0, "utf8"));
const line = [];
let [head, served, ticket] = [0, 0, 0];
for (let i = 0; i < size; i++) {
  line.push(i);
  if (i % 5 === 0) continue;
  if (++ticket % 3 !== 0) served += line[head++] % 10;
}
console.log(`SCREEN^SHOW(${served},${line.length - head})`);
