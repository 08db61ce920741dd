// Arithmetic with the operator first: (+ 1 (* 2 x) 3).
grammar Prefix;

formula : term EOF ;

term
    : '(' op=('+' | '-' | '*' | '/') first=term rest+=term+ ')'  # operation
    | NUMBER                                                     # number
    | STRING                                                     # text
    | NAME                                                       # variable
    ;

NUMBER : [0-9]+ ('.' [0-9]+)? ;
STRING : '"' ~'"'* '"' ;
NAME   : [a-zA-Z]+ ;
SPACE  : [ \t\r\n]+ -> skip ;
STRAY  : . ;
