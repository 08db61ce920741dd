package dev.patois.language.blizzard;

import dev.patois.language.Samples;
import java.util.List;

/** What the probe writes in Blizzard, whose only statements are declarations and calls. */
final class BlizzardSamples implements Samples {
  @Override
  public List<String> values() {
    return List.of(".5", "007", "\"\\\"");
  }

  @Override
  public List<Template> statements() {
    return List.of(
        new Template("WRITELN", "WRITELN(<value>);"),
        new Template("WRITE", "WRITE(<value>, <value>); WRITELN();"),
        new Template("declarations", "int <x> = <value>; WRITELN(<x>, <x> / 2);"),
        new Template("declarations", "dec <x> = <value>; WRITELN(<x>, <x> / 2);"),
        new Template("declarations", "str <x> = <value>; WRITELN(<x>, <x> + 2);"),
        new Template("declaring twice", "int <x> = <number>; int <x> = 1; WRITELN(<x>);"),
        new Template("the case of names", "int <x> = <number>; int <X> = 7; WRITELN(<x>, <X>);"),
        new Template("unknown names", "WRITELN(<u>);"),
        new Template("comments", "WRITELN(<number> /* + 1 */); // + 2"));
  }
}
