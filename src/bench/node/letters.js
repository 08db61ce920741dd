const size = Number(require("fs").readFileSync(0, "utf8"));
const text = [];
let changed = 0;
for (let i = 0; i < size; i++) text.push("abcdefg"[i % 7]);
for (let i = 0; i < text.length; i++) {
  if (text[i] === "c") {
    text[i] = "X";
    changed++;
  }
}
console.log(`SCREEN^SHOW(${changed},"${text.slice(0, 9).join("")}")`);
