/** The same definitions for either library. Plain Cucumber needs its parameter types written out. */
export function definitionsFor(facts, language, typed = false) {
  const library = language === 'sumerish' ? 'sumerish-gherkin/cucumber' : '@cucumber/cucumber'
  const lines = facts.map(({ keyword, [language]: pattern }) => {
    const type = pattern.includes('{int}') ? 'number' : 'string'
    const parameter = pattern.includes('{')
      ? `value${typed && language === 'english' ? `: ${type}` : ''}`
      : ''
    const fact = parameter ? 'String(value).length > 0' : 'calls >= 0'
    const check = language === 'sumerish' ? `return ${fact}` : `assert.ok(${fact})`
    return `${keyword}('${pattern}', function (${parameter}) { ${keyword === 'Then' ? check : 'calls++'} })`
  })
  return [
    `import assert from 'node:assert'`,
    `import { Given, When, Then } from '${library}'`,
    'let calls = 0',
    ...lines,
    '',
  ].join('\n')
}
