% line 5: the arguments are reversed: machine is put under computer, which we have under machine, so the hierarchy has a cycle
% Finer classes for the hardware catalogue.
subclass(computer, server).
subclass(computer, laptop).
subclass(computer, machine).
subclass(phone, smartphone).
