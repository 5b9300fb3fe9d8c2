% Classes of Japanese particles, and the case that each shows outside a valency pattern. Model-labelled.
% A particle is named as in particle_word/2 of function_words.pl, so that や stands for か too.

% particle_case(Particle, Class, Case, Rank): the case that the particle shows on such a noun. The lowest Rank wins.
particle_case('が', any, agent, 9). particle_case('は', any, agent, 9). particle_case('を', any, patient, 9).
particle_case('を', road, route, 5). particle_case(causee, any, causee, 9). particle_case('に', time, time_point, 1).
particle_case('に', agent, recipient, 2). particle_case('に', place, goal, 3). particle_case('に', concrete, goal, 4).
particle_case('に', any, scope, 9). particle_case('へ', place, goal, 2). particle_case('へ', direction, direction, 1).
particle_case('へ', any, direction, 9). particle_case('で', artifact, instrument, 8).
particle_case('で', time, time_point, 1). particle_case('で', place, place, 2). particle_case('で', vehicle, means, 3).
particle_case('で', meeting, place, 4). particle_case('で', disease, cause, 5). particle_case('で', weather, cause, 5).
particle_case('で', problem, cause, 5). particle_case('で', event, cause, 6). particle_case('で', person, manner, 7).
particle_case('で', emotion, cause, 5). particle_case('で', state, cause, 6). particle_case('で', activity, place, 7).
particle_case('で', publication, place, 6). particle_case('で', art, place, 7). particle_case('で', system, place, 7).
particle_case('で', body, instrument, 8). particle_case('に', activity, place, 8).
particle_case('ために', weather, cause, 5). particle_case('ために', disease, cause, 5).
particle_case('ために', problem, cause, 5). particle_case('ために', event, cause, 6).
particle_case('によって', event, cause, 5). particle_case('によって', nature, cause, 5).
particle_case('によって', agent, basis, 5). particle_case('によって', state, cause, 5).
particle_case('で', any, instrument, 9). particle_case('と', any, companion, 9).
particle_case('から', time, time_from, 1). particle_case('から', any, source, 9).
particle_case('まで', time, time_limit, 1). particle_case('まで', any, goal, 9).
particle_case('までに', any, time_point, 9). particle_case('より', any, basis, 9). particle_case('ほど', any, basis, 9).
particle_case('について', any, scope, 9). particle_case('にとって', any, scope, 9).
particle_case('として', any, role, 9). particle_case('ために', any, purpose, 9).
particle_case('によって', any, means, 9). particle_case('によると', any, basis, 9).
particle_case('せいで', any, cause, 9). particle_case('を通して', any, means, 9).
particle_case('ように', any, manner, 9).
particle_case('で', furniture, place, 6).

% core_particle(Particle): particles of the subject and the object, on which even a time is an argument: 夏が来る.
core_particle('が'). core_particle('を'). core_particle('は').

% governed_particle(Particle): particles that the verb selects, so that a good pattern has a slot for them.
governed_particle('が'). governed_particle('を'). governed_particle('に'). governed_particle('と').
governed_particle('へ'). governed_particle('は').

% topic_particle(Particle): particles that can stand in place of が or を, and hide the case: 私も行く.
topic_particle('は'). topic_particle('も'). topic_particle('だけ'). topic_particle('など').

% object_particle(Particle): particles of a noun that a following adverb of amount can count: 本をたくさん買う.
object_particle('を'). object_particle('が').

% counted_particle(Particle): particles across which a count can float away from its noun: 本を三冊買う.
counted_particle('を'). counted_particle('が'). counted_particle('は'). counted_particle('も').

% agent_particle(Particle): particles that can mark the doer of a passive: 先生に褒められる.
agent_particle('に'). agent_particle('によって'). agent_particle('から').

% toward_particle(Particle): particles that mark where one goes, or what one goes for.
toward_particle('に'). toward_particle('へ').

% place_particle(Particle): particles that mark where something is or happens.
place_particle('に'). place_particle('で').

% noun_joining_particle(Particle): particles that join a noun to another noun, and so show no case: 私の本, 本や雑誌.
noun_joining_particle('の'). noun_joining_particle('や').

% unpaired_particle(Particle): particles of a person whom a person with と before is not joined to: 母と先生に会う.
unpaired_particle('に'). unpaired_particle('の').
