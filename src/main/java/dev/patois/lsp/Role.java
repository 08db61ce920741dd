package dev.patois.lsp;

import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SymbolKind;

/** What a piece of text is to a reader, and the protocol's three names for that. */
enum Role {
  KEYWORD("keyword", SymbolKind.Key, CompletionItemKind.Keyword),
  COMMENT("comment", SymbolKind.String, CompletionItemKind.Text),
  STRING("string", SymbolKind.String, CompletionItemKind.Text),
  NUMBER("number", SymbolKind.Number, CompletionItemKind.Value),
  OPERATOR("operator", SymbolKind.Operator, CompletionItemKind.Operator),
  VARIABLE("variable", SymbolKind.Variable, CompletionItemKind.Variable),
  PARAMETER("parameter", SymbolKind.Variable, CompletionItemKind.Variable),
  FUNCTION("function", SymbolKind.Function, CompletionItemKind.Function),
  METHOD("method", SymbolKind.Method, CompletionItemKind.Method),
  OBJECT("class", SymbolKind.Object, CompletionItemKind.Class),
  PROPERTY("property", SymbolKind.Property, CompletionItemKind.Property);

  final String tokenType;
  final SymbolKind symbolKind;
  final CompletionItemKind completionKind;

  Role(String tokenType, SymbolKind symbolKind, CompletionItemKind completionKind) {
    this.tokenType = tokenType;
    this.symbolKind = symbolKind;
    this.completionKind = completionKind;
  }
}
