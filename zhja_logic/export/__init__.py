"""Results in other formats: an HTML page, CoNLL-U and Prolog."""
