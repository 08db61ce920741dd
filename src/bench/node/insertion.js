const size = Number(require("fs").readFileSync(0, "utf8"));
const list = [];
for (let count = 0, seed = 1; count < size; count++) list.push((seed = (seed * 75) % 65537));
let swaps = 0;
for (let outer = 1; outer < size; outer++) {
  const item = list[outer];
  let inner = outer;
  for (; inner > 0 && list[inner - 1] > item; inner--, swaps++) list[inner] = list[inner - 1];
  list[inner] = item;
}
console.log(swaps);
