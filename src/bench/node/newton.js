const size = Number(require("fs").readFileSync(0, "utf8"));
function root(number) {
  let guess = number / 2;
  for (let round = 0; round < 12; round++) guess = (guess + number / guess) / 2;
  return guess;
}
let total = 0;
for (let spot = 0; spot < size; spot++) total += root(spot + 2);
console.log(Math.floor(total));
