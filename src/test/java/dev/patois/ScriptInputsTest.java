package dev.patois;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptInputsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          betty    | abs(cost) * rate                                                    | cost,rate
          betty    | Cost + COST + vat(cost)                                             | Cost,vat
          betty    | t = n * 2; return t + k;                                            | n,k
          betty    | t += 1; u[0] = 2; v++;                                              | t,u,v
          betty    | if (a) { r = 1; } return r;                                         | a,r
          betty    | if (a) { r = 1; } else { r = 2; } return r;                         | a
          betty    | if (a) { return 0; } else { r = 2; } return r;                      | a
          betty    | switch (a) { case 1: r = 1; break; default: r = 2; } return r;      | a
          betty    | switch (a) { case 1: break; default: r = 2; } return r;             | a,r
          betty    | while (a) { r = 1; } return r;                                      | a,r
          betty    | while (true) { r = 1; break; } return r;                            | ''
          betty    | do { if (a) { continue; } r = 1; } while (r);                       | a,r
          betty    | for (i = 0; i < n; i++) { print(i); }                               | n
          betty    | foreach (x in xs) { print(x); }                                     | xs
          betty    | func f(x) { return g(x) + k; } func g(y) { return f(y); } return f(1) + x; | k,x
          betty    | global k; func f() { return k; } k = 2; return f();                 | ''
          betty    | global k; func init() { k = 1; } func main() { init(); return k; }  | ''
          betty    | func g() { return x; } func f(x) { return g(); } return f(1);       | x
          betty    | func unused(x) { return x * rate; } return 1;                       | rate
          betty    | f = func(x) { return func(y) { return x + y + z; }; }; return f;    | z
          rockstar | my price times the Tax                                              | my price,the Tax
          rockstar | Put Age into X\\nSay it plus Y                                      | Age,Y
          rockstar | Listen to X\\nSay X                                                 | ''
          rockstar | Double takes X giving X times K\\nSay Double taking N               | N,K
          blizzard | width * height                                                      | width,height
          blizzard | int a = b; WRITELN(a, twice(c));                                    | b,twice,c
          piklib   | TREE$1^PLAY([$2+Step]);THIS^HIDE();                                 | Step
          piklib   | [Cost*Rate]                                                         | Cost,Rate
          piklib   | @INT("N",2);Total^ADD([N*Step]);                                    | Total,Step
          """)
  void aScriptNamesWhatItMayReadBeforeSetting(String dialect, String text, String inputs) {
    Script script = Patois.dialect(dialect).compile(text.replace("\\n", "\n"));
    assertEquals(inputs, String.join(",", script.inputs()));
  }

  @Test
  void thousandsOfFunctionsThatCallEachOtherTwiceAreNoTrouble() {
    StringBuilder text = new StringBuilder("func f0() { return rate; }\n");
    for (int i = 1; i <= 3_000; i++) {
      text.append("func f%d() { return f%d() + f%2$d(); }\n".formatted(i, i - 1));
    }
    assertEquals(
        Set.of("rate"), Patois.dialect("betty").compile(text + "return f3000();").inputs());
  }
}
