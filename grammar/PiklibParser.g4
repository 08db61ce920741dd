/*
 * Piklib's behaviour code. Start at `program` for code, or at `formula` for one expression.
 * Instructions read some quoted arguments again, as `program`, `content` or `condition`.
 * Part of Patois. MIT licence.
 */
parser grammar PiklibParser;

options { tokenVocab = PiklibLexer; }

program : (block SEMICOLON? | statements) EOF ;

formula : expression SEMICOLON? EOF ;

// ---- Statements ----

block      : LBRACE statements RBRACE ;
statements : statement? (SEMICOLON statement?)* ;

statement
    : reference                                                      # callStatement
    | instruction                                                    # instructionStatement
    | bracket                                                        # bracketStatement
    | (SKIPPED_STATEMENT | (BANG | NE) skipped*)                     # comment
    ;

skipped     : parenthesised | ~(SEMICOLON | RBRACE | LPAREN) ;
instruction : AT name=word arguments? ;

// A name or a pointer, and with `^` a call on it.
reference : (target=word | pointer) (CARET method=word arguments?)? ;
pointer   : STAR (word | bracket) ;

// ---- Arguments ----

arguments : LPAREN argument? (COMMA argument?)* RPAREN ;

argument
    : block                                                          # blockArgument
    | instruction                                                    # instructionArgument
    | bracket                                                        # bracketArgument
    | reference                                                      # referenceArgument
    | (QUOTED_ARGUMENT | (STRING | UNCLOSED_STRING) loose*)          # quotedArgument
    | (UNQUOTED_ARGUMENT | looseStart loose*)                        # unquotedArgument
    ;

// Whatever starts none of the other forms. A word followed by `^` starts a call.
looseStart
    : parenthesised
    | (WORD | INTEGER | DOUBLE | BOOL) (parenthesised | ~(COMMA | LPAREN | RPAREN | CARET))
    | ~(COMMA | LPAREN | RPAREN | LBRACE | AT | LBRACKET | STAR | STRING | UNCLOSED_STRING
       | WORD | INTEGER | DOUBLE | BOOL | QUOTED_ARGUMENT | UNQUOTED_ARGUMENT)
    ;

loose         : parenthesised | ~(COMMA | LPAREN | RPAREN) ;
parenthesised : LPAREN (loose | COMMA)* RPAREN ;

// ---- Expressions ----

bracket : LBRACKET expression RBRACKET ;

expression
    // The five arithmetic operators are one level: [1+2*3] is 9.
    : left=expression op=(PLUS | MINUS | STAR | AT | PERCENT) right=expression  # operation
    | left=expression op=(EQ | NE | LT | LE | GT | GE) right=expression         # operation
    | left=expression op=AND right=expression                                   # operation
    | left=expression op=OR right=expression                                    # operation
    | bracket                                                                   # group
    | STRING                                                                    # text
    | reference                                                                 # lookup
    ;

// There is no unary minus: the sign must touch a digit, a dot or a `$`.
word : sign=MINUS? body=(WORD | INTEGER | DOUBLE | BOOL) ;

// ---- Quoted text that an instruction reads again ----

content : (bracket | reference) EOF ;

// Needs the lexer's CONDITION_TEXT mode. Each side is then read as the content of an operand.
condition : all (OR all)* EOF ;
all       : test (AND test)* ;
test      : left=side (op=COMPARATOR right=restOfTest)? ;
side      : sidePart* ;
restOfTest : (sidePart | COMPARATOR)* ;
sidePart  : CONDITION_WORD | STRING | CONDITION_OPEN (sidePart | COMPARATOR | AND | OR)* CONDITION_CLOSE ;
