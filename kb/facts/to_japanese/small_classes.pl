% Classes of a few words each, which one or two rules of this stage name. Model-labelled.

% vague_modal(Text): the modals with the most meanings.
vague_modal('要'). vague_modal('会'). vague_modal('该'). vague_modal('可').

% sky_verb(Text): the verbs of weather.
sky_verb('下雨'). sky_verb('下雪'). sky_verb('刮风'). sky_verb('打雷'). sky_verb('变天').

% opens_like_modal(Text): verbs whose first character is a modal.
opens_like_modal('想要'). opens_like_modal('想念').

% slotless_preposition(Text): prepositions whose phrase fills no slot of a pattern.
slotless_preposition('除了'). slotless_preposition('离').
