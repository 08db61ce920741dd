/*
 * Rockstar 1. Start at `program` for a song, or at `formula` for one expression.
 *
 * Where a block ends depends on a count of line breaks, so blocks are not nested here. The tree
 * lists headers, statements and each `else` in order, and a stack nests them.
 *
 * Where two readings fit, the first alternative is the language's. Parse in SLL mode to get it.
 * Part of Patois. MIT licence.
 */
parser grammar Rockstar1Parser;

options { tokenVocab = Rockstar1Lexer; }

program : (SCRIPT_COMMENT | line) (NEWLINE line)* EOF ;

formula : NEWLINE* expression NEWLINE* EOF ;

line   : clause (ELSE clause)* noise* ;
clause : header* statement? ;
noise  : COMMA | AMPERSAND | STOP ;

// ---- Statements ----

header
    : name=variable TAKES variable ((separator | AND) variable)*           # functionHeader
    | keyword=(WHILE | UNTIL) condition=expression                         # loopHeader
    | IF condition=expression                                              # ifHeader
    ;

statement
    : keyword=(BREAK | CONTINUE | TAKE_IT)                                 # jump
    | (GIVE BACK? | RETURN) expression BACK?                               # returnStatement
    | LISTEN (TO target)?                                                  # listen
    | (SAY | SHOUT) expression                                             # output
    | BUILD variable steps+=UP (noise* steps+=UP)*                         # build
    | KNOCK variable steps+=DOWN (noise* steps+=DOWN)*                     # knock
    | TURN (direction variable | variable direction)                       # turn
    | verb source=expression INTO target modifier?                         # convertInto
    | verb target modifier?                                                # convert
    | variable is_ poeticValue                                             # assign
    | target poeticString                                                  # assignText
    | PUT expression INTO target                                           # put
    | LET target BE (addOperator | multiplyOperator) values                # compound
    | LET target BE expression                                             # let
    | ROCK expression INTO variable                                        # rockInto
    | ROCK variable LIKE poeticValue                                       # rockLike
    | ROCK variable (WITH? values)?                                        # rock
    | removal INTO target                                                  # removeInto
    | expression                                                           # evaluation
    ;

// An index is a whole expression, so `q at 0 is 1` reads an element and never assigns.
target    : variable (AT expression)? ;
values    : primaries | expression ;
modifier  : (WITH | USING | CAP_USING) expression ;
verb      : SPLIT | JOIN | CAST ;
direction : UP | DOWN | ROUND ;

// ---- Raw text. Each rule also takes the one token that a lexer mode makes of it. ----

poeticValue  : literal | rawText ;
poeticString : (SAYS | SAY) rawText ;
rawText      : ~NEWLINE+ ;

// ---- Expressions, loosest first ----

expression  : disjunction (NOR disjunction)* ;
disjunction : conjunction (OR conjunction)* ;
conjunction : equality (AND equality)* ;
equality    : negation (equalityOperator negation)* ;
negation    : NOT* ordering ;
ordering    : sum (orderingOperator sum)* ;
sum         : product addend* ;
product     : primary factor* ;
addend      : addOperator primary (factor+ | (separator primary)+)? ;
factor      : multiplyOperator primaries ;
primaries   : primary (separator primary)* ;

primary
    : variable TAKING primaries                                            # callValue
    | removal                                                              # removedValue
    | literal                                                              # literalValue
    | target                                                               # lookup
    ;

literal   : TRUE | FALSE | NULL | EMPTY | MYSTERIOUS | STRING | MINUS_SIGN? NUMBER ;
removal   : ROLL variable ;
separator : COMMA AND? | AMPERSAND | QUOTED_N ;

addOperator      : PLUS | WITH | PLUS_SIGN | MINUS | MINUS_SIGN ;
multiplyOperator : TIMES | STAR | OVER | SLASH ;
equalityOperator : is_ | ISNT ;
orderingOperator : is_ (way=(GREATER | LESS) THAN | AS way=(HIGH | LOW) AS) ;
is_              : IS | EQ ;

// ---- Names ----

variable
    : COMMON_NAME                                                          # commonVariable
    | PRONOUN                                                              # pronoun
    | (CAPITALISED | CAP_USING)+                                           # properVariable
    | (WORD | USING)                                                       # simpleVariable
    ;
