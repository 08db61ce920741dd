const size = Number(require("fs").readFileSync(0, "utf8"));
let text = "";
for (let i = 0; i < size; i++) text += "the quick brown fox ";
const counts = Array(26).fill(0);
let words = 0;
let hash = 0;
for (let round = 0; round < 10; round++) {
  for (const c of text) {
    if (c === " ") words++;
    else if (c >= "a" && c <= "z") {
      counts[c.charCodeAt(0) - 97]++;
      hash = (hash * 31 + c.charCodeAt(0)) % 1000003;
    }
  }
}
console.log(words + counts[14] + hash);
