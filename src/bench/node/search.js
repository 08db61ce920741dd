function finding(items, wanted, bottom, top) {
  if (bottom >= top) return bottom;
  const middle = Math.floor((bottom + top) / 2);
  return items[middle] < wanted ? finding(items, wanted, middle + 1, top) : finding(items, wanted, bottom, middle);
}
const size = Number(require("fs").readFileSync(0, "utf8"));
const evens = [];
let total = 0;
for (let spot = 0; spot < size; spot++) {
  evens.push(spot * 2);
  total += finding(evens, spot, 0, spot);
}
console.log(total);
