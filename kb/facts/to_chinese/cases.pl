% The word classes of rules/to_chinese/cases.pl. Model-labelled.

resulting('干净'). resulting('清楚'). resulting('整齐'). resulting('小'). resulting('短'). resulting('大').
resulting('细'). resulting('碎'). resulting('红'). resulting('好').

skill_manner('快'). skill_manner('慢'). skill_manner('好'). skill_manner('晚'). skill_manner('擅长').
skill_manner('流利'). skill_manner('漂亮').

% particle_case(Particle, Class, Case, Rank): the lowest rank wins.
particle_case('が', any, agent, 9). particle_case('は', any, agent, 9). particle_case('を', any, patient, 9).
particle_case('を', road, route, 5). particle_case(causee, any, causee, 9). particle_case('に', time, time_point, 1).
particle_case('に', agent, recipient, 2). particle_case('に', place, goal, 3). particle_case('に', concrete, goal, 4).
particle_case('に', any, scope, 9). particle_case('へ', place, goal, 2). particle_case('へ', direction, direction, 1).
particle_case('へ', any, direction, 9). particle_case('で', artifact, instrument, 8).
particle_case('で', time, time_point, 1). particle_case('で', place, place, 2). particle_case('で', vehicle, means, 3).
particle_case('で', meeting, place, 4). particle_case('で', disease, cause, 5). particle_case('で', weather, cause, 5).
particle_case('で', problem, cause, 5). particle_case('で', event, cause, 6). particle_case('で', person, manner, 7).
particle_case('で', any, instrument, 9). particle_case('と', any, companion, 9).
particle_case('から', time, time_from, 1). particle_case('から', any, source, 9).
particle_case('まで', time, time_limit, 1). particle_case('まで', any, goal, 9).
particle_case('までに', any, time_point, 9). particle_case('より', any, basis, 9). particle_case('ほど', any, basis, 9).
particle_case('について', any, scope, 9). particle_case('にとって', any, scope, 9).
particle_case('として', any, role, 9). particle_case('ために', any, purpose, 9).
particle_case('によって', any, means, 9). particle_case('によると', any, basis, 9).
particle_case('せいで', any, cause, 9). particle_case('を通して', any, means, 9).
particle_case('ように', any, manner, 9).

way_word('方'). way_word('ほう'). way_word('方向'). way_word('前').

asking_for('借'). asking_for('学'). asking_for('学习'). asking_for('要'). asking_for('问'). asking_for('打听').

naming_verb('选'). naming_verb('选举'). naming_verb('任命'). naming_verb('称'). naming_verb('叫'). naming_verb('评').
naming_verb('视'). naming_verb('定'). naming_verb('称呼').
