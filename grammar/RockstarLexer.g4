/*
 * The words of Rockstar 2. RockstarParser.g4 puts them together.
 * Part of Patois. MIT licence.
 */
lexer grammar RockstarLexer;

options { caseInsensitive = true; }

// ---- Poetic text that its keyword announces ----

LIKE_NUMBER  : ('like' | 'so') POETIC_NUMBER ;
HOLDS_NUMBER : 'hold' 's'? POETIC_NUMBER ;
SAYS         : ('says' | 'said') -> pushMode(POETIC_STRING) ;

// One token, so that a keyword after an article is just a word: `the end`, `my lies`.
COMMON_NAME : ARTICLE_WORD GAP+ ANY_WORD ;

// ---- Reserved words ----

// `A` and `I` can also be initials.
CAP_A options { caseInsensitive = false; } : 'A' ;
CAP_I options { caseInsensitive = false; } : 'I' ;

TRUE       : 'true' | 'yes' | 'ok' | 'right' ;
FALSE      : 'false' | 'no' | 'wrong' | 'lies' ;
NULL       : 'null' | 'nothing' | 'nowhere' | 'nobody' | 'gone' ;
EMPTY      : 'empty' | 'silent' | 'silence' ;
MYSTERIOUS : 'mysterious' ;
ARTICLE    : ARTICLE_WORD ;
HER        : 'her' ;
PRONOUN    : 'it' | 'he' | 'she' | 'him' | 'they' | 'them' | 'ze' | 'hir' | 'zie' | 'zir'
           | 'xe' | 'xem' | 've' | 'ver' | 'you' | 'me' | 'i' ;

PLUS    : 'plus' ;
WITH    : 'with' ;
MINUS   : 'minus' | 'without' ;
TIMES   : 'times' ;
OF      : 'of' ;
OVER    : 'over' ;
BETWEEN : 'between' ;
AND     : 'and' ;
OR      : 'or' ;
NOR     : 'nor' ;
NOT     : 'not' | 'non' '-'? ;
IS      : 'is' | 'are' | 'am' | 'was' | 'were' | APOSTROPHE ('s' | 're') ;
ISNT    : ('isn' | 'ain' | 'aren' | 'wasn' | 'weren') APOSTROPHE? 't' ;
GREATER : 'greater' | 'higher' | 'bigger' | 'stronger' | 'more' ;
LESS    : 'less' ;
LOWER   : 'lower' | 'smaller' | 'weaker' ;
HIGH    : 'great' | 'high' | 'big' | 'strong' ;
LOW     : 'low' | 'small' | 'weak' ;
AS      : 'as' ;
THAN    : 'than' ;
AT      : 'at' ;

LIKE   : 'like' | 'so' ;
HOLDS  : 'hold' 's'? ;
SAY    : 'say' ;
SHOUT  : 'shout' | 'scream' | 'whisper' | 'print' ;
LISTEN : 'listen' ;
TO     : 'to' ;
DUMP   : '@dump' ;
LET    : 'let' ;
BE     : 'be' ;
PUT    : 'put' ;
INTO   : 'into' ;
IN     : 'in' ;
IF     : 'if' | 'when' ;
ELSE   : 'else' | 'otherwise' ;
WHILE  : 'while' ;
UNTIL  : 'until' ;
END    : 'end' | 'oh' | 'yeah' | 'baby' ;
TAKES  : 'takes' | 'wants' ;
TAKING : 'taking' ;
RETURN : 'return' | 'give' | 'giving' | 'send' ;
BACK   : 'back' ;
ROCK   : 'rock' | 'push' ;
SPLIT  : 'split' | 'cut' | 'shatter' ;
JOIN   : 'join' | 'unite' | 'gather' ;
CAST   : 'cast' | 'burn' ;
BUILD  : 'build' ;
KNOCK  : 'knock' ;
UP     : 'up' ;
DOWN   : 'down' ;

// ---- Soft words: keywords in one position, names in any other ----

// Capitalised, they can join a proper name, so that spelling is a token of its own.
CAP_WRITE    : W 'rite' ;
CAP_DEBUG    : D 'ebug' ;
CAP_CALL     : C 'all' ;
CAP_FOR      : F 'or' ;
CAP_BREAK    : B 'reak' ;
CAP_CONTINUE : C 'ontinue' | T 'ake' ;
CAP_TURN     : T 'urn' ;
CAP_EXIT     : E 'xit' ;
CAP_ROLL     : R 'oll' ;
CAP_POP      : P 'op' ;
CAP_NOW      : N 'ow' ;
CAP_THEN     : T 'hen' ;
CAP_EVERY    : E 'very' | E 'ach' ;
CAP_EXACTLY  : E 'xactly' | R 'eally' | T 'otally' | A 'ctually' ;
CAP_ABOVE    : A 'bove' ;
CAP_BELOW    : U 'nder' | B 'elow' ;
CAP_LITTLE   : L 'ittle' ;
CAP_ROUND    : R 'ound' | A 'round' ;
CAP_USING    : U 'sing' ;
CAP_HIS      : H 'is' ;
CAP_DIVIDED  : D 'ivided' ;
CAP_BY       : B 'y' ;
CAP_OOH      : O 'o'+ 'h' ;

WRITE    : 'write' ;
DEBUG    : 'debug' ;
CALL     : 'call' ;
FOR      : 'for' ;
BREAK    : 'break' ;
CONTINUE : 'continue' | 'take' ;
TURN     : 'turn' ;
EXIT     : 'exit' ;
ROLL     : 'roll' ;
POP      : 'pop' ;
NOW      : 'now' ;
THEN     : 'then' ;
EVERY    : 'every' | 'each' ;
EXACTLY  : 'exactly' | 'really' | 'totally' | 'actually' ;
ABOVE    : 'above' ;
BELOW    : 'under' | 'below' ;
LITTLE   : 'little' ;
ROUND    : 'round' | 'around' ;
USING    : 'using' ;
HIS      : 'his' ;
DIVIDED  : 'divided' ;
BY       : 'by' ;
OOH      : 'o' 'o'+ 'h' ;

// ---- Names and literals ----

INITIAL     : CAPITAL ;
CAPITALISED : CAPITAL WORD_PART+ ;
LETTER_N    : 'n' ;  // a name in `n's 4`, a separator in `1 n' 2`
WORD        : ANY_WORD ;

NUMBER        : DIGITS ;
SIGNED_NUMBER : [+-] DIGITS ;
STRING        : '"' (~'"' | '""')* '"' | '\u201C' ~'\u201D'* '\u201D' ;

// ---- Symbols and punctuation ----

PLUS_SIGN  : '+' ;
MINUS_SIGN : '-' ;
STAR       : '*' ;
SLASH      : '/' ;
EQ         : '=' ;
NE         : '!=' ;
LT         : '<' ;
GT         : '>' ;
LE         : '<=' ;
GE         : '>=' ;
AMPERSAND  : '&' | APOSTROPHE 'n' APOSTROPHE ;
COMMA      : ',' ;
SPACED_DOT : '.' BLANK ;
DOT        : '.' ;
ELLIPSIS   : '\u2026' ;
BANG       : '!' ;
STOP       : [?;:] ;
NEWLINE    : LINE_BREAK ;

LINE_COMMENT : '#' ~[\r\n]* -> channel(HIDDEN) ;
COMMENT      : CLOSED_COMMENT -> channel(HIDDEN) ;
SPACE        : BLANK+ -> skip ;

// Mistakes are tokens too, so the lexer never fails and the parser can name them.
UNCLOSED_STRING  : '"' (~'"' | '""')* | '\u201C' ~'\u201D'* ;
UNCLOSED_COMMENT : [({[] -> pushMode(REST_OF_TEXT) ;
LOOSE_APOSTROPHE : APOSTROPHE ;
STRAY            : . ;

fragment ARTICLE_WORD : 'a' | 'an' | 'the' | 'my' | 'your' | 'our' | 'their' ;
fragment ANY_WORD     : LETTER WORD_PART* ;
fragment WORD_PART    : LETTER | [0-9_] ;
fragment DIGITS       : [0-9]+ ('.' [0-9]+)? | '.' [0-9]+ ;
fragment APOSTROPHE   : ['\u2019] ;
fragment BLANK        : [ \t\u00A0] ;
fragment LINE_BREAK   : '\r'? '\n' | '\r' ;
fragment GAP          : BLANK | CLOSED_COMMENT ;

fragment CLOSED_COMMENT : PARENTHESES | '{' ~'}'* '}' | '[' ~']'* ']' ;
fragment PARENTHESES    : '(' (~[()] | PARENTHESES)* ')' ;

// A run of two or more words takes the separators after it. A single word does not.
fragment POETIC_NUMBER : GAP+ RUN (GAP* POETIC_POINT GAP LATER_RUN)? ;
fragment POETIC_POINT  : '...' | '\u2026' ;
fragment LATER_RUN     : (APOSTROPHE* SEPARATOR)* RUN ;
fragment RUN           : POETIC_WORD ((SEPARATORS POETIC_WORD)+ (SEPARATORS APOSTROPHE*)?)? ;
fragment POETIC_WORD   : APOSTROPHE* (LETTER | '-') (LETTER | '-' | APOSTROPHE)* ;
fragment SEPARATORS    : SEPARATOR (APOSTROPHE* SEPARATOR)* ;
fragment SEPARATOR     : GAP | [0-9,;:?!+_/] | '.' [0-9] ;

fragment LETTER  options { caseInsensitive = false; } : [\p{Lu}\p{Ll}] ;
fragment CAPITAL options { caseInsensitive = false; } : [\p{Lu}] ;
fragment A options { caseInsensitive = false; } : 'A' ;
fragment B options { caseInsensitive = false; } : 'B' ;
fragment C options { caseInsensitive = false; } : 'C' ;
fragment D options { caseInsensitive = false; } : 'D' ;
fragment E options { caseInsensitive = false; } : 'E' ;
fragment F options { caseInsensitive = false; } : 'F' ;
fragment H options { caseInsensitive = false; } : 'H' ;
fragment L options { caseInsensitive = false; } : 'L' ;
fragment N options { caseInsensitive = false; } : 'N' ;
fragment O options { caseInsensitive = false; } : 'O' ;
fragment P options { caseInsensitive = false; } : 'P' ;
fragment R options { caseInsensitive = false; } : 'R' ;
fragment T options { caseInsensitive = false; } : 'T' ;
fragment U options { caseInsensitive = false; } : 'U' ;
fragment W options { caseInsensitive = false; } : 'W' ;

mode POETIC_STRING;
POETIC_TEXT    : ~[\r\n]+ -> popMode ;
POETIC_NEWLINE : LINE_BREAK -> type(NEWLINE), popMode ;

mode REST_OF_TEXT;
UNCLOSED_TEXT : ('\n' | ~'\n')+ -> channel(HIDDEN) ;

// Only a parser can tell where the next modes begin, and it may switch to them to get the exact
// text. It does not have to: the parser's rules also take the same text as ordinary tokens.

mode BARE_POETIC_NUMBER;
BARE_NUMBER : RUN (GAP* ('.' | POETIC_POINT) GAP LATER_RUN)? -> popMode ;

mode JUMP_TAIL;
TAIL_TEXT : ~[,.?!;\r\n]+ -> popMode ;

// As Starship reads one: three dots are no point, and so they end the statement.
mode PLAIN_POETIC_NUMBER;
PLAIN_NUMBER : RUN (GAP* ('.' | '\u2026') GAP LATER_RUN)? -> type(BARE_NUMBER), popMode ;
