const size = Number(require("fs").readFileSync(0, "utf8"));
function safe(board, row, column) {
  for (let other = 0; other < row; other++) {
    const place = board[other];
    const gap = row - other;
    if (place === column || place + gap === column || place - gap === column) return false;
  }
  return true;
}
function solve(board, row) {
  if (row === size) return 1;
  let count = 0;
  for (let column = 0; column < size; column++) {
    if (safe(board, row, column)) {
      board[row] = column;
      count += solve(board, row + 1);
    }
  }
  return count;
}
console.log(solve([], 0));
