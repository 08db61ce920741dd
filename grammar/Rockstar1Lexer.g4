/*
 * The words of Rockstar 1. Rockstar1Parser.g4 puts them together.
 * Part of Patois. MIT licence.
 */
lexer grammar Rockstar1Lexer;

options { caseInsensitive = true; }

// ---- Keywords that take in the text after them ----

SAYS      : ('says' | 'said') -> pushMode(POETIC_STRING) ;
BREAK     : 'break' TAIL? ;
CONTINUE  : 'continue' TAIL? ;
TAKE_IT   : 'take' GAP+ 'it' GAP+ 'to' GAP+ 'the' GAP+ 'top' ;

// One token, so that a keyword after an article is just a word: `the top`, `my lies`.
COMMON_NAME : ARTICLE_WORD GAP+ LETTER+ ;

// ---- Reserved words ----

TRUE       : 'true' | 'yes' | 'ok' | 'right' ;
FALSE      : 'false' | 'no' | 'wrong' | 'lies' ;
NULL       : 'null' | 'nothing' | 'nowhere' | 'nobody' | 'gone' ;
EMPTY      : 'empty' | 'silent' | 'silence' ;
MYSTERIOUS : 'mysterious' ;
ARTICLE    : ARTICLE_WORD ;
PRONOUN    : 'it' | 'he' | 'she' | 'him' | 'her' | 'they' | 'them' | 'ze' | 'hir' | 'zie' | 'zir'
           | 'xe' | 'xem' | 've' | 'ver' ;

PLUS    : 'plus' ;
WITH    : 'with' ;
MINUS   : 'minus' | 'without' ;
TIMES   : 'times' | 'of' ;
OVER    : 'over' | 'between' ;
AND     : 'and' ;
OR      : 'or' ;
NOR     : 'nor' ;
NOT     : 'not' ;
IS      : 'is' | 'are' | 'was' | 'were' | '\'' ('s' | 're') ;
ISNT    : ('isn' | 'ain' | 'aren' | 'wasn' | 'weren') '\''? 't' ;
GREATER : 'greater' | 'higher' | 'bigger' | 'stronger' ;
LESS    : 'less' | 'lower' | 'smaller' | 'weaker' ;
HIGH    : 'great' | 'high' | 'big' | 'strong' ;
LOW     : 'low' | 'little' | 'small' | 'weak' ;
AS      : 'as' ;
THAN    : 'than' ;
AT      : 'at' ;

SAY    : 'say' ;
SHOUT  : 'shout' | 'scream' | 'whisper' ;
LISTEN : 'listen' ;
TO     : 'to' ;
LET    : 'let' ;
BE     : 'be' ;
PUT    : 'put' ;
INTO   : 'into' | 'in' ;
IF     : 'if' ;
ELSE   : 'else' ;
WHILE  : 'while' ;
UNTIL  : 'until' ;
TAKES  : 'takes' | 'wants' ;
TAKING : 'taking' ;
GIVE   : 'give' ;
RETURN : 'return' | 'send' ;
BACK   : 'back' ;
ROCK   : 'rock' | 'push' ;
ROLL   : 'roll' | 'pop' ;
LIKE   : 'like' ;
SPLIT  : 'split' | 'cut' | 'shatter' ;
JOIN   : 'join' | 'unite' ;
CAST   : 'cast' | 'burn' ;
BUILD  : 'build' ;
KNOCK  : 'knock' ;
TURN   : 'turn' ;
ROUND  : 'round' | 'around' ;

// Repeated, these two need nothing between them.
UP   : 'up'+ ;
DOWN : 'down'+ ;

RESERVED : 'take' | 'top' | 'maybe' | 'definitely' ;

// ---- Names and literals ----

// The one soft word. Capitalised, it can join a proper name.
CAP_USING : CAPITAL_U 'sing' ;
USING     : 'using' ;

CAPITALISED : CAPITAL LETTER* ;
WORD        : LETTER+ ;

NUMBER : [0-9]+ ('.' [0-9]+)? '.'? | '.' [0-9]+ ;
STRING : '"' ~'"'* '"' ;

// ---- Symbols and punctuation ----

PLUS_SIGN  : '+' ;
MINUS_SIGN : '-' ;
STAR       : '*' ;
SLASH      : '/' ;
EQ         : '=' ;
COMMA      : ',' ;
AMPERSAND  : '&' ;
QUOTED_N   : '\'n\'' ;
STOP       : [.?!;] ;
NEWLINE    : LINE_BREAK ;

// Only the first line may be one of these, so the parser has to see it.
SCRIPT_COMMENT : '#!' ~[\r\n]* ;
COMMENT        : CLOSED_COMMENT -> channel(HIDDEN) ;
SPACE          : BLANK+ -> skip ;

// Mistakes are tokens too, so the lexer never fails and the parser can name them.
UNCLOSED_STRING  : '"' ~'"'* ;
UNCLOSED_COMMENT : '(' ~')'* | '{' ~'}'* | '[' ~']'* ;
STRAY            : . ;

fragment ARTICLE_WORD   : 'a' | 'an' | 'the' | 'my' | 'your' | 'our' ;
fragment TAIL           : GAP+ ~[\r\n]* ;
fragment BLANK          : [ \t\u00A0] ;
fragment LINE_BREAK     : '\r'? '\n' | '\r' ;
fragment GAP            : BLANK | CLOSED_COMMENT ;
fragment CLOSED_COMMENT : '(' ~')'* ')' | '{' ~'}'* '}' | '[' ~']'* ']' ;
fragment SEPARATOR      : GAP | [0-9',;:?!+_/] ;

fragment LETTER options { caseInsensitive = false; }
    : [A-Za-z\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u017E]
    ;

fragment CAPITAL options { caseInsensitive = false; }
    : [A-Z\u00C0-\u00D6\u00D8-\u00DE]
    | [\u0100\u0102\u0104\u0106\u0108\u010A\u010C\u010E\u0110\u0112\u0114\u0116\u0118\u011A]
    | [\u011C\u011E\u0120\u0122\u0124\u0126\u0128\u012A\u012C\u012E\u0130\u0132\u0134\u0136]
    | [\u0139\u013B\u013D\u013F\u0141\u0143\u0145\u0147\u014A\u014C\u014E\u0150\u0152\u0154]
    | [\u0156\u0158\u015A\u015C\u015E\u0160\u0162\u0164\u0166\u0168\u016A\u016C\u016E\u0170]
    | [\u0172\u0174\u0176\u0178\u0179\u017B\u017D]
    ;

fragment CAPITAL_U options { caseInsensitive = false; } : 'U' ;

mode POETIC_STRING;
POETIC_TEXT    : ~[\r\n]+ -> popMode ;
POETIC_NEWLINE : LINE_BREAK -> type(NEWLINE), popMode ;

// Only a parser can tell where this mode begins, and it may switch to it to get the exact text. It
// does not have to: the parser's rules also take the same text as ordinary tokens.

mode POETIC_DIGITS;
POETIC_NUMBER : SEPARATOR* [a-z\-] (SEPARATOR | [a-z.\-])* -> popMode ;
NO_POETRY     : . -> type(STRAY), popMode ;
