package dev.patois.language.piklib.world;

import dev.patois.runtime.Machine;
import dev.patois.source.Diagnostic;
import dev.patois.source.Fault;
import dev.patois.source.Kind;
import dev.patois.source.Span;
import dev.patois.source.Warning;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Decides whether a run goes on after a mistake, and warns once for each place. */
public final class Mistakes {
  /** The feature of a dialect that goes on. */
  public static final String CARRIES_ON = "carrying on after a mistake";

  private record Place(String file, int offset) {}

  private final Set<Place> reported = new HashSet<>();
  private boolean carriesOn;
  private Consumer<Warning> listener;

  Mistakes(Machine machine) {
    carriesOn = machine.semantics().provides(CARRIES_ON);
    listener = warning -> machine.debug(warning.render().stripTrailing());
  }

  public void stopAtTheFirst() {
    carriesOn = false;
  }

  public void reportTo(Consumer<Warning> warnings) {
    listener = warnings;
  }

  /** Warns of a fault, or throws it if it must end the run. */
  public void forgive(Fault fault, Span place) {
    if (!carriesOn || fault.kind() == Kind.LIMIT) {
      throw fault;
    }
    Diagnostic mistake = fault.diagnostic(place);
    Span span = mistake.span();
    if (reported.add(new Place(span.source().name(), span.start()))) {
      listener.accept(new Warning(span, mistake.message(), mistake.help(), mistake.edits()));
    }
  }
}
