/*
 * Betty: C-like statements, mutable lists and first-class functions.
 * Start at `program` for a file, or at `formula` for one expression.
 * Part of Patois. MIT licence.
 */
grammar Betty;

options { caseInsensitive = true; }

program : item* EOF ;

formula : expression EOF ;

item
    : GLOBAL NAME (COMMA NAME)* SEMICOLON                                     # globals
    | statement                                                               # rootStatement
    ;

statement
    : block                                                                   # blockStatement
    | FUNC name=NAME parameters block                                         # definition
    | IF guarded (ELIF guarded)* (ELSE otherwise=statement)?                  # ifStatement
    | WHILE guarded                                                           # whileLoop
    | DO body=statement WHILE LPAREN condition=expression RPAREN SEMICOLON?   # doLoop
    | FOR LPAREN init=expression? SEMICOLON condition=expression? SEMICOLON
      step=expression? RPAREN body=statement                                  # forLoop
    | FOREACH LPAREN name=NAME IN source=expression RPAREN body=statement     # foreachLoop
    | SWITCH LPAREN subject=expression RPAREN LBRACE casePart* defaultPart?
      RBRACE                                                                  # switchStatement
    | keyword=(BREAK | CONTINUE) SEMICOLON                                    # jump
    | RETURN value=expression? SEMICOLON                                      # returnStatement
    | SEMICOLON                                                               # emptyStatement
    // It may not start with `if` or `func`.
    | value=expression SEMICOLON                                              # evaluation
    ;

block       : LBRACE statement* RBRACE ;
guarded     : LPAREN condition=expression RPAREN body=statement ;
casePart    : CASE label=expression COLON statement* ;
defaultPart : DEFAULT COLON statement* ;
parameters  : LPAREN (NAME (COMMA NAME)*)? RPAREN ;

// Tightest first.
expression
    : callee=expression LPAREN expressions? RPAREN                            # call
    | container=expression LBRACKET key=expression RBRACKET                   # index
    | target=expression op=(INCREMENT | DECREMENT)                            # postfix
    | subject=expression SWITCH LBRACE arms? RBRACE                           # switchExpression
    | op=(PLUS | MINUS | NOT | INCREMENT | DECREMENT) operand=expression      # prefix
    | left=expression op=CARET right=expression                               # operation
    | left=expression op=(STAR | SLASH | SLASHES | PERCENT) right=expression  # operation
    | left=expression op=(PLUS | MINUS) right=expression                      # operation
    | left=expression op=(EQ | NE | LT | LE | GT | GE) right=expression       # operation
    | left=expression op=AND right=expression                                 # operation
    | left=expression op=OR right=expression                                  # operation
    | <assoc=right> condition=expression QUESTION chosen=expression
      COLON otherwise=expression                                              # ternary
    | <assoc=right> target=expression op=(ASSIGN | COMPOUND_ASSIGN)
      value=expression                                                        # assignment
    | IF choice (ELIF choice)* elsePart                                       # ifExpression
    | FUNC parameters block                                                   # lambda
    | LBRACKET (first=expression (DOTS limit=expression | COMMA expressions)?)?
      RBRACKET                                                                # listOrRange
    | LPAREN inner=expression RPAREN                                          # group
    // The point of `5.` is a token of its own, or `1..5` would read as `1.` and `.5`.
    | digits=INTEGER POINT?                                                   # wholeNumber
    | value=(DECIMAL | STRING | CHAR | TRUE | FALSE)                          # literal
    | NAME                                                                    # variable
    ;

expressions : expression (COMMA expression)* ;
choice      : condition=expression THEN result=expression ;
elsePart    : ELSE result=expression ;
arms        : fallback | arm (COMMA arm)* (COMMA fallback?)? ;
arm         : label=expression ARROW result=expression ;
fallback    : UNDERSCORE ARROW result=expression ;

BREAK    : 'break' ;
CASE     : 'case' ;
CONTINUE : 'continue' ;
DEFAULT  : 'default' ;
DO       : 'do' ;
ELIF     : 'elif' ;
ELSE     : 'else' ;
FALSE    : 'false' ;
FOR      : 'for' ;
FOREACH  : 'foreach' ;
FUNC     : 'func' ;
GLOBAL   : 'global' ;
IF       : 'if' ;
IN       : 'in' ;
RETURN   : 'return' ;
SWITCH   : 'switch' ;
THEN     : 'then' ;
TRUE     : 'true' ;
WHILE    : 'while' ;

COMPOUND_ASSIGN : ([-+*/%^] | '//') '=' ;
ASSIGN     : '=' ;
INCREMENT  : '++' ;
DECREMENT  : '--' ;
PLUS       : '+' ;
MINUS      : '-' ;
STAR       : '*' ;
SLASH      : '/' ;
SLASHES    : '//' ;
PERCENT    : '%' ;
CARET      : '^' ;
NOT        : '!' ;
AND        : '&&' ;
OR         : '||' ;
EQ         : '==' ;
NE         : '!=' ;
LT         : '<' ;
LE         : '<=' ;
GT         : '>' ;
GE         : '>=' ;
QUESTION   : '?' ;
COLON      : ':' ;
ARROW      : '=>' ;
DOTS       : '..' ;
POINT      : '.' ;
COMMA      : ',' ;
SEMICOLON  : ';' ;
LPAREN     : '(' ;
RPAREN     : ')' ;
LBRACKET   : '[' ;
RBRACKET   : ']' ;
LBRACE     : '{' ;
RBRACE     : '}' ;
UNDERSCORE : '_' ;

NAME    options { caseInsensitive = false; } : [\p{L}_] [\p{L}\p{Nd}_]* ;
INTEGER : [0-9]+ ;
DECIMAL : [0-9]* '.' [0-9]+ ;
STRING  : '"' (ESCAPE | ~["\\])* '"' ;
CHAR    : '\'' (ESCAPE | UNIT) '\'' ;

COMMENT : '#' ~[\r\n]* -> channel(HIDDEN) ;
SPACE   : [\t-\r \u0085\u00A0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000]+ -> skip ;

// Mistakes are tokens too, so the lexer never fails and the parser can name them.
BAD_ESCAPE      : '"' ('\\' . | ~["\\])* '"' ;
UNCLOSED_STRING : '"' ('\\' . | ~["\\])* ;
BAD_CHAR        : '\'' ('\\' ~[\r\n] | ~['\\\r\n])* '\'' ;
STRAY           : . ;

fragment ESCAPE options { caseInsensitive = false; } : '\\' [nt"'\\0] ;
fragment UNIT   options { caseInsensitive = false; } : ~['\\\u{10000}-\u{10FFFF}] ;
