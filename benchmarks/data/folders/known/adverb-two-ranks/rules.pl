% line 2: Contradicts adverb_rank(马上, 411): the adverb gets two places (no-phrase-doubled).
adverb_rank('马上', 480).
