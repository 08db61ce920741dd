const reaching = (grid, row, column) => grid[row][column];
const size = Number(require("fs").readFileSync(0, "utf8"));
const table = [];
let ways;
for (let row = 0; row < size; row++) {
  table.push([]);
  for (let column = 0; column < size; column++) {
    ways = row > 0 && column > 0 ? (reaching(table, row - 1, column) + reaching(table, row, column - 1)) % 1000003 : 1;
    table[row][column] = ways;
  }
}
console.log(ways);
