/*
 * Rockstar 2. Start at `program` for a song, or at `formula` for one expression.
 *
 * A block can be closed by a blank line, a closer, an `else` or the end of the text, so blocks are
 * not nested here. The tree lists headers, statements and marks in order, and a stack nests them.
 *
 * Where two readings fit, the first alternative is the language's. Parse in SLL mode to get it.
 * Part of Patois. MIT licence.
 */
parser grammar RockstarParser;

options { tokenVocab = RockstarLexer; }

program : line (NEWLINE line)* EOF ;

formula : NEWLINE* expression NEWLINE* EOF ;

// The reluctant `??` makes `ooh` a closer rather than a variable wherever it can be one.
line   : clause?? (mark clause??)* ;
clause : header+ statement?? | statement ;

mark
    : (DOT | SPACED_DOT | BANG | STOP)                                     # terminator
    | COMMA                                                                # comma
    | (END | OOH | CAP_OOH)                                                # closer
    | ELSE                                                                 # elseMark
    ;

// ---- Statements ----

header
    : name=variable TAKES (NULL | variable (parameterSeparator variable)*) # functionHeader
    | (FOR | CAP_FOR) every=(EVERY | CAP_EVERY)? item=variable (AND key=variable)?
      over=(IN | OF) source=expression                                     # forHeader
    | keyword=(WHILE | UNTIL) condition=expression                         # loopHeader
    | IF condition=expression (THEN | CAP_THEN)?                           # ifHeader
    ;

statement
    : LISTEN (TO variable)?                                                # listen
    | how=(SAY | SHOUT | WRITE | CAP_WRITE | DEBUG | CAP_DEBUG) expression  # output
    | DUMP                                                                 # dump
    | call                                                                 # callStatement
    | (CALL | CAP_CALL) variable (WITH arguments)? (into target)?          # callInto
    | RETURN BACK? expression BACK?                                        # returnStatement
    | keyword=(BREAK | CAP_BREAK | CONTINUE | CAP_CONTINUE) tail           # jump
    | LET target ((BE | EQ) expression | BE compound)?                     # let
    | PUT expression into target                                           # put
    | target assignment                                                    # assign
    | ROCK expression into target                                          # rockInto
    | ROCK target ((WITH | using_)? expressions)?                          # rock
    | removal (into target)?                                               # removeInto
    | BUILD variable steps+=UP (COMMA? steps+=UP)*                         # build
    | KNOCK variable steps+=DOWN (COMMA? steps+=DOWN)*                     # knock
    | verb source=expression into target ((WITH | using_) modifier=expression)? # convertInto
    | verb source=expression using_ modifier=expression into target        # convertInto
    | verb target ((WITH | using_) modifier=expression)?                   # convert
    | (TURN | CAP_TURN) (direction variable | variable direction)          # turn
    | (EXIT | CAP_EXIT)                                                    # exitStatement
    | expression                                                           # evaluation
    ;

assignment
    : EQ expression                                                        # plainValue
    | (SAYS | SAY) poeticText                                              # poeticString
    | IS compound                                                          # compoundValue
    | IS (NOW | CAP_NOW) expression                                        # plainValue
    | IS bareNumber                                                        # poeticValue
    | IS expression                                                        # isValue
    | (HOLDS_NUMBER | HOLDS code=(NUMBER | SIGNED_NUMBER))                 # holds
    ;

compound  : (addOperator | multiplyOperator) expressions ;
target    : variable (AT sum)* ;
into      : INTO | IN ;
using_    : USING | CAP_USING ;
verb      : SPLIT | JOIN | CAST ;
direction : UP | DOWN | ROUND | CAP_ROUND ;

// ---- Raw text. Each rule also takes the one token that a lexer mode makes of it. ----

poeticText : ~NEWLINE+ ;
tail       : ~(NEWLINE | COMMA | DOT | SPACED_DOT | BANG | STOP)* ;

bareNumber
    : BARE_NUMBER
    | firstLyric lyric* ((DOT* SPACED_DOT | ELLIPSIS) lyric+)?
    ;

// Any word that does not make the value an expression or a compound assignment.
firstLyric
    : simpleName | COMMON_NAME | ARTICLE | CAP_A | CAP_I | HER | PRONOUN | IS | ISNT | GREATER | LESS
    | LOWER | HIGH | LOW | AS | THAN | AT | HOLDS | HOLDS_NUMBER | SAYS | SAY | SHOUT | LISTEN | TO
    | LET | BE | PUT | INTO | IN | IF | ELSE | WHILE | UNTIL | END | TAKES | TAKING | RETURN | BACK
    | ROCK | SPLIT | JOIN | CAST | BUILD | KNOCK | UP | DOWN
    ;

lyric
    : ~(NEWLINE | DOT | SPACED_DOT | ELLIPSIS | STRING | STAR | EQ | NE | LT | GT | LE | GE | STRAY)
    ;

// ---- Expressions, loosest first ----

expression  : neither (OR neither)* ;
neither     : conjunction (NOR conjunction)* ;
conjunction : equality (AND equality)* ;
equality    : negation (equalityOperator negation)* ;
negation    : NOT* ordering ;
ordering    : sum (orderingOperator sum)* ;
sum         : product addend* ;
product     : primary factor* ;

addend
    : addOperator primary (factor+ | moreOperands)?                        # spacedAddend
    // In `9 -2` the lexer has glued the operator to the number.
    | SIGNED_NUMBER (factor+ | moreOperands)?                              # gluedAddend
    ;

factor       : multiplyOperator primary moreOperands? ;
moreOperands : (separator primary)+ ;

primary
    : call                                                                 # callValue
    | removal                                                              # removedValue
    | value=(TRUE | FALSE | NULL | EMPTY | MYSTERIOUS | STRING | NUMBER | SIGNED_NUMBER
            | LIKE_NUMBER)                                                 # literal
    | target                                                               # lookup
    ;

call        : variable TAKING arguments ;
removal     : end=(ROLL | CAP_ROLL | POP | CAP_POP) variable ;
arguments   : primary (listSeparator primary)* ;
expressions : expression (listSeparator expression)* ;

separator          : COMMA ampersand? | ampersand ;
listSeparator      : COMMA (ampersand | AND)? | ampersand ;
parameterSeparator : listSeparator | AND ;
ampersand          : AMPERSAND | (LETTER_N | INITIAL) LOOSE_APOSTROPHE ;

addOperator
    : (PLUS | WITH | PLUS_SIGN)                                            # add
    | (MINUS | MINUS_SIGN)                                                 # subtract
    ;

multiplyOperator
    : (TIMES | OF | STAR)                                                  # multiply
    | (OVER | BETWEEN | SLASH | (DIVIDED | CAP_DIVIDED) (BY | CAP_BY))     # divide
    ;

equalityOperator : op=(IS | EQ | ISNT | NE) strict+=(EXACTLY | CAP_EXACTLY)* ;

orderingOperator
    : (GT | IS (GREATER THAN | ABOVE | CAP_ABOVE | OVER))                  # greater
    | (LT | IS ((LESS | LOWER) THAN | BELOW | CAP_BELOW))                  # less
    | (GE | IS AS HIGH AS)                                                 # atLeast
    | (LE | IS AS (LOW | LESS | LITTLE | CAP_LITTLE) AS)                   # atMost
    ;

// ---- Names ----

variable
    : (HIS | CAP_HIS | HER) simpleName                                     # commonVariable
    | (PRONOUN | HER | CAP_I)                                              # pronoun
    | (initial | nameWord) (initial* nameWord)+                            # properVariable
    | COMMON_NAME                                                          # commonVariable
    | simpleName                                                           # simpleVariable
    ;

initial : (INITIAL | CAP_A | CAP_I) SPACED_DOT ;

nameWord
    : CAPITALISED | INITIAL | CAP_WRITE | CAP_DEBUG | CAP_CALL | CAP_FOR | CAP_BREAK
    | CAP_CONTINUE | CAP_TURN | CAP_EXIT | CAP_ROLL | CAP_POP | CAP_NOW | CAP_THEN | CAP_EVERY
    | CAP_EXACTLY | CAP_ABOVE | CAP_BELOW | CAP_LITTLE | CAP_ROUND | CAP_USING | CAP_HIS
    | CAP_DIVIDED | CAP_BY | CAP_OOH
    ;

simpleName
    : nameWord | WORD | LETTER_N
    | WRITE | DEBUG | CALL | FOR | BREAK | CONTINUE | TURN | EXIT | ROLL | POP
    | NOW | THEN | EVERY | EXACTLY | ABOVE | BELOW | LITTLE | ROUND | USING | HIS | DIVIDED | BY
    | OOH
    ;
