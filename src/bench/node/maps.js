const size = Number(require("fs").readFileSync(0, "utf8"));
let total = 0;
for (let round = 0; round < size; round++) {
  const range = [];
  for (let n = 0; n < 20; n++) range.push(n);
  total += range.map((n) => (n * round) % 7).reduce((sum, n) => sum + n, 0);
  for (const letter of "w" + round) if (letter >= "0" && letter <= "9") total += Number(letter);
}
console.log(total);
