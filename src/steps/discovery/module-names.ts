export const ADAPTER = 'sumerish-gherkin/cucumber'
export const CUCUMBER = '@cucumber/cucumber'
