package dev.patois.language.rockstar;

import dev.patois.language.Samples;
import dev.patois.language.piklib.support.Template;
import dev.patois.semantics.Semantics;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What the probe writes in Rockstar. A blank line closes each block, as every version allows. */
final class RockstarSamples implements Samples {
  @Override
  public List<String> values() {
    return List.of("mysterious", "\"null\"", "<e>", "<q>", "<f>");
  }

  @Override
  public Map<String, String> definitions() {
    return Map.of(
        "e", "Rock <e>",
        "q", "Rock <q> with 1, 2",
        "f", "<f> takes p\nGive back p\n",
        "g", "<g> takes p\nSay p\nGive back p\n");
  }

  @Override
  public List<String> operators() {
    return List.of(
        "plus",
        "minus",
        "times",
        "over",
        "is",
        "isn't",
        "is less than",
        "is greater than",
        "is as low as",
        "is as high as",
        "is exactly",
        "and",
        "or",
        "nor",
        "not",
        "with",
        "without",
        "of",
        "between",
        "divided by",
        "ain't",
        "is lower than",
        "is higher than");
  }

  @Override
  public List<String> shapes() {
    return List.of("<value> OP <value>", "OP <value>");
  }

  /** The built-ins are statements. */
  @Override
  public List<Template> calls(Semantics semantics) {
    return List.of(
        new Template("calls", "<g> taking <value>"),
        new Template("at", "<q> at <value>"),
        new Template("lists of operands", "<number> minus <number>, <number>"));
  }

  @Override
  public List<Template> statements() {
    List<Template> statements = new ArrayList<>();
    statements.add(new Template("say", "Say <value>"));
    for (String op : List.of("with", "without", "of", "over")) {
      statements.add(change("compound assignment", "Let <x> be " + op + " <value>"));
    }
    for (String verb : List.of("Split", "Join", "Cast")) {
      String topic = verb.toLowerCase(Locale.ROOT);
      statements.add(change(topic, verb + " <x>"));
      statements.add(change(topic, verb + " <x> with <value>"));
    }
    for (String way : List.of("up", "down", "round")) {
      statements.add(change("turn " + way, "Turn " + way + " <x>"));
    }
    statements.addAll(
        List.of(
            change("build up", "Build <x> up"),
            change("knock down", "Knock <x> down, down"),
            change("rock", "Rock <x> with <value>"),
            change("roll", "Say roll <x>"),
            change("at", "Say <x> at <value>"),
            change("storing at an index", "Let <x> at <value> be 7"),
            new Template("poetic numbers", "<x> is a lovestruck ladykiller. Run\nSay <x>"),
            new Template("an ellipsis", "<x> is a rebel... shout it\nSay <x>"),
            new Template("statements on one line", "Say 1 say 2"),
            new Template("poetic strings", "<x> says  hello, (world)\nSay <x>"),
            new Template("pronouns", "Put 7 into <x>\nPut <number> into <y>\nSay it")));
    statements.addAll(controlFlowAndScope());
    return statements;
  }

  /** A statement that is given a variable, which is printed afterwards. */
  private static Template change(String topic, String statement) {
    return new Template(topic, "Put <value> into <x>\n" + statement + "\nSay <x>");
  }

  private static List<Template> controlFlowAndScope() {
    String count = "Put 0 into <k>\nWhile <k> is less than 3\nBuild <k> up\n";
    return List.of(
        new Template("if", "If <condition>\n<statement>\n"),
        new Template("else", "If <condition>\nSay 1\nElse\n<statement>\n"),
        new Template("while", "Put <number> into <k>\nWhile <k>\nKnock <k> down\n<statement>\n"),
        new Template("until", "Put 0 into <k>\nUntil <k> is <number>\nBuild <k> up\n<statement>\n"),
        new Template("break", count + "If <k> is <number>\nBreak\n\nSay <k>\n"),
        new Template("continue", count + "If <k> is <number>\nContinue\n\nSay <k>\n"),
        new Template("for in", "For <k> in <value>\nSay <k>\n"),
        new Template(
            "return in a loop", "<h> takes p\nWhile p\nGive back 7\n\n\nSay <h> taking <number>"),
        new Template(
            "recursion",
            "<h> takes p\nIf p is 0\nGive back 1\n\nPut p minus 1 into p\nGive back 2 times <h> taking p\n\nSay <h> taking <number>"),
        new Template(
            "parameters",
            "Put 7 into <x>\n<h> takes <x>\nGive back <x>\n\nSay <h> taking 1\nSay <x>"),
        new Template(
            "outer variables",
            "Put 7 into <x>\n<h> takes p\nPut p into <x>\nGive back p\n\nSay <h> taking 1\nSay <x>"),
        new Template(
            "let in a function",
            "Put 7 into <x>\n<h> takes p\nLet <x> be p\nGive back p\n\nSay <h> taking 1\nSay <x>"),
        new Template(
            "new variables",
            "<h> takes p\nPut p into <u>\nGive back p\n\nSay <h> taking 1\nSay <u>"),
        new Template(
            "split in a function",
            "Put \"ab\" into <x>\n<h> takes p\nSplit <x>\nGive back p\n\nSay <h> taking 1\nSay <x>"),
        new Template("shared arrays", "Put <q> into <x>\nRock <x> with 3\nSay <q>"),
        new Template(
            "arrays as arguments",
            "<h> takes p\nRock p with 3\nGive back p\n\nSay <h> taking <q>\nSay <q>"));
  }
}
