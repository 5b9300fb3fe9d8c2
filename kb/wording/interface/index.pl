% What the program itself says, in English, Japanese and Chinese. No rule reads these.

:- include('errors.pl').
:- include('repl.pl').
:- include('teaching.pl').
