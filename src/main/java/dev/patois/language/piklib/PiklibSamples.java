package dev.patois.language.piklib;

import dev.patois.language.Samples;
import dev.patois.language.piklib.library.PiklibLibrary;
import dev.patois.language.piklib.support.Template;
import dev.patois.semantics.Semantics;
import dev.patois.semantics.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/**
 * What the probe writes in Piklib. A call on the undeclared {@code O} shows a value to the host.
 */
final class PiklibSamples implements Samples {
  /** The variable of each type on which its methods are called. */
  private static final Map<String, String> RECEIVERS =
      Map.of("INTEGER", "<I>", "DOUBLE", "<D>", "STRING", "<S>", "BOOL", "<B>", "ARRAY", "<A>");

  @Override
  public List<String> values() {
    // CP1250 and Unicode put the two letters in opposite orders.
    return List.of("\"TRUE\"", "\"ą\"", "\"ś\"");
  }

  @Override
  public Map<String, Object> variables() {
    return Map.of("I", 7, "D", 2.5, "S", "Abc", "B", true, "A", List.of(1, 2.5, "x"));
  }

  @Override
  public List<String> shapes() {
    return List.of("<value>OP<value>");
  }

  @Override
  public String enclose(String operation) {
    return "[" + operation + "]";
  }

  @Override
  public List<Template> calls(Semantics semantics) {
    List<Template> calls = new ArrayList<>();
    calls.add(new Template("host calls", "O^P(<value>)"));
    calls.add(new Template("GET", "U^GET()"));
    PiklibLibrary.methods()
        .forEach((type, methods) -> methods.forEach(method -> add(calls, type, method)));
    // A module adds a method as a built-in named TYPE^METHOD.
    for (String name : new TreeSet<>(semantics.builtinNames())) {
      String[] parts = name.split("\\^");
      if (parts.length == 2) {
        add(calls, parts[0], Signature.of(parts[1], "", "arguments..."));
      }
    }
    return calls;
  }

  private static void add(List<Template> calls, String type, Signature method) {
    String receiver = RECEIVERS.get(type);
    if (receiver != null && !method.name().equals("RANDOM")) {
      for (List<String> arguments : Samples.argumentsFor(method)) {
        String text = new PiklibPhrases().call(receiver, method.name(), arguments);
        calls.add(new Template(type + "^" + method.name(), text));
      }
    }
  }

  @Override
  public List<Template> statements() {
    List<Template> statements = new ArrayList<>();
    statements.add(new Template("host calls", "O^P(<value>);"));
    for (String type : List.of("INT", "DOUBLE", "STRING", "BOOL")) {
      statements.add(new Template("@" + type, "@" + type + "(<X>,<value>);O^P(<X>);"));
    }
    for (String test : List.of("_", "!_", "<", ">", "<_", ">_")) {
      statements.add(new Template("@IF", "@IF(<value>,\"" + test + "\",<value>,{O^P(1);},{});"));
    }
    statements.addAll(
        List.of(
            new Template("@IF", "@IF(\"<number>'<number>\",{<statement>},{<statement>});"),
            new Template("@LOOP", "@LOOP({O^P(_I_);},<number>,<number>,1);"),
            new Template("@LOOP", "@LOOP({<statement>},0,<number>,1);"),
            new Template("@FOR", "@FOR(<K>,{O^P(<K>);},<number>,<number>,1);"),
            new Template("@WHILE", "@WHILE(<I>,\">\",<number>,{<I>^DEC();});O^P(<I>);"),
            new Template("@ONEBREAK", "@LOOP({O^P(_I_);@ONEBREAK();O^P(7);},0,<number>,1);"),
            new Template("a failed statement", "<I>^NONE();O^P(7);"),
            new Template("ARRAY^ADDAT", "<A>^ADDAT(0,<value>);O^P(<A>^GET(0));")));
    return statements;
  }

  @Override
  public List<Template> files() {
    String start = "\nOBJECT=__INIT__\n__INIT__:TYPE=BEHAVIOUR\n__INIT__:CODE=";
    String shows = "OBJECT=F\nF:TYPE=BEHAVIOUR\nF:CODE={O^P($1,$2);}" + start;
    String watched = "OBJECT=N\nN:TYPE=INTEGER\nN:VALUE=1\nN:%s={O^P(N);}" + start;
    return List.of(
        new Template("BEHAVIOUR^RUN", shows + "{F^RUN(<value>,<number>);}"),
        new Template("BEHAVIOUR^RUNLOOPED", shows + "{F^RUNLOOPED(<number>,<number>,1,7);}"),
        new Template("ONCHANGED", watched.formatted("ONCHANGED") + "{N^SET(<value>);}"),
        new Template(
            "ONBRUTALCHANGED", watched.formatted("ONBRUTALCHANGED") + "{N^SET(<value>);}"));
  }
}
