const size = Number(require("fs").readFileSync(0, "utf8"));
const stack = [..."<".repeat(size)];
let mirror = "", pairs = 0;
for (const mark of "(()[])".repeat(size)) {
  mirror = mark + mirror;
  if (mark === "(" || mark === "[") stack.push(mark);
  else if (stack.pop() === "(") pairs++;
}
console.log(pairs);
