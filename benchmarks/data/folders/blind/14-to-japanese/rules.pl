% line 3: 咱们 is already 私たち; a second Japanese for the same pronoun, with no `without`, gives two words for one.
pronoun_japanese('俺', '俺').
pronoun_japanese('咱们', '我々').
