package dev.patois.language.betty;

import dev.patois.ast.BinaryOp;
import dev.patois.language.Samples;
import dev.patois.semantics.Semantics;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What the probe writes in Betty. */
final class BettySamples implements Samples {
  @Override
  public List<String> values() {
    return List.of("'7'", "' '", "'٣'", "\" FALSE \"", "[\"a\", ['b']]", "func() {}()", "<f>");
  }

  @Override
  public Map<String, String> definitions() {
    return Map.of(
        "f", "<f> = func(p) { return p; };",
        "g", "<g> = func(p) { print(p); return p; };");
  }

  @Override
  public List<Template> calls(Semantics semantics) {
    List<Template> calls = new ArrayList<>(Samples.super.calls(semantics));
    calls.addAll(
        List.of(
            new Template("calls", "<g>(<value>)"),
            new Template("indexing", "<value>[<value>]"),
            new Template("lists", "[<value>, <value>]"),
            new Template("ranges", "[<value>..<value>]"),
            new Template("? :", "(<condition> ? <value> : <value>)"),
            new Template("if then else", "(if <condition> then <value> else <value>)"),
            new Template("switch expressions", "(<value> switch { <value> => 1, _ => 2 })")));
    return calls;
  }

  @Override
  public List<Template> statements() {
    List<Template> statements = new ArrayList<>();
    statements.add(new Template("println", "println(<value>);"));
    for (BinaryOp op : BinaryOp.ARITHMETIC) {
      String update = op.symbol() + "=";
      statements.add(
          new Template(update, "<x> = <value>; <x> " + update + " <value>; println(<x>);"));
    }
    statements.addAll(controlFlow());
    statements.addAll(variablesAndScope());
    return statements;
  }

  private static List<Template> controlFlow() {
    return List.of(
        new Template("if", "if (<condition>) { <statement> } else { <statement> }"),
        new Template("elif", "if (<condition>) print(1); elif (<condition>) print(2);"),
        new Template("dangling else", "if (<condition>) if (<condition>) print(1); else print(2);"),
        new Template("while", "<k> = 0; while (<k> < <number>) { <k>++; <statement> }"),
        new Template("do while", "<k> = 0; do { <k>++; <statement> } while (<k> < <number>);"),
        new Template("for", "for (<k> = <number>; <k> < <number>; <k>++) { <statement> }"),
        new Template("foreach", "foreach (<k> in <value>) print(<k>);"),
        new Template(
            "break", "foreach (<k> in [0..3]) { if (<k> == <number>) break; print(<k>); }"),
        new Template(
            "continue",
            "for (<k> = 0; <k> < 3; <k>++) { if (<k> == <number>) continue; print(<k>); }"),
        new Template(
            "switch",
            "switch (<value>) { case <value>: print(1); case 2: print(2); break; default: print(3); }"),
        new Template(
            "return in a loop",
            "func <h>() { foreach (<k> in [1, 2]) return <k>; return 0; } print(<h>());"),
        new Template(
            "recursion",
            "func <h>(p) { return p < 1 ? 1 : p * <h>(p - 1); } print(<h>(<number>));"));
  }

  private static List<Template> variablesAndScope() {
    return List.of(
        new Template("++ and --", "<x> = <value>; println(<x>++, <x>, --<x>);"),
        new Template("storing at an index", "<x> = [1, 2]; <x>[<value>] = 3; println(<x>);"),
        new Template("shared lists", "<x> = <value>; <y> = <x>; <y> + 1; println(<x>);"),
        new Template("block scope", "<x> = 1; { <x> = <number>; } println(<x>);"),
        new Template("block scope", "{ <u> = <number>; } println(<u>);"),
        new Template("parameters", "<x> = 7; func <h>(<x>) { <x> = 2; } <h>(1); println(<x>);"),
        new Template(
            "closures",
            "<x> = 7; <h> = func() { return <x>++; }; <x> = 1; println(<h>(), <h>(), <x>);"),
        new Template("the case of names", "<x> = 7; <X> = <number>; println(<x>);"));
  }

  @Override
  public List<Template> files() {
    return List.of(
        new Template(
            "globals", "global x;\nfunc f() { x = <value>; }\nfunc main() { f(); println(x); }"),
        new Template(
            "a caller's variables",
            "func f() { x = <number>; }\nfunc main() { x = 7; f(); println(x); }"),
        new Template(
            "the order of functions",
            "func main() { println(f()); }\nfunc f() { return <value>; }"));
  }
}
