% The word classes of rules/to_chinese/voice.pl. Model-labelled.

agent_particle('に'). agent_particle('によって'). agent_particle('から').
