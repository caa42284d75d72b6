// Why a step stays in English.

export const REASONS = {
  dependency: 'the definition is in a dependency',
  outside: 'the definition is outside this folder',
  binary: "the definition's file has a NUL character, so it can't be edited as text: take that out",
  decorator: 'the definition is a decorator, which Sumerish has none of',
  'create-bdd':
    "the definer doesn't come by name from a file's only `const { Given } = createBdd(…)`",
  generated: 'the definition is in compiled or git-ignored code: have Cucumber load its source',
  computed: "the definition's pattern is computed, or its call can't be rewritten",
  options: 'the definition has an option that Sumerish lacks',
  generator: "the definition's function is a generator",
  'other-profile': 'support code that this run did not load defines the step too',
  'own-type': "a parameter type of the project's own has taken over a group",
  undefined: 'the step is undefined',
  ambiguous: 'the step is ambiguous',
  arity: 'the function takes another number of arguments than the step gives, so Cucumber fails it',
  placeholder: 'a placeholder supplies wording',
  value:
    "a value can't be written in Sumerish: it ends in a backslash, or a type of the project's own takes more than words and numbers",
  'not-run': 'this run leaves the step out, by its tags, names or paths',
  unreadable: "Cucumber reads the step differently, as it does where a file isn't UTF-8",
  declined: 'the phrasebook has null for the phrase',
  undrafted: 'the phrasebook lacks the phrase, until it is drafted again',
  overlap: 'in Sumerish, more than one definition would match a step',
} as const

export type Reason = keyof typeof REASONS
