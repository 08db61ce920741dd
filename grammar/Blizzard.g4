/*
 * Blizzard: three types, four operators, declarations and calls.
 * Start at `program` for a file, or at `formula` for one expression.
 * Part of Patois. MIT licence.
 */
grammar Blizzard;

program : statement* EOF ;

formula : expression EOF ;

statement
    : type_=(INT | DEC | STR) name=NAME ASSIGN value=expression SEMICOLON  # declaration
    | value=expression SEMICOLON                                           # evaluation
    ;

expression
    : left=expression op=(STAR | SLASH) right=expression                   # operation
    | left=expression op=(PLUS | MINUS) right=expression                   # operation
    | name=NAME LPAREN (expression (COMMA expression)*)? RPAREN            # call
    | LPAREN inner=expression RPAREN                                       # group
    // There is no unary minus: the sign must touch the digits.
    | sign=MINUS? digits=(INTEGER | DECIMAL)                               # number
    | STRING                                                               # text
    | NAME                                                                 # variable
    ;

INT : 'int' ;
DEC : 'dec' ;
STR : 'str' ;

PLUS      : '+' ;
MINUS     : '-' ;
STAR      : '*' ;
SLASH     : '/' ;
LPAREN    : '(' ;
RPAREN    : ')' ;
COMMA     : ',' ;
ASSIGN    : '=' ;
SEMICOLON : ';' ;

NAME    : [a-zA-Z_] [a-zA-Z0-9_]* ;
INTEGER : [0-9]+ ;
DECIMAL : [0-9]* '.' [0-9]+ ;
STRING  : '"' ~'"'* '"' ;

LINE_COMMENT  : '//' ~[\r\n]* -> channel(HIDDEN) ;
BLOCK_COMMENT : COMMENT_START '*'+ '/' -> channel(HIDDEN) ;
SPACE         : [ \t\r\n]+ -> skip ;

// Mistakes are tokens too, so the lexer never fails and the parser can name them.
UNCLOSED_STRING  : '"' ~'"'* ;
UNCLOSED_COMMENT : COMMENT_START '*'* ;
STRAY            : . ;

fragment COMMENT_START : '/*' (~'*' | '*'+ ~[*/])* ;
