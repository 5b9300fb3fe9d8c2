"""The knowledge base: rules, facts and wording. Start at rules.pl."""
