% Which rules of this stage oppose each other, and which win. annotations.pl describes the declarations.

% Two parts that are not one word here are not rejoined, whatever stands between them.
opposed(refused, function, 2). prevails(refused, function). overrides(refused, function).
