package dev.patois.editing;

import dev.patois.engine.Language;
import dev.patois.language.Form;
import dev.patois.language.Role;
import dev.patois.semantics.NamePolicy;
import dev.patois.semantics.Signature;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a dialect's statements, built-ins and methods are for, gathered from their declarations. */
public final class Glossary {
  /**
   * One statement, built-in or method.
   *
   * @param words the words that lead to it
   * @param types the types that have it, if it is a method
   * @param isBuiltin whether a library declares it, as it does some statements too
   */
  public record Topic(
      Role role,
      String usage,
      String summary,
      List<String> parameters,
      List<String> words,
      List<String> types,
      boolean isBuiltin) {
    private static Topic of(Role role, Signature signature, List<String> types) {
      return new Topic(
          role,
          signature.label(),
          signature.summary(),
          signature.parameters(),
          List.of(signature.name()),
          types,
          true);
    }

    /** The words that lead to it, although its usage does not show them. */
    public List<String> aliases() {
      List<String> shown = List.of(usage.split("[^\\p{L}'@]+"));
      return role == Role.KEYWORD
          ? words.stream().filter(word -> !shown.contains(word)).toList()
          : List.of();
    }

    /** The summary, and then the aliases or the types that have it. */
    public String description() {
      List<String> aliases = aliases();
      return (summary
              + (aliases.isEmpty() ? "" : " Also: " + String.join(", ", aliases) + ".")
              + (types.isEmpty() ? "" : " A method of " + String.join(", ", types) + "."))
          .strip();
    }
  }

  private final NamePolicy policy;
  private final String memberMark;
  private final List<Topic> topics = new ArrayList<>();

  public Glossary(Language language) {
    Lexicon lexicon = Lexicon.of(language);
    policy = language.descriptor().names();
    memberMark = lexicon.facts().memberMark();
    Map<String, Signature> builtins =
        new LinkedHashMap<>(language.setup().semantics().signatures());
    addForms(lexicon, builtins);
    Map<String, Map<String, Signature>> members = new TreeMap<>();
    lexicon
        .facts()
        .members()
        .forEach((type, methods) -> methods.forEach(method -> addMember(members, type, method)));
    for (Signature builtin : builtins.values()) {
      // A module gives a type a method by declaring a built-in with both their names.
      int mark = builtin.name().indexOf(memberMark);
      if (mark > 0) {
        String name = builtin.name().substring(mark + memberMark.length());
        addMember(
            members,
            builtin.name().substring(0, mark),
            new Signature(name, builtin.parameters(), builtin.summary()));
      } else {
        topics.add(Topic.of(Role.FUNCTION, builtin, List.of()));
      }
    }
    addMethods(members);
  }

  /** Takes the built-ins that the forms stand for out of the map. */
  private void addForms(Lexicon lexicon, Map<String, Signature> builtins) {
    Map<String, Signature> declared = Map.copyOf(builtins);
    for (Form form : lexicon.facts().forms()) {
      Signature called = form.builtin() == null ? null : declared.get(form.builtin());
      Set<String> words = new LinkedHashSet<>(form.keywords());
      form.keywords().forEach(keyword -> words.addAll(lexicon.spellingsOf(keyword)));
      if (called != null) {
        builtins.remove(called.name());
      }
      if (called != null || form.builtin() == null) {
        String summary = called == null ? form.summary() : called.summary();
        topics.add(
            new Topic(
                Role.KEYWORD,
                form.usage(),
                summary,
                List.of(),
                List.copyOf(words),
                List.of(),
                called != null));
      }
    }
  }

  private static void addMember(
      Map<String, Map<String, Signature>> members, String type, Signature method) {
    members.computeIfAbsent(type, key -> new TreeMap<>()).put(method.name(), method);
  }

  /** A method that is the same in several types is one topic. */
  private void addMethods(Map<String, Map<String, Signature>> members) {
    Map<Signature, List<String>> owners = new LinkedHashMap<>();
    members.forEach(
        (type, methods) ->
            methods
                .values()
                .forEach(
                    method -> owners.computeIfAbsent(method, key -> new ArrayList<>()).add(type)));
    owners.forEach(
        (method, types) -> topics.add(Topic.of(Role.METHOD, method, List.copyOf(types))));
  }

  /** Statements first, then built-ins, then methods. */
  public List<Topic> topics() {
    return Collections.unmodifiableList(topics);
  }

  /** The topics of one role that a word of a program leads to, by the dialect's rule for case. */
  public List<Topic> find(Role role, String word) {
    String key = policy.fold(word);
    return topics.stream()
        .filter(
            topic ->
                topic.role == role && topic.words.stream().map(policy::fold).anyMatch(key::equals))
        .toList();
  }

  /** The methods of a type. Those of every type, if it is not known which. */
  public List<Topic> methodsOf(@Nullable String type) {
    return topics.stream()
        .filter(topic -> topic.role == Role.METHOD && (type == null || topic.types.contains(type)))
        .toList();
  }

  /**
   * What a person may mean by a name: in any case, with or without its sigil. A type's name stands
   * for all its methods, and one of them can be asked for as it is called, with the type in front.
   */
  public List<Topic> search(String name) {
    List<Topic> found = new ArrayList<>();
    for (Topic topic : topics) {
      List<String> names = new ArrayList<>(topic.types);
      for (String word : topic.words) {
        names.add(word);
        names.add(Character.isLetter(word.charAt(0)) ? word : word.substring(1));
        topic.types.forEach(type -> names.add(type + memberMark + word));
      }
      boolean startsUsage =
          Character.isLowerCase(topic.usage.charAt(0))
              && (topic.usage + " ").regionMatches(true, 0, name + " ", 0, name.length() + 1);
      if (startsUsage || names.stream().anyMatch(name::equalsIgnoreCase)) {
        found.add(topic);
      }
    }
    return found;
  }

  /** Every word and type that leads to a topic. */
  public Set<String> names() {
    Set<String> names = new TreeSet<>();
    for (Topic topic : topics) {
      names.addAll(topic.words);
      names.addAll(topic.types);
    }
    return names;
  }
}
