package dev.patois.runtime.resolve;

import dev.patois.ast.Node;
import dev.patois.runtime.Code;
import dev.patois.runtime.Hot;
import dev.patois.runtime.Library;
import dev.patois.runtime.Routine;
import dev.patois.runtime.Scope;
import dev.patois.runtime.Slot;
import dev.patois.runtime.Survey;
import dev.patois.runtime.Variable;
import dev.patois.runtime.code.BuiltinCall;
import dev.patois.runtime.code.Call;
import dev.patois.runtime.code.Culprits;
import dev.patois.runtime.code.OperatorSite;
import dev.patois.runtime.code.Thunk;
import dev.patois.semantics.Builtin;
import dev.patois.semantics.NamePolicy;
import dev.patois.semantics.Operation;
import dev.patois.semantics.Table;
import dev.patois.source.Span;
import dev.patois.value.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Resolves functions and calls. */
final class CallResolver {
  private final Resolver resolver;

  /** The calls that are arguments of the calls being resolved. */
  private final Set<Node> nested = Collections.newSetFromMap(new IdentityHashMap<>(2));

  CallResolver(Resolver resolver) {
    this.resolver = resolver;
  }

  /** The code of a function or a call, or null if the node is something else. */
  @Nullable Code code(Node node) {
    if (node instanceof Node.Builtin builtin) {
      Library.Link link = resolver.setup.library().link(builtin, resolver.semantics);
      return link == null
          ? builtin(builtin.name(), builtin.arguments(), node.span())
          : new BuiltinCall(
              builtin.name(),
              link.builtin(),
              resolver.codes(link.arguments()),
              namesOf(link.arguments()),
              node.span());
    } else if (node instanceof Node.Call call) {
      return call(call);
    } else if (node instanceof Node.Lambda lambda) {
      return routine(lambda);
    } else if (node instanceof Node.Quote quote) {
      return new Thunk.Quote(
          resolver.subjects.repeating(() -> resolver.code(quote.body())), quote, new Hot<>());
    }
    return null;
  }

  private BuiltinCall builtin(String name, List<Node> arguments, Span span) {
    Builtin known = resolver.semantics.builtin(name);
    Builtin builtin = known == null ? BuiltinCall.missing(name) : known;
    return new BuiltinCall(name, builtin, resolver.codes(arguments), namesOf(arguments), span);
  }

  private static List<@Nullable String> namesOf(List<Node> arguments) {
    List<@Nullable String> names = new ArrayList<>(arguments.size());
    for (Node argument : arguments) {
      names.add(Culprits.nameOf(argument));
    }
    return names;
  }

  private Code call(Node.Call call) {
    NamePolicy names = resolver.setup.names();
    if (names.builtinsByName()
        && call.callee() instanceof Node.Name name
        && resolver.semantics.builtin(names.fold(name.id())) != null) {
      return builtin(names.fold(name.id()), call.arguments(), call.span());
    }
    Table<Operation<Value, Value>> passed = resolver.semantics.passed();
    boolean isNested = nested.remove(call);
    for (Node argument : call.passesSurplus() ? call.arguments() : List.<Node>of()) {
      if (argument instanceof Node.Call) {
        isNested = true;
        nested.add(argument);
      }
    }
    return new Call(
        resolver.subject(call.callee()),
        resolver.codes(call.arguments()),
        call.passesSurplus(),
        isNested ? new Call.Nesting(call.arguments().size()) : null,
        passed.isEmpty() ? null : new OperatorSite(passed, call.span()),
        call.span());
  }

  private Routine routine(Node.Lambda lambda) {
    NamePolicy names = resolver.setup.names();
    Scope outer = resolver.scope;
    Survey survey = resolver.surveys.of(lambda);
    List<String> parameters = new ArrayList<>();
    for (Node.Name parameter : lambda.parameters()) {
      parameters.add(names.fold(parameter.id()));
    }
    List<String> copiedNames = new ArrayList<>();
    List<Slot[]> copies = new ArrayList<>();
    for (String name : names.closuresCopy() ? survey.mentioned : Set.<String>of()) {
      List<Slot> places = parameters.contains(name) ? List.of() : outer.capture(name);
      if (!places.isEmpty()) {
        copiedNames.add(name);
        copies.add(places.toArray(new Slot[0]));
      }
    }

    Scope inner = outer.call(parameters, copiedNames, survey);
    resolver.scope = inner;
    int arity = parameters.size();
    Variable subject =
        arity == 0 || !resolver.setup.library().callsStartWithSubject()
            ? null
            : resolver.variable(lambda.parameters().get(arity - 1));
    SubjectTrail outerSubjects = resolver.subjects;
    resolver.subjects = SubjectTrail.startingWith(subject, inner);
    Code body = resolver.code(lambda.body(), lambda.yieldsLastValue());
    resolver.subjects = outerSubjects;
    resolver.scope = outer;

    return new Routine(
        lambda.name(),
        arity,
        inner,
        copies.toArray(new Slot[0][]),
        copiedNames.indexOf(names.fold(lambda.name())),
        body,
        lambda.yieldsLastValue(),
        subject,
        new Hot<>(),
        new Hot<>());
  }
}
