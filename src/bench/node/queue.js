const size = Number(require("fs").readFileSync(0, "utf8"));
const waiting = [];
let total = 0;
for (let i = 0; i < size; i++) waiting.push(i % 1000);
for (let head = 0; head < waiting.length; head++) {
  const job = waiting[head];
  total += job;
  if (job % 2 === 1) waiting.push(Math.floor(job / 2));
}
console.log(total);
