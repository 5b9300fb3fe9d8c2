% fine: a class of robots, a noun in it, and a rarer second sense of 病院
subclass(machine, my_robot).
term(my_robot, 'robot', 'ロボット', '机器人').
