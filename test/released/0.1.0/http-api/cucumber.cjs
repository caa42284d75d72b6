module.exports = {
  default: {
    requireModule: ['tsx'],
    require: ['features/steps/**/*.ts'],
    plugin: ['sumerish-gherkin/cucumber/plugin'],
    formatOptions: { snippetSyntax: 'sumerish-gherkin/cucumber/snippets' },
  },
}
