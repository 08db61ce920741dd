const size = Number(require("fs").readFileSync(0, "utf8"));
let total = 0;
for (let term = 0, sign = 4; term < size; term++, sign = -sign) total += sign / (term * 2 + 1);
console.log(Math.floor(total * 1e9));
