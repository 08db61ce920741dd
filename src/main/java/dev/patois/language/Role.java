package dev.patois.language;

/** What a piece of source text is to its reader. */
public enum Role {
  KEYWORD,
  COMMENT,
  STRING,
  NUMBER,
  OPERATOR,
  VARIABLE,
  PARAMETER,
  FUNCTION,
  METHOD,
  OBJECT,
  PROPERTY
}
