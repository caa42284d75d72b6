// The modules that definitions import Given, When and Then from.

export const ADAPTER = 'sumerish-gherkin/cucumber'
export const CUCUMBER = '@cucumber/cucumber'
