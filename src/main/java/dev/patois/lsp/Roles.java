package dev.patois.lsp;

import dev.patois.language.Role;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SymbolKind;

/** The protocol's three names for each role. */
final class Roles {
  private Roles() {}

  static String tokenType(Role role) {
    return role == Role.OBJECT ? "class" : role.name().toLowerCase(Locale.ROOT);
  }

  static SymbolKind symbolKind(Role role) {
    return switch (role) {
      case FUNCTION -> SymbolKind.Function;
      case METHOD -> SymbolKind.Method;
      case OBJECT -> SymbolKind.Object;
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
