// Arithmetic with the operator first: (+ 1 (* 2 x) (max y 3)).
grammar Prefix;

program : term+ EOF ;
formula : term EOF ;

term
    : '(' op=OPERATOR first=term rest+=term+ ')'  # operation
    | '(' name=NAME arguments+=term* ')'          # call
    | NUMBER                                      # number
    | STRING                                      # text
    | NAME                                        # variable
    ;

OPERATOR : [+\-*/] ;
NUMBER   : [0-9]+ ('.' [0-9]+)? ;
STRING   : '"' ~'"'* '"' ;
NAME     : [a-zA-Z]+ ;
COMMENT  : ';' ~[\r\n]* -> channel(HIDDEN) ;
SPACE    : [ \t\r\n]+ -> skip ;
STRAY    : . ;
