import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/** A host that knows only JSR-223. Run it with Patois and the plug-in on the class path. */
final class PrefixHost {
  private PrefixHost() {}

  public static void main(String[] arguments) throws ScriptException {
    ScriptEngine engine = new ScriptEngineManager().getEngineByExtension("prefix");
    engine.eval(engine.getFactory().getOutputStatement("hello"));
    engine.put("price", 4);
    System.out.println(engine.eval("(max 10 (* price 3))"));
  }
}
