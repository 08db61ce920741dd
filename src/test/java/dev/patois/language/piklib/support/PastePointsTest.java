package dev.patois.language.piklib.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.patois.Dialect;
import dev.patois.Patois;
import dev.patois.PatoisException;
import dev.patois.Run;
import dev.patois.TestGame;
import java.io.StringWriter;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Reading an argument gives what pasting it would. */
class PastePointsTest {
  /** Nothing fits in a comment, so with this in front the arguments are always pasted. */
  private static final String ALWAYS_PASTED = "@IF(FALSE,{!$1$2;});";

  private static final String[] WORDS = {
    "$1",
    "$2",
    "$3",
    "N$1",
    "$1$2",
    "-$1",
    "$1.5",
    "$1e",
    "1.5e",
    "1.5$2",
    "$1_X",
    "N",
    "7",
    "*$1",
    "*[$2]",
    "$1^GET()",
    "N^$2(1)",
    "S^ADD($1)",
    "\"$1\"",
    "\"a $2\"",
    "\"\"$1\"\"",
  };

  private static final String[] STATEMENTS = {
    "O^A(%s,%s);",
    "O^A([%s+%s]);",
    "O^A([%s-%s]);",
    "O^A([\"\"+%s*%s]);",
    "@IF(\"%s'%s\",\"{O^Y();}\",\"{O^N();}\");",
    "@IF(\"%s\",\"<\",\"%s\",\"{O^Y();}\");",
    "@IF(TRUE,\"{O^A(%s,[%s]);}\");",
    "@IF(%s,%s);",
    "@IF(1,%s,%s,{O^Y();});",
    "@INT(%s,%s);O^A(K,N,N3,N0);",
    "@LOOP(\"{O^A(%s);%s;}\",0,1,1);",
    "O^A(&%s %s);",
    "@IF(\"N>0&&%s||%s\",{O^Y();});",
  };

  private static final String[] ARGUMENTS = {
    "0",
    "3",
    "-3",
    "2.5",
    "-0.25",
    "0.0",
    "TRUE",
    "\"\"",
    "\"N\"",
    "\"n\"",
    "\"K\"",
    "\"B\"",
    "\"ADD\"",
    "\"GET\"",
    "\"007\"",
    "\"1.5e\"",
    "\"e\"",
    "\"_\"",
    "\"-4\"",
    "\"1e3\"",
    "\"3000000000\"",
    "\"a,b\"",
    "\"a-b\"",
    "SPACED",
    "\"[1+2]\"",
    "\"a?b\"",
    "\"a|b\"",
    "\"#\"",
    "\"$2\"",
    "\"<\"",
    "\"*N\"",
    "\"!x\"",
    "\"1.5e-3\"",
    "\"ż\"",
    "O^NULL()",
  };

  @Provide
  Arbitrary<String> statements() {
    return Arbitraries.of(STATEMENTS)
        .flatMap(
            shape ->
                Arbitraries.of(WORDS)
                    .list()
                    .ofSize(2)
                    .map(words -> shape.formatted(words.toArray())));
  }

  @Provide
  Arbitrary<String> arguments() {
    return Arbitraries.of(ARGUMENTS).list().ofSize(2).map(both -> String.join(",", both));
  }

  @Property(tries = 4_000, seed = "1814")
  void readingEqualsPasting(
      @ForAll("statements") String code,
      @ForAll("arguments") String arguments,
      @ForAll boolean isRex) {
    Dialect dialect = Patois.dialect(isRex ? "piklib-rex" : "piklib");
    assertEquals(
        outcome(dialect, code + ALWAYS_PASTED, arguments), outcome(dialect, code, arguments));
  }

  private static String outcome(Dialect dialect, String code, String arguments) {
    String file =
        TestGame.objects(
                "N INTEGER VALUE=5",
                "N3 INTEGER VALUE=33",
                "S STRING",
                "B BEHAVIOUR CODE={O^B();}",
                "__INIT__ BEHAVIOUR CODE={F^RUN(" + arguments + ");}",
                "SPACED STRING")
            + "SPACED:VALUE=\" a b\"\nOBJECT=F\nF:TYPE=BEHAVIOUR\nF:CODE={"
            + code
            + "}\n";
    StringWriter output = new StringWriter();
    try {
      dialect.compileProgram("test", file).run(Run.quiet().output(output));
      return output.toString();
    } catch (PatoisException failure) {
      return output + failure.diagnostics().get(0).kind().label();
    }
  }
}
