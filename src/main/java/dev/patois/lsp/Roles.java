package dev.patois.lsp;

import dev.patois.language.Role;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SymbolKind;

/** The protocol's three names for each role. */
final class Roles {
  private Roles() {}

  static String tokenType(Role role) {
    return role == Role.OBJECT ? "class" : role.name().toLowerCase(Locale.ROOT);
  }

  /** The role to show in place of one that a client has no name for. */
  static Role plainer(Role role) {
    return switch (role) {
      case PARAMETER, OBJECT, PROPERTY -> Role.VARIABLE;
      case METHOD -> Role.FUNCTION;
      default -> role;
    };
  }

  /** Of these kinds, only that of an object is so new that a client has to say that it knows it. */
  static SymbolKind symbolKind(Role role, List<String> known) {
    return switch (role) {
      case FUNCTION -> SymbolKind.Function;
      case METHOD -> SymbolKind.Method;
      case OBJECT ->
          known.contains(String.valueOf(SymbolKind.Object.getValue()))
              ? SymbolKind.Object
              : SymbolKind.Class;
      case PROPERTY -> SymbolKind.Property;
      default -> SymbolKind.Variable;
    };
  }

  static CompletionItemKind completionKind(Role role) {
    return switch (role) {
      case KEYWORD -> CompletionItemKind.Keyword;
      case FUNCTION -> CompletionItemKind.Function;
      case METHOD -> CompletionItemKind.Method;
      case OBJECT -> CompletionItemKind.Class;
      case PROPERTY -> CompletionItemKind.Property;
      default -> CompletionItemKind.Variable;
    };
  }
}
