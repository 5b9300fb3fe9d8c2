% line 2: faults a time word before the subject, an order that our ordering rules themselves produce (early_rank of time_point: 昨天我看书).
fault(T, V, 'my-time-first') :- sure(V), case_of(T, V, time_point), case_of(A, V, agent), T < A, A < V.
source('my-time-first', mine, '').
wording('my-time-first', 'the time must follow the subject', '時間は主語の後に置く', '时间应在主语之后').
fires('my-time-first', '昨天我买了书。', '昨天').
