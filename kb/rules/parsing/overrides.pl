% Which rules of this stage oppose each other, and which win. annotations.pl describes the declarations.

% A masked word has one class.
opposed(masked, masked, 1).
