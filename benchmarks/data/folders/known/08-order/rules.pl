% line 3: with a modal, a required place is put first by my-notice and after the verb by place-after-verb, so it is said twice
%% Notices name the place first: 在这里你可以吸烟.
moved(Place, Verb, 210, 'my-notice') :-
    case_of(Place, Verb, place),
    case_of(Modal, Verb, modal),
    says(Modal, '可以').
source('my-notice', mine, '').
wording('my-notice',
    'a permission names {Place} first',
    '許可の文では{Place}を先に言う',
    '表示许可时先说{Place}').
fires('my-notice', 'agent=你 verb=吸烟 modal=可以 place=这里', '这里').
