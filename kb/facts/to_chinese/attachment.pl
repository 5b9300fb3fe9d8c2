% The word classes of rules/to_chinese/attachment.pl. Model-labelled.

counted_particle('を'). counted_particle('が'). counted_particle('は'). counted_particle('も').

object_particle('を'). object_particle('が').

topic_particle('は'). topic_particle('も'). topic_particle('だけ'). topic_particle('など').
