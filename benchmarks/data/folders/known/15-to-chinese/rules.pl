% line 3: のために on a person gets the case beneficiary, which has no place in our order, so the phrase is lost
% For a person, ために names who benefits, and no purpose.
particle_case('ために', person, beneficiary, 1).
case_preposition(beneficiary, '为').
