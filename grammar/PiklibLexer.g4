/*
 * The tokens of Piklib's behaviour code. PiklibParser.g4 puts them together.
 * Part of Patois. MIT licence.
 */
lexer grammar PiklibLexer;

options { caseInsensitive = true; }

// Where an argument or a `!` comment ends depends on counting parentheses around stray quotes. A
// tool that works it out can hand the text over as one of these. The parser does not need them.
// Keep this order: the JavaScript runtime misreads a `~` set that holds both of the first two types.
tokens { SKIPPED_STATEMENT, QUOTED_ARGUMENT, UNQUOTED_ARGUMENT }

BOOL    : 'true' | 'false' ;
INTEGER : [0-9]+ ;
DOUBLE  : ([0-9]+ '.' [0-9]* | '.' [0-9]+) ([ed] [+-]? [0-9]+)? ;
WORD    : WORD_CHAR+ ('|' WORD_CHAR+)* ;
STRING  : '"' ~'"'* '"' | '""' WORD_CHAR ~'"'* '""' ;

PLUS      : '+' ;
MINUS     : '-' ;
STAR      : '*' ;
AT        : '@' ;
PERCENT   : '%' ;
EQ        : '==' ;
NE        : '!=' ;
LT        : '<' ;
LE        : '<=' ;
GT        : '>' ;
GE        : '>=' ;
AND       : '&&' ;
OR        : '||' ;
BANG      : '!' ;
CARET     : '^' ;
COMMA     : ',' ;
SEMICOLON : ';' ;
LPAREN    : '(' ;
RPAREN    : ')' ;
LBRACKET  : '[' ;
RBRACKET  : ']' ;
LBRACE    : '{' ;
RBRACE    : '}' ;

COMMENT : [\r\n] [ \t]* '#' ~[\r\n]* -> channel(HIDDEN) ;
SPACE   : ([ \t]+ | [\r\n]) -> skip ;

// These are mistakes in an expression, but ordinary text in an argument.
UNCLOSED_STRING : '"' ;
STRAY           : . ;

fragment WORD_CHAR : ~[ \t\r\n"'()[\]{},;^+\-*@%<>=!&|] ;

// The content of a quoted condition. Start the lexer in this mode for the parser's `condition`.
mode CONDITION_TEXT;
CONDITION_OR     : '||' -> type(OR) ;
CONDITION_AND    : '&&' -> type(AND) ;
COMPARATOR       : [!<>]? '\'' | [<>?] ;
CONDITION_OPEN   : [([] ;
CONDITION_CLOSE  : [)\]] ;
CONDITION_STRING : '"' ~'"'* '"' -> type(STRING) ;
CONDITION_SPACE  : [ \t\r\n]+ -> skip ;
CONDITION_WORD   : ~[ \t\r\n|&!<>'?()[\]"]+ | [|&!"] ;
