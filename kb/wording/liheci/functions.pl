% How rules/liheci/functions.pl reads in English, Japanese and Chinese.

wording(closed,
    '了 [closes|does not close] the phrase of {1}',
    '{1}の句は了で[終わる|終わらない]',
    '{1}所在的短语[以|不以]了收尾').
wording(with_lai, '来 [follows|does not follow] {1}', '{1}の後に来が[ある|ない]', '{1}后面[有|没有]来').
wording(complemented,
    '{3} [stands|does not stand] between {1} and {2}',
    '{1}と{2}の間に{3}が[ある|ない]',
    '{1}和{2}之间[是|不是]{3}').
wording('function-1',
    '{First}…{Second} with 得 says that the act can be done',
    '{First}…{Second}に入る「得」はできることを表す',
    '{First}…{Second}中的“得”表示可能').
wording('function-2',
    '{First}…{Second} with 不 says that the act cannot be done',
    '{First}…{Second}に入る「不」はできないことを表す',
    '{First}…{Second}中的“不”表示不可能').
wording('function-3',
    '{First}…{Second} with 得了 says that the act can be done',
    '{First}…{Second}に入る「得了」はできることを表す',
    '{First}…{Second}中的“得了”表示可能').
wording('function-4',
    '{First}…{Second} with 不了 says that the act cannot be done',
    '{First}…{Second}に入る「不了」はできないことを表す',
    '{First}…{Second}中的“不了”表示不可能').
wording('function-5',
    '{First}…{Second} with 得着 says that the act can be done',
    '{First}…{Second}に入る「得着」はできることを表す',
    '{First}…{Second}中的“得着”表示可能').
wording('function-6',
    '{First}…{Second} with 不着 says that the act cannot be done',
    '{First}…{Second}に入る「不着」はできないことを表す',
    '{First}…{Second}中的“不着”表示不可能').
wording('function-7',
    '{First}…{Second} with 得开 says that the act can be done',
    '{First}…{Second}に入る「得开」はできることを表す',
    '{First}…{Second}中的“得开”表示可能').
wording('function-8',
    '{First}…{Second} with 不开 says that the act cannot be done',
    '{First}…{Second}に入る「不开」はできないことを表す',
    '{First}…{Second}中的“不开”表示不可能').
wording('function-9',
    '{First}…{Second} with 得住 says that the act can be done',
    '{First}…{Second}に入る「得住」はできることを表す',
    '{First}…{Second}中的“得住”表示可能').
wording('function-10',
    '{First}…{Second} with 不住 says that the act cannot be done',
    '{First}…{Second}に入る「不住」はできないことを表す',
    '{First}…{Second}中的“不住”表示不可能').
wording('function-11',
    '{First}…{Second} with 得上 says that the act can be done',
    '{First}…{Second}に入る「得上」はできることを表す',
    '{First}…{Second}中的“得上”表示可能').
wording('function-12',
    '{First}…{Second} with 不上 says that the act cannot be done',
    '{First}…{Second}に入る「不上」はできないことを表す',
    '{First}…{Second}中的“不上”表示不可能').
wording('function-13',
    '{First}…{Second} with 得下 says that the act can be done',
    '{First}…{Second}に入る「得下」はできることを表す',
    '{First}…{Second}中的“得下”表示可能').
wording('function-14',
    '{First}…{Second} with 不下 says that the act cannot be done',
    '{First}…{Second}に入る「不下」はできないことを表す',
    '{First}…{Second}中的“不下”表示不可能').
wording('function-15',
    '{First}…{Second} with 完 says that the act is finished',
    '{First}…{Second}に入る「完」はし終わることを表す',
    '{First}…{Second}中的“完”表示完成').
wording('function-16',
    '{First}…{Second} with 完…了 says that the act has been finished',
    '{First}…{Second}に入る「完…了」はし終わったことを表す',
    '{First}…{Second}中的“完…了”表示已经完成').
wording('function-17',
    '{First}…{Second} with 好 says that the act is done properly',
    '{First}…{Second}に入る「好」はきちんとすることを表す',
    '{First}…{Second}中的“好”表示做好').
wording('function-18',
    '{First}…{Second} with 好…了 says that the act has been done properly',
    '{First}…{Second}に入る「好…了」はきちんとし終えたことを表す',
    '{First}…{Second}中的“好…了”表示已经做好').
wording('function-19',
    '{First}…{Second} with 开 says that the act begins',
    '{First}…{Second}に入る「开」はし始めることを表す',
    '{First}…{Second}中的“开”表示开始').
wording('function-20',
    '{First}…{Second} with 开…了 says that the act has begun',
    '{First}…{Second}に入る「开…了」はし始めたことを表す',
    '{First}…{Second}中的“开…了”表示已经开始').
wording('function-21',
    '{First}…{Second} with 上 says that the act is reached, set or begun, as the word has it',
    '{First}…{Second}に入る「上」は達成・定着・開始のいずれかを表す（語による）',
    '{First}…{Second}中的“上”表示达成、附着或开始，视词而定').
wording('function-22',
    '{First}…{Second} with 起…来 says that the act begins',
    '{First}…{Second}に入る「起…来」はし始めることを表す',
    '{First}…{Second}中的“起…来”表示开始').
wording('function-23',
    '{First}…{Second} with 起…来了 says that the act has begun',
    '{First}…{Second}に入る「起…来了」はし始めたことを表す',
    '{First}…{Second}中的“起…来了”表示已经开始').
wording('function-24',
    '{First}…{Second} with 下…来 says that the act settles',
    '{First}…{Second}に入る「下…来」は落ち着くことを表す',
    '{First}…{Second}中的“下…来”表示固定下来').
wording('function-25',
    '{First}…{Second} with 下…来了 says that the act has settled',
    '{First}…{Second}に入る「下…来了」は落ち着いたことを表す',
    '{First}…{Second}中的“下…来了”表示已经固定下来').
wording('function-26',
    '{First}…{Second} with 过 says that the act has been experienced',
    '{First}…{Second}に入る「过」は経験を表す',
    '{First}…{Second}中的“过”表示经历').
wording('function-27',
    '{First}…{Second} with 了 says that the act has happened',
    '{First}…{Second}に入る「了」は実現を表す',
    '{First}…{Second}中的“了”表示实现').
wording('function-28',
    '{First}…{Second} with 着 says that the act goes on',
    '{First}…{Second}に入る「着」は継続を表す',
    '{First}…{Second}中的“着”表示持续').
wording('function-29',
    '{First}…{Second} with 的 says that the act is past, and its time, place or doer is the point',
    '{First}…{Second}に入る「的」はすでに起きたことの時・場所・主体に焦点を当てる',
    '{First}…{Second}中的“的”表示已发生，焦点在时间、地点或施事').
