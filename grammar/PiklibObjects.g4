/*
 * The layout of Piklib's object files (.cnv and .def), once they are unscrambled. Start at `objects`.
 * A value is one token. PiklibParser.g4 reads those that are code or operands.
 * Part of Patois. MIT licence.
 */
grammar PiklibObjects;

options { caseInsensitive = true; }

objects : line (NEWLINE line)* EOF ;

line
    : OBJECT VALUE                                          # declaration
    // It counts only if its owner is the object that was last declared.
    | owner=(TEXT | OBJECT) (COLON (TEXT | OBJECT)?)+ VALUE # property
    | (TEXT | OBJECT | COLON)* VALUE?                       # ignored
    ;

OBJECT : 'object' [ \t]* ;
COLON  : ':' ;

// It starts at the first `=`. A block that ends in a slash goes on over the next line.
VALUE : '=' ([ \t]* '{' (~[\r\n]* '/' [ \t]* LINE_BREAK)+)? ~[\r\n]* ;

COMMENT : '#' ~[\r\n]* -> channel(HIDDEN) ;
TEXT    : ~[#:= \t\r\n] ~[:=\r\n]* ;
NEWLINE : LINE_BREAK ;
SPACE   : [ \t]+ -> skip ;

fragment LINE_BREAK : '\r'? '\n' | '\r' ;
