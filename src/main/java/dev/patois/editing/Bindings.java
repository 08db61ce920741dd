package dev.patois.editing;

import dev.patois.ast.Node;
import dev.patois.ast.Reach;
import dev.patois.ast.Trees;
import dev.patois.language.EditorFacts;
import dev.patois.language.Role;
import dev.patois.semantics.NamePolicy;
import dev.patois.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Links each name in a tree to its definition, by the scopes and the dialect's name policy. */
public final class Bindings {
  /**
   * A name in the source, and its role unless a definition says better.
   *
   * @param repeats how many loops and functions are around it
   */
  public record Mention(String name, Span span, Role role, NameScope scope, int repeats) {
    /** The name itself, without any quotes or marks around it. */
    public Span written() {
      int start = span.text().indexOf(name);
      return start < 0
          ? span
          : span.source().span(span.start() + start, span.start() + start + name.length());
    }
  }

  private record Store(Definition definition, NameScope scope) {}

  private final NamePolicy policy;
  private final EditorFacts facts;
  private final NameScope globals;
  private final List<NameScope> scopes = new ArrayList<>();
  private final List<Store> outwardStores = new ArrayList<>();
  private final List<Definition> properties = new ArrayList<>();
  private final Map<String, Set<String>> types = new HashMap<>();
  private final NavigableMap<Integer, Mention> mentions = new TreeMap<>();
  private int repeats;

  /** Where the code ends that is sure to run after the node being visited, if that runs. */
  private int branchEnd;

  public Bindings(Node tree, Span whole, NamePolicy policy, EditorFacts facts) {
    this.policy = policy;
    this.facts = facts;
    this.globals = new NameScope(whole, null, 0);
    this.branchEnd = whole.end();
    scopes.add(globals);
    visit(tree, globals);
    // A plain store makes a variable only if it finds none, so declarations had to come first.
    outwardStores.sort(Comparator.comparingInt(store -> store.definition.place().start()));
    for (Store store : outwardStores) {
      String key = policy.fold(store.definition.name());
      if (store.scope.find(key, store.definition.place().start()) == null) {
        boolean isGlobal = policy.newVariables() == NamePolicy.NewVariables.GLOBAL;
        (isGlobal ? globals : store.scope).define(key, store.definition);
      }
    }
  }

  /** Every name, in the order of the source. */
  public List<Mention> mentions() {
    return List.copyOf(mentions.values());
  }

  /** The name that a cursor touches. */
  public @Nullable Mention mentionAt(int offset) {
    Map.Entry<Integer, Mention> entry = mentions.floorEntry(offset);
    return entry != null && offset <= entry.getValue().span.end() ? entry.getValue() : null;
  }

  public @Nullable Definition definitionOf(Mention mention) {
    return mention.role == Role.METHOD || mention.role == Role.PROPERTY
        ? null
        : mention.scope.find(policy.fold(mention.name), mention.span.start());
  }

  /** Every definition, in the order of the source, and each before those that it holds. */
  public List<Definition> definitions() {
    List<Definition> all = new ArrayList<>(properties);
    scopes.forEach(scope -> all.addAll(scope.definitions()));
    all.sort(
        Comparator.comparingInt((Definition it) -> it.extent().start())
            .thenComparingInt(it -> -it.extent().end()));
    return all;
  }

  /** The definitions of the outermost scope. */
  public List<Definition> globals() {
    return List.copyOf(globals.definitions());
  }

  public @Nullable Definition global(String name) {
    return globals.own(policy.fold(name));
  }

  /** The type whose methods an object has, if the source says so, and says only one. */
  public @Nullable String typeOf(String name) {
    Set<String> declared = types.getOrDefault(policy.fold(name), Set.of());
    return declared.size() == 1 ? declared.iterator().next() : null;
  }

  /** The definitions of the scopes around an offset, outermost first. */
  public List<Definition> visibleAt(int offset) {
    return scopes.stream()
        .filter(scope -> Cursors.touches(scope.span, offset))
        .flatMap(scope -> scope.definitions().stream())
        .toList();
  }

  private void visit(Node node, NameScope scope) {
    int outerRepeats = repeats;
    int outerEnd = branchEnd;
    if (node instanceof Node.ForEach loop) {
      visitLoop(loop, scope);
    } else {
      repeats += node instanceof Node.Loop || node instanceof Node.Lambda ? 1 : 0;
      NameScope inner = enter(node, scope);
      boolean branches =
          node instanceof Node.If
              || node instanceof Node.Switch
              || node instanceof Node.Loop
              || node instanceof Node.ShortCircuit;
      for (Node child : Trees.children(node)) {
        branchEnd = branches ? lastPartOf(child).span().end() : outerEnd;
        visit(child, inner);
      }
    }
    repeats = outerRepeats;
    branchEnd = outerEnd;
  }

  /** A branch may have the span of its whole statement, where its body has its own. */
  private static Node lastPartOf(Node node) {
    return node instanceof Node.Branch branch ? branch.body() : node;
  }

  /** Takes down the names of one node, and gives the scope of its children. */
  private NameScope enter(Node node, NameScope scope) {
    if (node instanceof Node.Name name) {
      mention(name.id(), name.span(), Role.VARIABLE, scope);
    } else if (node instanceof Node.Call call && call.callee() instanceof Node.Name name) {
      mention(name.id(), name.span(), Role.FUNCTION, scope);
    } else if (node instanceof Node.Assign assign) {
      store(assign.target(), assign.reach(), assign.value(), scope);
      // A function's body runs only after the store, where any other value comes before it.
      Span value = assign.value().span();
      settle(
          assign.target(),
          assign.reach(),
          assign.value() instanceof Node.Lambda ? value.start() : value.end(),
          scope);
    } else if (node instanceof Node.Update update) {
      store(update.target(), update.reach(), update, scope);
    } else if (node instanceof Node.Modify modify) {
      store(modify.target(), modify.reach(), modify, scope);
      settle(modify.target(), modify.lookup(), modify.span().end(), scope);
    } else if (node instanceof Node.Block block && block.scoped()) {
      return open(block.span(), scope);
    } else if (node instanceof Node.Lambda lambda) {
      NameScope call = open(lambda.span(), scope);
      for (Node.Name name : lambda.parameters()) {
        define(new Definition(name.id(), Role.PARAMETER, name.span()), call);
        call.settle(policy.fold(name.id()), name.span().to(globals.span));
      }
      return call;
    } else if (node instanceof Node.Builtin builtin) {
      TextNames names = new TextNames(builtin.span(), scope);
      facts.findNames(builtin, names);
      return names.inner;
    } else if (node instanceof Node.Quote quote && quote.text() != null) {
      // Code that keeps its text is a whole behaviour, with locals of its own.
      return open(quote.span(), scope);
    }
    return scope;
  }

  private void visitLoop(Node.ForEach loop, NameScope scope) {
    visit(loop.source(), scope);
    NameScope inner = loop.scoped() ? open(loop.span(), scope) : scope;
    repeats++;
    branchEnd = loop.body().span().end();
    for (Node variable :
        loop.key() == null ? List.of(loop.item()) : List.of(loop.item(), loop.key())) {
      store(variable, loop.reach(), loop, inner);
      settle(variable, loop.reach(), loop.source().span().end(), inner);
      visit(variable, inner);
    }
    visit(loop.body(), inner);
  }

  /** After a store that is sure to be local, the name cannot mean an outer variable. */
  private void settle(Node target, Reach reach, int from, NameScope scope) {
    if (reach != Reach.OUTWARD && target instanceof Node.Name name) {
      String key = policy.fold(name.id());
      scope.settle(key, name.span());
      scope.settle(key, new Span(name.span().source(), from, branchEnd));
    }
  }

  private NameScope open(Span span, NameScope parent) {
    NameScope scope = new NameScope(span, parent, repeats);
    scopes.add(scope);
    return scope;
  }

  private void store(Node target, Reach reach, Node value, NameScope scope) {
    Node root = target;
    // Where an unknown name is mysterious, a store to one of its elements makes the array.
    while (root instanceof Node.Index index && policy.unknown() == NamePolicy.Unknown.MYSTERIOUS) {
      root = index.container();
    }
    if (root instanceof Node.Name name) {
      Span place = name.span();
      Definition definition =
          value instanceof Node.Lambda lambda && root == target
              ? new Definition(
                  name.id(),
                  Role.FUNCTION,
                  place,
                  place.to(value.span()),
                  lambda.parameters().stream().map(Node.Name::id).toList())
              : new Definition(name.id(), Role.VARIABLE, place);
      mention(name.id(), place, definition.role(), scope);
      if (reach == Reach.OUTWARD) {
        outwardStores.add(new Store(definition, scope));
      } else {
        define(definition, scope);
      }
    }
  }

  private void define(Definition definition, NameScope scope) {
    scope.define(policy.fold(definition.name()), definition);
    mention(definition.name(), definition.place(), definition.role(), scope);
  }

  private void mention(String name, Span span, Role role, NameScope scope) {
    mentions.putIfAbsent(span.start(), new Mention(name, span, role, scope, repeats));
  }

  /** Takes down the names that a language finds in the arguments of one built-in. */
  private final class TextNames implements EditorFacts.NameListener {
    private final Span call;
    private final NameScope scope;
    private NameScope inner;

    TextNames(Span call, NameScope scope) {
      this.call = call;
      this.scope = scope;
      this.inner = scope;
    }

    @Override
    public void define(String name, Role role, Span place, Span extent) {
      Definition definition = new Definition(name, role, place, extent);
      if (role == Role.PROPERTY) {
        properties.add(definition);
        mention(name, role, place);
      } else {
        Bindings.this.define(definition, scope);
      }
    }

    @Override
    public void mention(String name, Role role, Span place) {
      Bindings.this.mention(name, place, role, scope);
    }

    @Override
    public void store(String name, Span place) {
      outwardStores.add(new Store(new Definition(name, Role.VARIABLE, place), scope));
    }

    @Override
    public void type(String name, String type) {
      types.computeIfAbsent(policy.fold(name), key -> new HashSet<>()).add(type);
    }

    @Override
    public void openScope() {
      inner = open(call, scope);
    }
  }
}
