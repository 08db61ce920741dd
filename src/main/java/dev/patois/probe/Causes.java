package dev.patois.probe;

import dev.patois.conformance.suite.Case;
import dev.patois.engine.Language;
import dev.patois.probe.input.OperatorSearch;
import dev.patois.probe.input.Reference;
import dev.patois.probe.input.Term;
import dev.patois.probe.input.TermForm;
import dev.patois.probe.rival.Trial;
import dev.patois.semantics.Semantics;
import dev.patois.semantics.SemanticsModule;
import dev.patois.source.Kind;
import dev.patois.source.Wording;
import dev.patois.value.Value;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Names the rule behind a disagreement whose input cannot be made any smaller. */
final class Causes {
  private final Reference reference;
  private final @Nullable Language other;
  private final OperatorSearch operators;
  private final ModuleSwaps swaps;
  private final Tracer ours;
  private final @Nullable Tracer theirs;

  Causes(Reference reference, @Nullable Language other, OperatorSearch operators) {
    this.reference = reference;
    this.other = other;
    this.operators = operators;
    this.swaps = new ModuleSwaps(reference.language(), other);
    this.ours = new Tracer(reference.language());
    this.theirs = other == null ? null : new Tracer(other);
  }

  /** Between two dialects, the module that makes the difference. */
  @Nullable String decidingModule(Trial trial) {
    List<String> modules = swaps.deciding(trial).stream().distinct().toList();
    return modules.size() < 2
        ? modules.stream().findFirst().orElse(null)
        : modules.stream()
            .filter(
                module ->
                    firstRuleOf(module, trial.input()) != null
                        || module.equals(definer(owner(module), trial.term().form().topic())))
            .findFirst()
            .orElse(modules.get(0));
  }

  private boolean isOurs(String module) {
    return reference.language().descriptor().modules().contains(module);
  }

  private Language owner(String module) {
    return isOurs(module) || other == null ? reference.language() : other;
  }

  private Tracer.@Nullable Applied firstRuleOf(String module, Case input) {
    Tracer tracer = isOurs(module) || theirs == null ? ours : theirs;
    return tracer.trace(input).stream()
        .filter(rule -> rule.module().equals(module))
        .findFirst()
        .orElse(null);
  }

  Cause of(Trial trial) {
    Term term = trial.term();
    Case input = reference.speller().asCase(term);
    String deciding =
        trial.theirs().outcome().error() == Kind.SYNTAX ? null : decidingModule(trial);
    if (deciding != null) {
      return inModule(deciding, term, input);
    }
    for (Term part : term.all()) {
      if (part.form().sort() == TermForm.Sort.ALIAS) {
        return Cause.of(Cause.GRAMMAR, "the spelling " + Wording.quote(part.form().topic()));
      }
    }
    TermForm form = term.form();
    if (trial.theirs().outcome().error() == Kind.SYNTAX) {
      return Cause.of(
          Cause.GRAMMAR, "the syntax of " + (term.isAtom() ? "a literal " : "") + form.topic());
    }
    return switch (form.sort()) {
      case ATOM -> literal(Objects.requireNonNullElse(swaps.needed(trial), Cause.EVALUATOR), term);
      case GROUP -> Cause.of(Cause.GRAMMAR, "brackets");
      case OPERATOR, ALIAS -> ofOperation(trial, input);
      case CALL, STATEMENT, FILE -> ofTemplate(term);
    };
  }

  private Cause inModule(String module, Term term, Case input) {
    Language owner = owner(module);
    Tracer.Applied rule = firstRuleOf(module, input);
    if (rule != null) {
      return ofRule(rule, owner);
    }
    String topic = term.form().topic();
    if (module.equals(definer(owner, topic))) {
      return Cause.of(module, topic);
    }
    // A rule for literals or for text is one cause, whatever brought the value about.
    return new Cause(module, "", term.isAtom() ? literal(module, term).rule() : topic);
  }

  private Cause literal(String module, Term atom) {
    String type = reference.run(atom).type();
    boolean isPlain = type != null && !reference.speller().asCase(atom).isProgram();
    return Cause.of(module, "reading or displaying " + (isPlain ? type : "a value"));
  }

  private Cause ofTemplate(Term term) {
    String topic = term.form().topic();
    Language language = reference.language();
    String definer = definer(language, topic);
    if (definer == null && language.setup().semantics().builtin(topic) != null) {
      definer = language.descriptor().library() + " library";
    }
    return Cause.of(Objects.requireNonNullElse(definer, Cause.EVALUATOR), topic);
  }

  private @Nullable String definer(Language language, String builtin) {
    for (SemanticsModule module : language.modules()) {
      if (swaps.defines(module, builtin)) {
        return module.name();
      }
    }
    return null;
  }

  private Cause ofOperation(Trial trial, Case input) {
    Term term = trial.term();
    for (Term grouping : term.groupings()) {
      if (operators.isLogical(grouping.form())
          && !grouping.parts().get(1).isAtom()
          && reference.isTelltale(grouping.parts().get(1))) {
        String rule = "whether " + grouping.form().topic() + " runs its right operand";
        return new Cause(Cause.EVALUATOR, "short circuit", "short circuit: " + rule);
      }
    }
    for (int i = 0; i < term.parts().size(); i++) {
      TermForm inner = term.parts().get(i).form();
      if (inner.sort() == TermForm.Sort.GROUP) {
        return Cause.of(Cause.GRAMMAR, "brackets");
      }
      if (inner.isOperator() && (inner.isInfix() || term.form().isInfix())) {
        return i == 0 ? precedence(inner, term.form()) : precedence(term.form(), inner);
      }
    }
    List<Tracer.Applied> rules = ours.trace(input);
    // Shrinking would have removed a cast that was not to blame.
    Optional<Tracer.Applied> rule =
        rules.stream()
            .filter(Tracer.Applied::isCast)
            .filter(
                cast ->
                    cast.result() == null || cast.result().type() != cast.operands().get(0).type())
            .findFirst()
            .or(() -> rules.stream().filter(each -> each.depth() == 0).reduce((a, b) -> b));
    if (rule.isPresent()) {
      // A wrong value, a missing error and a crash are three things to mend, even in one rule.
      Cause cause = ofRule(rule.get(), reference.language());
      return new Cause(cause.module(), cause.key() + trial.symptom(), cause.rule() + advice(trial));
    }
    String operator = term.form().topic();
    return reference.run(input).error() == null
        ? Cause.of(Cause.EVALUATOR, operator)
        : new Cause("no rule", operator, operator + " must refuse these operands");
  }

  private static String advice(Trial trial) {
    if (trial.isFatal()) {
      return " must not fail here";
    }
    return trial.ours().error() == null ? "" : " must be an error here";
  }

  /** All the operators of two levels share one cause. */
  private Cause precedence(TermForm first, TermForm second) {
    if (!first.isInfix() || !second.isInfix()) {
      String sign = (first.isInfix() ? second : first).topic();
      return Cause.of(
          Cause.GRAMMAR, "precedence: how much of what follows " + sign + " applies to");
    }
    long left = operators.level(first);
    long right = operators.level(second);
    String rule;
    if (operators.secondBindsTighter(first, second)) {
      rule = second.topic() + " is applied before " + first.topic();
    } else if (left == right) {
      rule = first.topic() + " and " + second.topic() + " go from left to right";
    } else {
      rule = first.topic() + " is applied before " + second.topic();
    }
    String levels = Math.min(left, right) + " " + Math.max(left, right);
    return new Cause(Cause.GRAMMAR, "levels " + levels, "precedence: " + rule);
  }

  private Cause ofRule(Tracer.Applied rule, Language language) {
    Semantics semantics = language.setup().semantics();
    String types =
        rule.operands().stream()
            .map(operand -> semantics.typeName(operand.type()))
            .collect(Collectors.joining(" and "));
    Value result = rule.result();
    if (rule.isCast()) {
      String target = result == null ? "" : " to " + semantics.typeName(result.type());
      return Cause.of(rule.module(), "casting " + types + target);
    }
    // A module defines the orderings as one rule, and equality and its negation as another.
    String key =
        switch (rule.action()) {
          case "<", "<=", ">", ">=" -> "order";
          case "==", "!=" -> "equality";
          default -> rule.action() + rule.operands().size();
        };
    TermForm spelled = operators.bySymbol(rule.action(), rule.operands().size());
    String operator = spelled == null ? rule.action() : spelled.topic();
    return new Cause(rule.module(), key, operator + " on " + types);
  }
}
