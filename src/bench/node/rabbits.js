const size = Number(require("fs").readFileSync(0, "utf8"));
const pairs = (month) => (month < 2 ? month : pairs(month - 1) + pairs(month - 2));
console.log(`SCREEN^SHOW(${pairs(size)})`);
