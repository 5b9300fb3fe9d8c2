% line 2: Contradicts word_class: the usual class of 桌子 is one that it cannot have.
usual_class('桌子', v).
