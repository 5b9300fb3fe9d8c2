% The word classes of rules/order/reading.pl. Model-labelled.

negation_kind('不', '不'). negation_kind('没', '没'). negation_kind('没有', '没').

open_ended('学习'). open_ended('打扫'). open_ended('复习'). open_ended('练习'). open_ended('收拾'). open_ended('整理').
open_ended('翻译'). open_ended('介绍'). open_ended('讨论'). open_ended('研究'). open_ended('检查'). open_ended('准备').
open_ended('修理'). open_ended('休息'). open_ended('参观'). open_ended('预习'). open_ended('阅读').
