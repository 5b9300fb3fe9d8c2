% line 2: gives the object of 喜欢 the particle を, while our pattern gives it が, so the phrase gets two particles.
particle_for(Word, 'を', 'my-like') :- attached(Word, Verb, object), token(Verb, '喜欢').
source('my-like', mine, '').
wording('my-like', 'the object of 喜欢 takes を', '喜欢の目的語はをとなる', '喜欢的宾语用を').
fires('my-like', '我喜欢猫。', '猫').
